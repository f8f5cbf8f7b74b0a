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
  /**
   * `username` may be the email. It answers before it looks for the account, so neither the answer
   * nor its timing shows whether there is one. An address may ask 10 times an hour, unless it is
   * exempt or shows an API key. An account gets 3 links an hour and 10 a day; past that nothing is
   * sent, and the last link still works. After a forced reset nothing is sent either, and earlier
   * links stop working. Without mail it answers `CONFLICT`.
   */
  'auth.forgotPassword': door.public
    .meta({ route: ['POST /auth/forgot-password', 'Ask for a reset link by mail'] })
    .input(forgotPasswordInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.forgottenPasswords.request(input, ctx.source)),

  /**
   * A `null` email removes it. The new address gets a link to verify it. A verified old address is
   * told of the change, and its links stop working. An international domain and its punycode
   * spelling are one address.
   */
  'auth.setEmail': door.user
    .meta({ route: ['PUT /auth/email', 'Change your email'] })
    .input(setEmailInput)
    .output(user)
    .mutation(({ ctx, input }) => ctx.services.emails.set(ctx.session, input, ctx.source)),

  /**
   * An account, and a mailbox whatever its `+tag`, gets 3 links an hour and 10 a day. Without mail
   * it answers `CONFLICT`.
   */
  'auth.sendVerification': door.user
    .meta({ route: ['POST /auth/send-verification', 'Have the verification mail sent again'] })
    .output(nothing)
    .mutation(({ ctx }) => ctx.services.emails.sendVerification(ctx.session.userId)),

  'auth.verifyEmail': door.public
    .meta({ route: ['POST /auth/verify-email', 'Verify an email with its token'] })
    .input(verifyEmailInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.emails.verify(input.verifyToken)),

  /** `queued` counts for all nodes. */
  'mail.status': door
    .staff('mail.manage')
    .meta({ route: ['GET /admin/mail', 'Read how mail is set up'] })
    .output(mailStatus)
    .query(({ ctx }) => ctx.services.mailer.status()),

  /**
   * Messages are listed for 30 days. `sent` means that the mail server took one; bounces are not
   * read.
   */
  'mail.log': door
    .staff('mail.manage')
    .meta({ route: ['GET /admin/mail/log', 'List outgoing mail'] })
    .input(pageInput.prefault({}))
    .output(pageOf(mailEntry))
    .query(({ ctx, input }) => ctx.services.mailLog.list(input)),
};
