import { created, pageInput, pageOf } from '../../shared/schemas/common.ts';
import { createReportInput, ownReport, report, reportInput } from '../../shared/schemas/reports.ts';
import { router, staffProcedure, userProcedure } from './trpc.ts';

export const reportsRouter = router({
  create: userProcedure
    .input(createReportInput)
    .output(created)
    .mutation(({ ctx, input }) => ctx.services.reports.create(ctx.session.userId, input)),

  mine: userProcedure
    .input(pageInput.prefault({}))
    .output(pageOf(ownReport))
    .query(({ ctx, input }) => ctx.services.reports.mine(ctx.session, input)),

  get: staffProcedure('cases.work')
    .input(reportInput)
    .output(report)
    .query(({ ctx, input }) => ctx.services.reports.get(ctx.actor, input.reportId)),
});
