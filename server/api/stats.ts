import { history, historyInput, overview, overviewInput } from '../../shared/schemas/stats.ts';
import { router, staffProcedure } from './trpc.ts';

export const statsRouter = router({
  overview: staffProcedure('stats.view')
    .input(overviewInput.prefault({}))
    .output(overview)
    .query(({ ctx, input }) => ctx.services.stats.overview(input)),

  history: staffProcedure('stats.view')
    .input(historyInput)
    .output(history)
    .query(({ ctx, input }) => ctx.services.snapshots.history(input.range)),
});
