import {
  amendBanInput,
  ban,
  bulkBanInput,
  bulkPreviewInput,
  bulkResults,
  bulkUnbanInput,
  listBansInput,
} from '../../shared/schemas/bans.ts';
import { pageOf } from '../../shared/schemas/common.ts';
import { banSummary } from '../../shared/schemas/users.ts';
import { router, staffProcedure } from './trpc.ts';

export const bansRouter = router({
  list: staffProcedure('users.view')
    .input(listBansInput.prefault({}))
    .output(pageOf(ban))
    .query(({ ctx, input }) =>
      ctx.services.banList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  amend: staffProcedure('users.ban')
    .input(amendBanInput)
    .output(banSummary)
    .mutation(({ ctx, input }) => ctx.services.bans.amend(ctx.actor, input)),

  preview: staffProcedure('users.ban')
    .input(bulkPreviewInput)
    .output(bulkResults)
    .query(({ ctx, input }) => ctx.services.bulkBans.preview(ctx.actor, input)),

  banMany: staffProcedure('users.ban')
    .input(bulkBanInput)
    .output(bulkResults)
    .mutation(({ ctx, input }) => ctx.services.bulkBans.ban(ctx.actor, input)),

  unbanMany: staffProcedure('users.ban')
    .input(bulkUnbanInput)
    .output(bulkResults)
    .mutation(({ ctx, input }) => ctx.services.bulkBans.unban(ctx.actor, input)),
});
