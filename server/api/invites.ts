import { nothing, pageOf } from '../../shared/schemas/common.ts';
import {
  createdInvite,
  createInviteInput,
  invite,
  listInvitesInput,
  revokeInviteInput,
} from '../../shared/schemas/invites.ts';
import { router, staffProcedure } from './trpc.ts';

export const invitesRouter = router({
  create: staffProcedure('invites.manage')
    .input(createInviteInput.prefault({}))
    .output(createdInvite)
    .mutation(({ ctx, input }) => ctx.services.invites.create(ctx.actor, input)),

  list: staffProcedure('invites.manage')
    .input(listInvitesInput.prefault({}))
    .output(pageOf(invite))
    .query(({ ctx, input }) => ctx.services.invites.list(input)),

  revoke: staffProcedure('invites.manage')
    .input(revokeInviteInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.invites.revoke(ctx.actor, input)),
});
