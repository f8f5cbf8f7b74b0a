import { nothing } from '../../shared/schemas/common.ts';
import { announceInput } from '../../shared/schemas/sanctions.ts';
import { router, staffProcedure } from './trpc.ts';

export const announcementsRouter = router({
  send: staffProcedure('announcements.send')
    .input(announceInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.announcements.send(ctx.actor, input.text)),
});
