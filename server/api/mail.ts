import { nothing, pageInput, pageOf } from '../../shared/schemas/common.ts';
import {
  forgotPasswordInput,
  mailEntry,
  mailStatus,
  setEmailInput,
  testMailInput,
  testMailResult,
  verifyEmailInput,
} from '../../shared/schemas/mail.ts';
import { user } from '../../shared/schemas/users.ts';
import { publicProcedure, router, staffProcedure, userProcedure } from './trpc.ts';

/** Part of the `auth` router. */
export const emailProcedures = {
  forgotPassword: publicProcedure
    .input(forgotPasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.forgottenPasswords.request(input, ctx.source)),

  setEmail: userProcedure
    .input(setEmailInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.emails.set(ctx.session, input, ctx.source)),

  sendVerification: userProcedure
    .output(nothing)
    .mutation(({ ctx }) => ctx.services.emails.sendVerification(ctx.session.userId)),

  verifyEmail: publicProcedure
    .input(verifyEmailInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.emails.verify(input.verifyToken)),
};

export const mailRouter = router({
  status: staffProcedure('mail.manage')
    .output(mailStatus)
    .query(({ ctx }) => ctx.services.mailer.status()),

  test: staffProcedure('mail.manage')
    .input(testMailInput)
    .output(testMailResult)
    .mutation(({ ctx, input }) => ctx.services.mailer.test(ctx.actor, input.to)),

  log: staffProcedure('mail.manage')
    .input(pageInput.prefault({}))
    .output(pageOf(mailEntry))
    .query(({ ctx, input }) => ctx.services.mailLog.list(input)),
});
