import { settings, updateSettingsInput } from '../../../shared/schemas/settings.ts';
import { actionsOf } from '../actions/action.ts';
import { requireExpected } from '../actions/expectations.ts';
import type { Services } from '../services.ts';
import { SETTINGS_CHANGE } from './settings-store.ts';

/** It takes any part of the settings, and they apply at once. */
export const updateSettings = actionsOf<Services>()({
  ...SETTINGS_CHANGE,
  procedure: 'settings.update',
  route: ['PATCH /admin/settings', 'Change settings'],
  input: updateSettingsInput,
  output: settings,
  refreshes: ['auth'],
  apply: ({ settings }, { tx, input: { reason: _, expected, ...overrides } }) =>
    settings.change(tx, (old) => {
      requireExpected(expected, old);
      return overrides;
    }),
});
