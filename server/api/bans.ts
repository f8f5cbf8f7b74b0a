import { amendBanInput, ban, listBansInput } from '../../shared/schemas/bans.ts';
import { pageOf } from '../../shared/schemas/common.ts';
import { banSummary } from '../../shared/schemas/users.ts';
import { router, staffProcedure } from './trpc.ts';

export const bansRouter = router({
  list: staffProcedure('users.view')
    .input(listBansInput.prefault({}))
    .output(pageOf(ban))
    .query(({ ctx, input }) => ctx.services.banList.list(input)),

  amend: staffProcedure('users.ban')
    .input(amendBanInput)
    .output(banSummary)
    .mutation(({ ctx, input }) => ctx.services.bans.amend(ctx.actor, input)),
});
