import { z } from 'zod';
import { banInput, liftInput } from '../../shared/schemas/bans.ts';
import { nothing, pageOf } from '../../shared/schemas/common.ts';
import { linkedAccount } from '../../shared/schemas/links.ts';
import {
  impersonationToken,
  liveConnection,
  resetLink,
  searchUsersInput,
  setRoleInput,
  user,
  userActionInput,
  userInput,
} from '../../shared/schemas/users.ts';
import { requireSession } from './callers.ts';
import { sanctionProcedures } from './sanctions.ts';
import { router, staffProcedure } from './trpc.ts';

export const usersRouter = router({
  ...sanctionProcedures,

  search: staffProcedure('users.view')
    .input(searchUsersInput.prefault({}))
    .output(pageOf(user))
    .query(({ ctx, input }) => ctx.services.userSearch.search(ctx.actor, input)),

  get: staffProcedure('users.view')
    .input(userInput)
    .output(user)
    .query(({ ctx, input }) => ctx.services.users.get(input.userId)),

  connections: staffProcedure('users.view')
    .input(userInput)
    .output(z.array(liveConnection))
    .query(({ ctx, input }) => ctx.services.connections.of(input.userId)),

  linked: staffProcedure('users.view')
    .input(userInput)
    .output(z.array(linkedAccount))
    .query(({ ctx, input }) => ctx.services.linkedAccounts.of(input.userId)),

  ban: staffProcedure('users.ban')
    .input(banInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.bans.ban(ctx.actor, input)),

  unban: staffProcedure('users.ban')
    .input(liftInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.bans.unban(ctx.actor, input)),

  kick: staffProcedure('users.kick')
    .input(userActionInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.connections.kick(ctx.actor, input)),

  setRole: staffProcedure('users.setRole')
    .input(setRoleInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.roles.set(ctx.actor, input)),

  impersonate: staffProcedure('users.impersonate')
    .input(userActionInput)
    .output(impersonationToken)
    .mutation(({ ctx, input }) =>
      ctx.services.impersonation.begin(ctx.actor, requireSession(ctx).loginId, input),
    ),

  erase: staffProcedure('users.erase')
    .input(userActionInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.erasure.erase(ctx.actor, input)),

  resetTotp: staffProcedure('users.forceReset')
    .input(userActionInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.totp.reset(ctx.actor, input)),

  forceReset: staffProcedure('users.forceReset')
    .input(userActionInput)
    .output(resetLink)
    .mutation(({ ctx, input }) => ctx.services.passwords.forceReset(ctx.actor, input)),
});
