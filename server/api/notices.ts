import { z } from 'zod';
import { id, nothing } from '../../shared/schemas/common.ts';
import { standing } from '../../shared/schemas/sanctions.ts';
import { router, userProcedure } from './trpc.ts';

export const noticesRouter = router({
  mine: userProcedure
    .output(standing)
    .query(({ ctx }) => ctx.services.notices.standingOf(ctx.session.userId)),

  acknowledge: userProcedure
    .input(z.object({ noticeId: id }))
    .output(nothing)
    .mutation(({ ctx, input }) =>
      ctx.services.notices.acknowledge(ctx.session.userId, input.noticeId),
    ),
});
