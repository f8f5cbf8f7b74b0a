import { pageOf } from '../../../../shared/schemas/common.ts';
import { invite, listInvitesInput } from '../../../../shared/schemas/invites.ts';
import { profile } from '../../../../shared/schemas/profiles.ts';
import {
  accountSecurity,
  atRiskInput,
  atRiskPage,
  flagInput,
  loginHistory,
  loginHistoryInput,
  riskChange,
} from '../../../../shared/schemas/risk.ts';
import { searchUsersInput, user, userInput } from '../../../../shared/schemas/users.ts';
import { doorsTo } from '../../../core/index.ts';
import { flagUser, unflagUser } from '../risk/actions.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  'profiles.list': door
    .staff('users.view')
    .meta({ route: ['GET /admin/profiles', "List the moderators' profiles"] })
    .output(pageOf(profile))
    .query(async ({ ctx }) => {
      const items = await ctx.services.profiles.list();
      return { items, nextCursor: null, total: items.length, totalCapped: false };
    }),

  'invites.list': door
    .staff('invites.manage')
    .meta({ route: ['GET /admin/invites', 'List invites'] })
    .input(listInvitesInput.prefault({}))
    .output(pageOf(invite))
    .query(({ ctx, input }) => ctx.services.invites.list(input)),

  /**
   * The score adds 10, 20 or 30 for 3, 5 or 10 failures in a row; 25 for a lock at any address; 20
   * for being suspicious or flagged; 5, 10 or 15 for 3, 5 or 10 addresses that tried to sign in
   * within 7 days; and 5, 7 or 10 for 5, 10 or 20 failures in 24 hours. The last two count up to 25
   * addresses and 50 failures. The category is `critical` from 80, `high` from 50 and `medium` from
   * 20. An account is `locked`, else `suspicious` if it is marked or flagged, else `monitoring` if
   * it has failures in a row.
   */
  'security.atRisk': door
    .staff('risk.manage')
    .meta({ route: ['GET /admin/security/at-risk', 'List accounts at risk'] })
    .input(atRiskInput.prefault({}))
    .output(atRiskPage)
    .query(({ ctx, input }) => ctx.services.atRisk.list({ ...input, rowsOnly: ctx.rowsOnly })),

  /** It gives the score of `security.atRisk`, and the account's last 20 addresses and devices. */
  'security.account': door
    .staff('risk.manage')
    .meta({ route: ['GET /admin/users/:userId/security', "Read an account's risk and lockout"] })
    .input(userInput)
    .output(accountSecurity)
    .query(({ ctx, input }) => ctx.services.atRisk.account(input.userId)),

  /** `summary` covers the latest 10,000 rows. */
  'security.loginHistory': door
    .staff('risk.manage')
    .meta({
      route: ['GET /admin/users/:userId/login-history', "List an account's sign-in attempts"],
    })
    .input(loginHistoryInput)
    .output(loginHistory)
    .query(({ ctx, input }) =>
      ctx.services.loginHistories.of({ ...input, rowsOnly: ctx.rowsOnly }),
    ),

  'security.flag': door
    .staff('risk.manage')
    .meta({ route: ['PUT /admin/users/:userId/flag', 'Flag an account, or clear its flag'] })
    .input(flagInput)
    .output(riskChange)
    .mutation(({ ctx, input }) =>
      (input.flagged ? flagUser : unflagUser).run(ctx.services, ctx.actor, input),
    ),

  /**
   * `query` is part of a name or an email, or an id, and is tried as an external id if it matches
   * nothing else. `username` is a whole name, present or former. `said` searches the kept chat.
   * Erased accounts show only with `status: "erased"`. Moderators cannot search by email, and give
   * an `addressRef` as `address`.
   */
  'users.search': door
    .staff('users.view')
    .meta({ route: ['GET /admin/users', 'Search players'] })
    .input(searchUsersInput.prefault({}))
    .output(pageOf(user))
    .query(({ ctx, input }) => ctx.services.userSearch.search(ctx.actor, input)),

  'users.get': door
    .staff('users.view')
    .meta({ route: ['GET /admin/users/:userId', 'Read a player'] })
    .input(userInput)
    .output(user)
    .query(({ ctx, input }) => ctx.services.users.get(input.userId)),
};
