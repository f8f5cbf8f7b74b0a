import {
  accountSecurity,
  atRiskInput,
  atRiskPage,
  flagInput,
  loginHistory,
  loginHistoryInput,
  riskChange,
} from '../../shared/schemas/risk.ts';
import { userActionInput, userInput } from '../../shared/schemas/users.ts';
import { staffProcedure } from './trpc.ts';

/** Part of the `security` router. */
export const riskProcedures = {
  atRisk: staffProcedure('risk.manage')
    .input(atRiskInput.prefault({}))
    .output(atRiskPage)
    .query(({ ctx, input }) => ctx.services.atRisk.list({ ...input, rowsOnly: ctx.rowsOnly })),

  account: staffProcedure('risk.manage')
    .input(userInput)
    .output(accountSecurity)
    .query(({ ctx, input }) => ctx.services.atRisk.account(input.userId)),

  loginHistory: staffProcedure('risk.manage')
    .input(loginHistoryInput)
    .output(loginHistory)
    .query(({ ctx, input }) =>
      ctx.services.loginHistories.of({ ...input, rowsOnly: ctx.rowsOnly }),
    ),

  unlock: staffProcedure('risk.manage')
    .input(userActionInput)
    .output(riskChange)
    .mutation(({ ctx, input }) => ctx.services.atRisk.unlock(ctx.actor, input)),

  clearAttempts: staffProcedure('risk.manage')
    .input(userActionInput)
    .output(riskChange)
    .mutation(({ ctx, input }) => ctx.services.atRisk.clearAttempts(ctx.actor, input)),

  flag: staffProcedure('risk.manage')
    .input(flagInput)
    .output(riskChange)
    .mutation(({ ctx, input }) => ctx.services.atRisk.flag(ctx.actor, input)),
};
