import { DAY, HOUR, MINUTE, SECOND } from '../../../shared/time.ts';
import type { Skip } from './layout.ts';
import { quote } from './layout.ts';

/** Where the year, the month and the day stand among three numbers. */
const ORDERS = { ymd: [0, 1, 2], dmy: [2, 1, 0], mdy: [2, 0, 1] } as const;
type Order = keyof typeof ORDERS;
/** A cell's time under each order that makes it a real day. */
type Readings = Partial<Record<Order, number>>;

const MAX_LENGTH = 64;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
const TIME =
  /[T\s,]+(?:at )?(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s*(?:([ap])\.?m\.?)?\s*(?:Z|(?:UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?)(?: UTC)?$/i;
const NUMBERS = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i;

let monthsByName: Map<string, number> | undefined;

function monthNamed(word: string): number | undefined {
  monthsByName ??= new Map(
    ['pt', 'nl', 'it', 'es', 'fr', 'de', 'en-GB', 'en-US'].flatMap((locale) =>
      (['long', 'short'] as const).flatMap((month) => {
        const names = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
        return Array.from({ length: 12 }, (_, index): [string, number] => [
          names.format(Date.UTC(2000, index)).toLowerCase().replace('.', ''),
          index + 1,
        ]);
      }),
    ),
  );
  return monthsByName.get(word.toLowerCase());
}

function dayAt(year = '', month = '', day = ''): number | undefined {
  if (![2, 4].includes(year.length) || day.length > 2) return undefined;
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  // Date would read 30 February as a day in March.
  const isReal = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return isReal ? date.getTime() : undefined;
}

function namedDayAt(text: string): number | undefined {
  const parts = text
    .replace(/(?<=\d)(st|nd|rd|th)\b| de\b/gi, '')
    .split(/[\s,./-]+/)
    .filter(Boolean);
  const month = parts.map(monthNamed).find(Boolean);
  const [first = '', second, ...more] = parts.filter((part) => /^\d+$/.test(part));
  if (parts.length !== 3 || month === undefined || more.length > 0) return undefined;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return day === undefined ? undefined : dayAt(year, String(month), day);
}

function numberAt(text: string): number | undefined {
  if (/^\d{10}$/.test(text)) return Number(text) * SECOND;
  if (/^\d{13}$/.test(text)) return Number(text);
  if (/^20\d{6}$/.test(text)) return dayAt(text.slice(0, 4), text.slice(4, 6), text.slice(6));
  // A spreadsheet's day number, from 1982 to 2119.
  if (!/^[3-7]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  return SPREADSHEET_EPOCH + Math.round((Number(text.replace(',', '.')) * DAY) / SECOND) * SECOND;
}

/** Milliseconds after 00:00 UTC, or `NaN` for a time that no clock shows. */
function timeOfDay(match: RegExpExecArray): number {
  const [
    ,
    hour,
    minute,
    second = 0,
    fraction = 0,
    half,
    sign = '+',
    zoneHours = 0,
    zoneMinutes = 0,
  ] = match;
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 60) return NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const zone = Number(`${sign}1`) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE);
  const seconds = Number(second) + Number(fraction);
  return hours * HOUR + Number(minute) * MINUTE + Math.round(seconds * SECOND) - zone;
}

function readingsOf(cell: string): Readings {
  if (cell.length > MAX_LENGTH) return {};
  const text = cell.replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const time = TIME.exec(text);
  const offset = time ? timeOfDay(time) : 0;
  const day = text.slice(0, time?.index);
  const [, one, , two, three] = NUMBERS.exec(day) ?? [];
  const numbers = [one, two, three];
  const certain = one === undefined ? (numberAt(day) ?? namedDayAt(day)) : undefined;
  const readings: Readings = {};
  for (const order of Object.keys(ORDERS) as Order[]) {
    const [year, month, dayOfMonth] = ORDERS[order].map((place) => numbers[place]);
    const at = certain ?? dayAt(year, month, dayOfMonth);
    if (at !== undefined && !Number.isNaN(offset)) readings[order] = at + offset;
  }
  return readings;
}

/**
 * Reads the dates of one file. `01/03/2032` alone would take a guess, but beside `20/01/2032` it
 * does not, so every cell is shown to `note` before any is read. With no zone, a time is in UTC.
 */
export class DateColumn {
  private orders = Object.keys(ORDERS) as Order[];

  note(cell: string): void {
    // A whole year in front is right in any locale, and says nothing of the other cells.
    if (!/^\D*\d\d?[-/.]/.test(cell)) return;
    const readings = readingsOf(cell);
    if (Object.keys(readings).length > 0)
      this.orders = this.orders.filter((order) => order in readings);
  }

  /** Epoch milliseconds. */
  read(cell: string): number | Skip {
    const readings = readingsOf(cell);
    const agreed = this.orders.flatMap((order) => readings[order] ?? []);
    const [at, ...others] = new Set(agreed.length > 0 ? agreed : Object.values(readings));
    if (at !== undefined && others.length === 0) return at;
    const problem =
      at === undefined
        ? 'is no date'
        : 'is ambiguous, as the other dates do not show whether the day or the month comes first';
    return { why: `${quote(cell)} ${problem}. Write it as 2027-03-01 or 2027-03-01 18:00 +01:00.` };
  }
}
