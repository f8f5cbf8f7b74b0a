import { DAY, HOUR, MINUTE } from '../../shared/time.ts';

const relative = new Intl.RelativeTimeFormat('en');
const exact = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'long' });

/** Largest first: each unit, its length, and the distance from which it is used. */
const UNITS = [
  ['year', 365.25 * DAY, 360 * DAY],
  ['month', 30.44 * DAY, 60 * DAY],
  ['day', DAY, 23.5 * HOUR],
  ['hour', HOUR, 59.5 * MINUTE],
  ['minute', MINUTE, MINUTE / 2],
] as const;

export function relativeTime(time: number, now: number): string {
  const distance = Math.abs(time - now);
  const match = UNITS.find(([, , from]) => distance >= from);
  // A few seconds ahead is more likely a clock that differs than the future.
  if (!match) return time - now > 5000 ? 'in a moment' : 'just now';
  const [unit, length] = match;
  return relative.format(Math.sign(time - now) * Math.round(distance / length), unit);
}

/** In the viewer's time zone and notation. */
export function exactTime(time: string | number): string {
  return exact.format(new Date(time));
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? singular : plural}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A name from the API as words: `used_up` is "Used up", and `maxUses` is "Max uses". */
export function labelOf(name: string): string {
  return capitalize(
    name
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace(/[_.]/g, ' ')
      .toLowerCase(),
  );
}

export interface Option {
  value: string;
  label: string;
}

export function optionsOf(names: readonly string[], label = labelOf): Option[] {
  return names.map((value) => ({ value, label: label(value) }));
}
