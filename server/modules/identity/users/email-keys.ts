import { domainToASCII, domainToUnicode } from 'node:url';
import { fold } from '../../../../shared/text.ts';
import type { Row } from '../../../db/schema.ts';

/** They ignore dots in a name. */
const GMAIL = ['gmail.com', 'googlemail.com'];

function partsOf(email: string): [local: string, domain: string] {
  const at = email.lastIndexOf('@');
  return [email.slice(0, at), email.slice(at + 1)];
}

/** The form in which an email is unique: folded, and with its domain out of punycode. */
export function emailKeyOf(email: string): string {
  const [local, domain] = partsOf(fold(email));
  return fold(`${local}@${(domain.includes('xn--') && domainToUnicode(domain)) || domain}`);
}

/** The keys that an account with this email may have, as typed first. Release 0.1.0 stored punycode as it came. */
export function emailKeysOf(email: string): string[] {
  const [local, domain] = partsOf(email);
  const inPunycode = `${local}@${(/\P{ASCII}/u.test(domain) && domainToASCII(domain)) || domain}`;
  return [...new Set([fold(email), emailKeyOf(email), fold(inPunycode)])];
}

/** `a+1@…` and `a+2@…` are one mailbox to most providers. */
export function mailboxKeyOf(email: string): string {
  const [local, domain] = partsOf(emailKeyOf(email));
  const untagged = local.replace(/(?<=.)\+.*/, '');
  return GMAIL.includes(domain)
    ? `${untagged.replaceAll('.', '')}@gmail.com`
    : `${untagged}@${domain}`;
}

export function emailFields(
  email: string | null | undefined,
): Pick<Row<'users'>, 'email' | 'emailKey' | 'mailboxKey' | 'emailVerified'> {
  if (!email) return { email: null, emailKey: null, mailboxKey: null, emailVerified: false };
  const keys = { emailKey: emailKeyOf(email), mailboxKey: mailboxKeyOf(email) };
  return { email, ...keys, emailVerified: false };
}
