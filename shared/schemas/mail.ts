import { z } from 'zod';
import { givenPassword, linkToken } from './auth.ts';
import { id, time, userRef } from './common.ts';
import { email } from './users.ts';

export const forgotPasswordInput = z.object({
  /** Or the email, as in a sign-in. */
  username: z.string().trim().min(1).max(254),
});
export type ForgotPasswordInput = z.infer<typeof forgotPasswordInput>;

export const setEmailInput = z.object({ email: email.nullable(), password: givenPassword });
export type SetEmailInput = z.infer<typeof setEmailInput>;

export const verifyEmailInput = z.object({ verifyToken: linkToken });

export const mailStatus = z.object({
  /** `null` while mail is off. */
  smtp: z
    .object({
      host: z.string(),
      port: z.number(),
      encryption: z.enum(['tls', 'starttls', 'if_offered', 'none']),
      username: z.string().nullable(),
      from: z.string(),
    })
    .nullable(),
  linkBase: z.string(),
  /** On the node that answers. */
  queued: z.number(),
});
export type MailStatus = z.infer<typeof mailStatus>;

export const testMailInput = z.object({ to: email });

export const testMailResult = z.object({ sent: z.boolean(), error: z.string().nullable() });
export type TestMailResult = z.infer<typeof testMailResult>;

export const mailEntry = z.object({
  id,
  createdAt: time,
  kind: z.enum(['verification', 'forgot_password', 'forced_reset', 'email_changed', 'test']),
  user: userRef.nullable(),
  outcome: z.enum(['queued', 'sent', 'failed']),
  attempts: z.number(),
  error: z.string().nullable(),
});
export type MailEntry = z.infer<typeof mailEntry>;
