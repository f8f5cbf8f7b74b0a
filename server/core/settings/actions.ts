import { settings, updateSettingsInput } from '../../../shared/schemas/settings.ts';
import { actionsOf } from '../actions/action.ts';
import type { Services } from '../services.ts';
import { SETTINGS_CHANGE } from './settings-store.ts';

export const updateSettings = actionsOf<Services>()({
  ...SETTINGS_CHANGE,
  procedure: 'settings.update',
  route: ['PATCH /admin/settings', 'Change settings'],
  input: updateSettingsInput,
  output: settings,
  refreshes: ['auth'],
  apply: ({ settings }, { tx, input: { reason: _, ...overrides } }) =>
    settings.change(tx, () => overrides),
});
