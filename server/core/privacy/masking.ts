import { AppError, type ErrorDetails } from '../../../shared/errors.ts';
import { isV6, parseAddress } from '../../base/addresses.ts';

const EMAIL = /[^\s@",;<>]{1,64}@[\p{L}\p{M}\p{N}-]{1,63}(?:\.[\p{L}\p{M}\p{N}-]{1,63})+/gu;
const MAYBE_V6 =
  /(?<![\da-f])[\da-f]{0,4}(?::[\da-f]{0,4}){1,6}:(?:[\da-f]{1,4}(?![\da-f:]*\.\d)|(?<=::)(?![\da-f]))/gi;
const V4 = /(?<!\d)(\d{1,3}\.\d{1,3})\.\d{1,3}\.\d{1,3}(?!\d)/g;

/** A username may look like an address, and is public. */
const PUBLIC_KEYS = new Set(['username']);

function maskEmail(email: string): string {
  const at = email.lastIndexOf('@');
  const initial = (text: string): string => [...text][0] ?? '';
  return `${initial(email)}***@${initial(email.slice(at + 1))}***${email.slice(email.lastIndexOf('.'))}`;
}

function maskV6(text: string): string {
  // Most runs of digits and colons are times of day.
  if (!text.includes('::') && text.split(':').length < 8) return text;
  const address = parseAddress(text);
  if (address === null) return text;
  if (!isV6(address)) return address;
  const [first, second] = address.split('::')[0]?.split(':') ?? [];
  return `${first || 0}:${second || 0}:*:*`;
}

/** Masks every email and address in a text, wherever it stands and whoever typed it. */
export function maskText(text: string): string {
  if (!/[@.:]/.test(text)) return text;
  const withoutEmails = text.includes('@') ? text.replace(EMAIL, maskEmail) : text;
  return withoutEmails.replace(MAYBE_V6, maskV6).replace(V4, '$1.*.*');
}

/**
 * The one outbound filter for staff who may not see personal data. It looks at values, not at
 * field names, so a new field or a quoted message cannot leak by being forgotten.
 */
export function maskPersonalData(value: unknown, viewerId: string | null): unknown {
  if (typeof value === 'string') return maskText(value);
  if (Array.isArray(value)) return value.map((item) => maskPersonalData(item, viewerId));
  if (typeof value !== 'object' || value === null) return value;
  const own = viewerId !== null && Reflect.get(value, 'id') === viewerId;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [
      key,
      PUBLIC_KEYS.has(key) || (own && key === 'email') ? field : maskPersonalData(field, viewerId),
    ]),
  );
}

export function maskError({ code, message, details, retryAfter }: AppError): AppError {
  return new AppError(
    code,
    maskText(message),
    maskPersonalData(details, null) as ErrorDetails | undefined,
    retryAfter,
  );
}
