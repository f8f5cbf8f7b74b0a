import { nothing, pageInput, pageOf } from '../../../../shared/schemas/common.ts';
import {
  forgotPasswordInput,
  mailEntry,
  mailStatus,
  setEmailInput,
  verifyEmailInput,
} from '../../../../shared/schemas/mail.ts';
import { user } from '../../../../shared/schemas/users.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  'auth.forgotPassword': door.public
    .meta({ route: ['POST /auth/forgot-password', 'Ask for a reset link by mail'] })
    .input(forgotPasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.forgottenPasswords.request(input, ctx.source)),

  'auth.setEmail': door.user
    .meta({ route: ['PUT /auth/email', 'Change your email'] })
    .input(setEmailInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.emails.set(ctx.session, input, ctx.source)),

  'auth.sendVerification': door.user
    .meta({ route: ['POST /auth/send-verification', 'Have the verification mail sent again'] })
    .output(nothing)
    .mutation(({ ctx }) => ctx.services.emails.sendVerification(ctx.session.userId)),

  'auth.verifyEmail': door.public
    .meta({ route: ['POST /auth/verify-email', 'Verify an email with its token'] })
    .input(verifyEmailInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.emails.verify(input.verifyToken)),

  'mail.status': door
    .staff('mail.manage')
    .meta({ route: ['GET /admin/mail', 'Read how mail is set up'] })
    .output(mailStatus)
    .query(({ ctx }) => ctx.services.mailer.status()),

  'mail.log': door
    .staff('mail.manage')
    .meta({ route: ['GET /admin/mail/log', 'List outgoing mail'] })
    .input(pageInput.prefault({}))
    .output(pageOf(mailEntry))
    .query(({ ctx, input }) => ctx.services.mailLog.list(input)),
};
