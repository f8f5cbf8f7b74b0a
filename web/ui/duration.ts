import { MAX_DURATION_SECONDS } from '../../shared/limits.ts';
import { countOf, type Option } from './format.ts';
import { wholeNumber } from './rules.ts';

export const UNIT_SECONDS = { minutes: 60, hours: 3600, days: 86_400, weeks: 604_800 } as const;

/** In the largest unit that divides it. */
export function durationLabel(seconds: number | null): string {
  if (seconds === null) return 'Permanent';
  const unit = (['days', 'hours', 'minutes'] as const).find(
    (name) => seconds % UNIT_SECONDS[name] === 0,
  );
  return unit
    ? countOf(seconds / UNIT_SECONDS[unit], unit.slice(0, -1))
    : countOf(seconds, 'second');
}

export function durationOption(seconds: number | null): Option {
  return { value: String(seconds ?? 'permanent'), label: durationLabel(seconds) };
}

export interface Duration {
  /** A preset's value, `custom` for `amount` of `unit`, or `unchanged` for `currentEnd`. */
  choice: string;
  amount: number | string;
  unit: keyof typeof UNIT_SECONDS;
  /** Of something that already runs; `null` if it is permanent. */
  currentEnd?: string | null;
}

export function durationOf(seconds: number | null): Duration {
  return { choice: durationOption(seconds).value, amount: 3, unit: 'days' };
}

/** Starts at one day, or for something that already runs, at its end (`null` for permanent). */
export function initialDuration(currentEnd?: string | null): Duration {
  if (currentEnd === undefined) return durationOf(UNIT_SECONDS.days);
  return { ...durationOf(null), choice: 'unchanged', currentEnd };
}

export function secondsOf({ choice, amount, unit }: Duration): number | null {
  if (choice === 'permanent' || choice === 'unchanged') return null;
  if (choice === 'custom') return Number(amount) * UNIT_SECONDS[unit];
  return Number(choice);
}

export function checkDuration(duration: Duration): string | null {
  if (duration.choice !== 'custom') return null;
  const tooLong = (secondsOf(duration) ?? 0) > MAX_DURATION_SECONDS;
  return tooLong ? 'Choose 100 years at most, or Permanent' : wholeNumber(duration.amount);
}
