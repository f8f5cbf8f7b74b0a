import { z } from 'zod';
import { riskChange } from '../../../../shared/schemas/risk.ts';
import { userActionInput } from '../../../../shared/schemas/users.ts';
import { inversesOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { userActionsOf } from '../users/user-action.ts';
import { unlocked, withoutAttempts } from './sign-in-state.ts';

const action = userActionsOf<Services>();
const COMMON = { permission: 'risk.manage', input: userActionInput, output: riskChange } as const;

const undoFlag = inversesOf<Services>()({
  needs: z.object({ old: z.object({ flagged: z.boolean() }) }),
  supersededBy: ['user.flag', 'user.unflag'],
  plan: async ({ lockout }, { targetId, details: { old } }) => ({
    async apply({ tx }) {
      await lockout.change(tx, targetId, (state) => ({ ...state, ...old }));
      return {};
    },
  }),
});
const ONLY_SIGN_INS =
  'Only failed sign-ins count toward a lock. Force a reset to secure the account.';

/** It clears the lock, the run of failures and the automatic mark, but not a flag. */
export const unlockUser = action({
  ...COMMON,
  name: 'user.unlock',
  label: 'Unlock',
  tone: 'good',
  undo: ONLY_SIGN_INS,
  procedure: 'security.unlock',
  route: ['POST /admin/users/:userId/unlock', 'Unlock an account'],
  apply: ({ atRisk }, acting) => atRisk.change(acting, unlocked),
});

/** It clears the run of failures only. */
export const clearAttempts = action({
  ...COMMON,
  name: 'user.clear_attempts',
  label: 'Attempts cleared',
  undo: ONLY_SIGN_INS,
  procedure: 'security.clearAttempts',
  route: ['POST /admin/users/:userId/clear-attempts', "Clear an account's failed sign-ins"],
  apply: ({ atRisk }, acting) => atRisk.change(acting, withoutAttempts),
});

export const flagUser = action({
  ...COMMON,
  name: 'user.flag',
  label: 'Flagged',
  tone: 'warning',
  undo: undoFlag,
  apply: ({ atRisk }, acting) => atRisk.change(acting, (state) => ({ ...state, flagged: true })),
});

export const unflagUser = action({
  ...COMMON,
  name: 'user.unflag',
  label: 'Flag removed',
  undo: undoFlag,
  apply: ({ atRisk }, acting) => atRisk.change(acting, (state) => ({ ...state, flagged: false })),
});
