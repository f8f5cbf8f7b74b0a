import { MAX_DURATION_SECONDS } from '../../shared/limits.ts';
import { secondsUntil } from '../../shared/time.ts';
import { wholeNumber } from './rules.ts';

export const UNIT_SECONDS = { minutes: 60, hours: 3600, days: 86_400, weeks: 604_800 } as const;

export const DURATION_PRESETS = [
  { value: String(UNIT_SECONDS.hours), label: '1 hour' },
  { value: String(UNIT_SECONDS.days), label: '1 day' },
  { value: String(UNIT_SECONDS.weeks), label: '7 days' },
  { value: String(30 * UNIT_SECONDS.days), label: '30 days' },
  { value: 'permanent', label: 'Permanent' },
];

export interface Duration {
  /** A preset's value, `custom` for `amount` of `unit`, or `unchanged` for `currentEnd`. */
  choice: string;
  amount: number | string;
  unit: keyof typeof UNIT_SECONDS;
  currentEnd?: string;
}

/** Starts at one day, or for something that already runs, at its end (`null` for permanent). */
export function initialDuration(currentEnd?: string | null): Duration {
  const custom = { amount: 3, unit: 'days' } as const;
  if (currentEnd === undefined) return { ...custom, choice: String(UNIT_SECONDS.days) };
  if (currentEnd === null) return { ...custom, choice: 'permanent' };
  return { ...custom, choice: 'unchanged', currentEnd };
}

export function secondsOf({ choice, amount, unit, currentEnd }: Duration): number | null {
  if (choice === 'permanent') return null;
  if (choice === 'custom') return Number(amount) * UNIT_SECONDS[unit];
  if (choice === 'unchanged' && currentEnd) return secondsUntil(Date.parse(currentEnd), Date.now());
  return Number(choice);
}

export function checkDuration(duration: Duration): string | null {
  if (duration.choice !== 'custom') return null;
  const tooLong = (secondsOf(duration) ?? 0) > MAX_DURATION_SECONDS;
  return tooLong ? 'Choose 100 years at most, or Permanent' : wholeNumber(duration.amount);
}
