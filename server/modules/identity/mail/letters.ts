import type { MailEntry } from '../../../../shared/schemas/mail.ts';
import type { Link } from '../logins/link-tokens.ts';

/** Plain text only, and no player's text in a header. */
export interface Letter {
  kind: MailEntry['kind'];
  subject: string;
  text: string;
  /** The secret in `text`, to keep out of error messages. */
  token?: string;
}

function paragraphs(...parts: string[]): string {
  return `${parts.join('\n\n')}\n`;
}

function withLink(link: Link, opening: string, closing: string): Pick<Letter, 'text' | 'token'> {
  return {
    text: paragraphs(opening, link.url, `The link works once, within 24 hours. ${closing}`),
    token: link.token,
  };
}

export function verificationLetter(username: string, link: Link): Letter {
  return {
    kind: 'verification',
    subject: 'Verify your email address',
    ...withLink(
      link,
      `The account "${username}" gave this email address. If that is you, verify it here:`,
      'If it is not you, ignore this message.',
    ),
  };
}

export function forgotPasswordLetter(username: string, link: Link): Letter {
  return {
    kind: 'forgot_password',
    subject: 'Set a new password',
    ...withLink(
      link,
      `Someone asked for a new password for the account "${username}". Set one here:`,
      'If you did not ask, ignore this message: your password stays as it is.',
    ),
  };
}

export function forcedResetLetter(username: string, link: Link): Letter {
  return {
    kind: 'forced_reset',
    subject: 'Staff have reset your password',
    ...withLink(
      link,
      `Staff have reset the password of the account "${username}". Set a new one here:`,
      'After that, ask staff for another.',
    ),
  };
}

export function emailChangedLetter(username: string, siteUrl: string): Letter {
  return {
    kind: 'email_changed',
    subject: 'Your email address was changed',
    text: paragraphs(
      `The account "${username}" at ${siteUrl} no longer uses this email address.`,
      'If you did not change it, someone else knows your password. Tell the staff.',
    ),
  };
}

export function testLetter(siteUrl: string): Letter {
  return {
    kind: 'test',
    subject: 'Test message from Gatehouse',
    text: paragraphs(`An admin at ${siteUrl} sent this to check that mail arrives.`),
  };
}
