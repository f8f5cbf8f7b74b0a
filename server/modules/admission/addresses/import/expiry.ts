import { SECOND } from '../../../../../shared/time.ts';

const NEVER = /^(|forever|never|permanent|none|null|n\/a|-)$/i;
const DAY = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T\s]+(.+))?$/i;
const TIME =
  /^(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s*(?:Z|UTC|GMT|(?:UTC|GMT)?([+-]\d\d):?(\d\d)?)$/i;

function two(digits = '0'): string {
  return digits.padStart(2, '0');
}

/**
 * Epoch milliseconds, `null` for never, or `undefined` for what would take a guess: a date that
 * does not begin with the year, or a time of day with no offset. A bare day begins at 00:00 UTC.
 */
export function parseExpiry(text: string): number | null | undefined {
  if (NEVER.test(text)) return null;
  if (text.length > 64) return undefined;
  if (/^\d{10}$/.test(text)) return Number(text) * SECOND;
  if (/^\d{13}$/.test(text)) return Number(text);
  const [, year, month, day, time = '00:00Z'] = DAY.exec(text) ?? [];
  const [, hour, minute, second, fraction = '', offset = '+00', offsetMinutes] =
    TIME.exec(time) ?? [];
  if (year === undefined || hour === undefined) return undefined;
  const date = `${year}-${two(month)}-${two(day)}`;
  // Date would read 30 February as a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return undefined;
  const at = Date.parse(
    `${date}T${two(hour)}:${minute}:${two(second)}${fraction}${offset}:${two(offsetMinutes)}`,
  );
  return Number.isNaN(at) ? undefined : at;
}
