import { MAX_DURATION_SECONDS, MAX_REASON_LENGTH } from '../../../../../shared/limits.ts';
import { SECOND, toIso } from '../../../../../shared/time.ts';
import type { Range } from '../../../../base/addresses.ts';
import { parseBanRange } from '../ranges.ts';
import { parseExpiry } from './expiry.ts';

/** What one line of a file says, whatever the format. */
export interface Fields {
  range?: string;
  reason?: string;
  expires?: string;
  duration?: string;
  liftedAt?: string;
}

export interface Skip {
  why: string;
}

export type Visit = (line: number, entry: Fields | Skip) => void;

export interface Wanted {
  range: Range;
  reason: string | null;
  expiresAt: number | null;
}

const FIELD_NAMES: [keyof Fields, RegExp][] = [
  ['range', /^(banned)?(ip(v[46])?)?(range|cidr|address|addr|network|subnet|prefix)?(e?s)?$/],
  ['reason', /^(ban)?(reason|comment|note|description)s?$/],
  ['expires', /expir|until|^(ban)?end(s|sat|date|time)?$/],
  ['duration', /^(ban)?(duration|length|ttl)/],
  ['liftedAt', /^liftedat$/],
];

/** The field that a column or a JSON key stands for. */
export function fieldNamed(name: string): keyof Fields | undefined {
  const plain = name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  if (plain.length > 40 || /^(banned|e?s)?$/.test(plain)) return undefined;
  return FIELD_NAMES.find(([, pattern]) => pattern.test(plain))?.[0];
}

function cut(text: string, length: number): string {
  return [...text.slice(0, 2 * length)].slice(0, length).join('');
}

/** Text from the file, made safe to store. */
function tidy(text: string, length: number): string {
  return cut(text, length).replaceAll('\0', ' ').toWellFormed();
}

export function quote(text: string): string {
  return `"${tidy(text, 60)}"`;
}

/** The ban that a line asks for, or why it asks for none. */
export function interpret(fields: Fields, now: number): Wanted | Skip {
  if (!fields.range) return { why: 'There is no address here.' };
  const range = parseBanRange(fields.range);
  if (range === null) return { why: `${quote(fields.range)} is not an address or a CIDR range.` };
  if (fields.liftedAt) return { why: 'This ban was lifted.' };
  if (!fields.expires && fields.duration && parseExpiry(fields.duration) !== null)
    return { why: 'A duration does not say when the ban ends. Give an expires column.' };
  const expiresAt = parseExpiry(fields.expires ?? '');
  if (expiresAt === undefined) {
    return {
      why: `The expiry ${quote(fields.expires ?? '')} is ambiguous or no date. Write it as 2027-03-01 18:00:00 +0100, or forever.`,
    };
  }
  if (expiresAt !== null && expiresAt <= now)
    return { why: `This ban expired at ${toIso(expiresAt)}.` };
  return {
    range,
    reason: fields.reason ? tidy(fields.reason, MAX_REASON_LENGTH) : null,
    // Some lists write the year 9999 for "never".
    expiresAt:
      expiresAt !== null && expiresAt > now + MAX_DURATION_SECONDS * SECOND ? null : expiresAt,
  };
}
