import { z } from 'zod';
import { givenPassword } from '../../shared/schemas/auth.ts';
import { nothing } from '../../shared/schemas/common.ts';
import { recoveryCodes, totpCode, totpEnrolment, totpStatus } from '../../shared/schemas/totp.ts';
import { userProcedure } from './trpc.ts';

const codeInput = z.object({ code: totpCode });

/** Part of the `auth` router. */
export const totpProcedures = {
  totpStatus: userProcedure
    .output(totpStatus)
    .query(({ ctx }) => ctx.services.totp.status(ctx.session)),

  beginTotp: userProcedure
    .input(z.object({ password: givenPassword }))
    .output(totpEnrolment)
    .mutation(({ ctx, input }) => ctx.services.totp.begin(ctx.session, input.password, ctx.source)),

  confirmTotp: userProcedure
    .input(codeInput)
    .output(recoveryCodes)
    .mutation(({ ctx, input }) => ctx.services.totp.confirm(ctx.session, input.code, ctx.source)),

  renewRecoveryCodes: userProcedure
    .input(codeInput)
    .output(recoveryCodes)
    .mutation(({ ctx, input }) =>
      ctx.services.totp.renewRecoveryCodes(ctx.session, input.code, ctx.source),
    ),

  disableTotp: userProcedure
    .input(codeInput.extend({ password: givenPassword }))
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.totp.disable(ctx.session, input, ctx.source)),
};
