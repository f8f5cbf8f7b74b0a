import { nothing, pageInput } from '../../shared/schemas/common.ts';
import {
  clearLimitInput,
  exemptInput,
  explainInput,
  explanation,
  limitedAddresses,
} from '../../shared/schemas/explain.ts';
import { staffProcedure } from './trpc.ts';

/** Part of the `security` router. */
export const explainProcedures = {
  explain: staffProcedure('security.view')
    .input(explainInput)
    .output(explanation)
    .query(({ ctx, input }) => ctx.services.explain.explain(ctx.actor, input)),

  limited: staffProcedure('security.view')
    .input(pageInput.prefault({}))
    .output(limitedAddresses)
    .query(({ ctx, input }) => ctx.services.limitedAddresses.list(input)),

  clearLimit: staffProcedure('addresses.manage')
    .input(clearLimitInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.limitRelief.clear(ctx.actor, input)),

  exempt: staffProcedure('settings.manage')
    .input(exemptInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.limitRelief.exempt(ctx.actor, input)),
};
