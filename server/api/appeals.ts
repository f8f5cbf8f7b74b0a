import {
  appeal,
  appealTokenInput,
  appealView,
  createAppealInput,
  decideAppealInput,
  listAppealsInput,
} from '../../shared/schemas/appeals.ts';
import { created, pageOf } from '../../shared/schemas/common.ts';
import { openProcedure, router, staffProcedure } from './trpc.ts';

export const appealsRouter = router({
  /** A mutation, so that the token travels in a body and never in a URL. */
  view: openProcedure
    .input(appealTokenInput)
    .output(appealView)
    .mutation(({ ctx, input }) => ctx.services.appeals.view(input.appealToken)),

  create: openProcedure
    .input(createAppealInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.appeals.create(input)),

  list: staffProcedure('users.ban')
    .input(listAppealsInput.prefault({}))
    .output(pageOf(appeal))
    .query(({ ctx, input }) => ctx.services.appeals.list(ctx.actor, input)),

  decide: staffProcedure('users.ban')
    .input(decideAppealInput)
    .output(appeal)
    .mutation(({ ctx, input }) => ctx.services.appeals.decide(ctx.actor, input)),
});
