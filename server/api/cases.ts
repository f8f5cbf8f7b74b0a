import { nothing, pageOf } from '../../shared/schemas/common.ts';
import {
  caseDetails,
  caseInput,
  caseSummary,
  decideCaseInput,
  listCasesInput,
  nextCaseInput,
} from '../../shared/schemas/reports.ts';
import { router, staffProcedure } from './trpc.ts';

const deskProcedure = staffProcedure('cases.work');

export const casesRouter = router({
  list: deskProcedure
    .input(listCasesInput.prefault({}))
    .output(pageOf(caseSummary))
    .query(({ ctx, input }) => ctx.services.caseQueue.list(ctx.actor, input)),

  get: deskProcedure
    .input(caseInput)
    .output(caseDetails)
    .query(({ ctx, input }) => ctx.services.caseQueue.get(ctx.actor, input.caseId)),

  claim: deskProcedure
    .input(caseInput)
    .output(caseDetails)
    .mutation(({ ctx, input }) => ctx.services.caseQueue.claim(ctx.actor, input.caseId)),

  claimNext: deskProcedure
    .input(nextCaseInput.prefault({}))
    .output(caseDetails.nullable())
    .mutation(({ ctx, input }) => ctx.services.caseQueue.claimNext(ctx.actor, input.skip)),

  release: deskProcedure
    .input(caseInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.caseQueue.release(ctx.actor, input.caseId)),

  decide: deskProcedure
    .input(decideCaseInput)
    .output(caseDetails)
    .mutation(({ ctx, input }) => ctx.services.caseDecisions.decide(ctx.actor, input)),
});
