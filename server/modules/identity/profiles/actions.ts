import { z } from 'zod';
import { GRANT_NAMES } from '../../../../shared/profiles.ts';
import {
  deleteProfileInput,
  profile,
  profileTerms,
  saveProfileInput,
} from '../../../../shared/schemas/profiles.ts';
import { newId } from '../../../base/ids.ts';
import { actionsOf, inversesOf, requireExpected, superseded } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const action = actionsOf<Services>();

const COMMON = {
  permission: 'users.setRole',
  refreshes: ['auth'],
  undo: inversesOf<Services>()({
    needs: z.object({ old: profileTerms.nullable() }),
    supersededBy: ['profile.save', 'profile.delete'],
    async plan({ profiles }, { from, targetId, details: { old } }) {
      const objection = await profiles.objection(from, targetId, old);
      if (objection) return superseded(objection);
      return { apply: ({ tx }) => profiles.store(tx, targetId, old).then(() => ({})) };
    },
  }),
} as const;

/**
 * Past a profile's permissions or longest terms, its moderator gets `PERMISSION_DENIED`. Past its
 * sanctions an hour, they get `RATE_LIMIT_EXCEEDED`. A ban's length counts from when it was
 * imposed, so amending cannot stretch it. An undone sanction still counts toward the hour, and one
 * that an undo brings back does not count again.
 */
export const saveProfile = action({
  ...COMMON,
  name: 'profile.save',
  label: 'Profile saved',
  tone: 'info',
  procedure: 'profiles.save',
  route: ['POST /admin/profiles', 'Create or change a profile'],
  input: saveProfileInput,
  output: profile,
  async apply({ profiles }, { tx, input }) {
    const { profileId: id = newId(), expected } = input;
    const old = input.profileId ? profileTerms.parse(await profiles.get(id, tx)) : null;
    requireExpected(expected, old ?? {});
    const permissions = GRANT_NAMES.filter((name) => input.permissions.includes(name));
    const terms = profileTerms.parse({ ...input, permissions });
    await profiles.store(tx, id, terms);
    return {
      target: { type: 'profile', id, name: terms.name },
      state: { old, new: terms },
      result: { ...terms, id, builtIn: false },
    };
  },
});

export const deleteProfile = action({
  ...COMMON,
  name: 'profile.delete',
  label: 'Profile deleted',
  tone: 'warning',
  procedure: 'profiles.delete',
  route: ['DELETE /admin/profiles/:profileId', 'Delete a profile that nobody has'],
  input: deleteProfileInput,
  async apply({ profiles }, { tx, input: { profileId: id } }) {
    const old = profileTerms.parse(await profiles.get(id, tx));
    await profiles.store(tx, id, null);
    return { target: { type: 'profile', id, name: old.name }, state: { old, new: null } };
  },
});
