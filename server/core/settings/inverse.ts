import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { stated } from '../actions/expectations.ts';
import type { Needs } from '../services.ts';
import type { Inverse } from '../undo/inverse.ts';
import { inversesOf, superseded } from '../undo/inverse.ts';
import type { Overrides } from './settings-store.ts';

const values = z.record(z.string(), z.unknown());

/** Settings are many things in one target, so only a change of the same ones supersedes. */
export const undoSettingsChange: Inverse<Needs<'settings'>> = inversesOf<Needs<'settings'>>()({
  needs: z.object({ old: values, new: values }),
  async plan({ settings }, { from, details }) {
    if (!isDeepStrictEqual(stated(await settings.read(from), details.new), details.new))
      return superseded('These settings have been changed since.');
    return {
      async apply({ tx }) {
        const { changes } = await settings.change(tx, () => details.old as Overrides);
        return { changes };
      },
    };
  },
});
