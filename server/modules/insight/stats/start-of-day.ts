import { DAY, MINUTE } from '../../../../shared/time.ts';

/**
 * The first instant of the date that `now` has in `timeZone`. It is searched for, because a change
 * of the clocks can make a day 23 or 25 hours long, or skip its midnight.
 */
export function startOfDay(now: number, timeZone: string): number {
  const date = new Intl.DateTimeFormat('en', { timeZone });
  const today = date.format(now);
  let inside = Math.floor(now / MINUTE);
  let before = inside - (2 * DAY) / MINUTE;
  while (inside - before > 1) {
    const middle = Math.floor((before + inside) / 2);
    if (date.format(middle * MINUTE) === today) inside = middle;
    else before = middle;
  }
  return inside * MINUTE;
}
