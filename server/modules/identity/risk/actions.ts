import { riskChange } from '../../../../shared/schemas/risk.ts';
import { userActionInput } from '../../../../shared/schemas/users.ts';
import type { Services } from '../services.ts';
import { userActionsOf } from '../users/user-action.ts';
import { unlocked, withoutAttempts } from './sign-in-state.ts';

const action = userActionsOf<Services>();
const COMMON = { permission: 'risk.manage', input: userActionInput, output: riskChange } as const;

export const unlockUser = action({
  ...COMMON,
  name: 'user.unlock',
  label: 'Unlock',
  tone: 'good',
  procedure: 'security.unlock',
  route: ['POST /admin/users/:userId/unlock', 'Unlock an account'],
  apply: ({ atRisk }, acting) => atRisk.change(acting, unlocked),
});

export const clearAttempts = action({
  ...COMMON,
  name: 'user.clear_attempts',
  label: 'Attempts cleared',
  procedure: 'security.clearAttempts',
  route: ['POST /admin/users/:userId/clear-attempts', "Clear an account's failed sign-ins"],
  apply: ({ atRisk }, acting) => atRisk.change(acting, withoutAttempts),
});

export const flagUser = action({
  ...COMMON,
  name: 'user.flag',
  label: 'Flagged',
  tone: 'warning',
  apply: ({ atRisk }, acting) => atRisk.change(acting, (state) => ({ ...state, flagged: true })),
});

export const unflagUser = action({
  ...COMMON,
  name: 'user.unflag',
  label: 'Flag removed',
  apply: ({ atRisk }, acting) => atRisk.change(acting, (state) => ({ ...state, flagged: false })),
});
