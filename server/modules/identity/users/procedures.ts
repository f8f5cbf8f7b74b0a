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

  'security.atRisk': door
    .staff('risk.manage')
    .meta({ route: ['GET /admin/security/at-risk', 'List accounts at risk'] })
    .input(atRiskInput.prefault({}))
    .output(atRiskPage)
    .query(({ ctx, input }) => ctx.services.atRisk.list({ ...input, rowsOnly: ctx.rowsOnly })),

  'security.account': door
    .staff('risk.manage')
    .meta({ route: ['GET /admin/users/:userId/security', "Read an account's risk and lockout"] })
    .input(userInput)
    .output(accountSecurity)
    .query(({ ctx, input }) => ctx.services.atRisk.account(input.userId)),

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
