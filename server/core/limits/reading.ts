import { AppError } from '../../../shared/errors.ts';
import type { Rule } from '../../../shared/schemas/explain.ts';
import { secondsUntil } from '../../../shared/time.ts';

/** Where a player or an address stands with one rule. Taking a reading counts nothing. */
export interface Reading {
  rule: Rule;
  /** What the next attempt would get, if the rule would refuse it. */
  refusal: AppError | null;
  until: number | null;
  usage?: { count: number; limit: number };
  banId?: string;
}

export function tooMany(what: string, limit: string, until: number, now: number): AppError {
  const wait = secondsUntil(until, now);
  return new AppError(
    'RATE_LIMIT_EXCEEDED',
    `Too many ${what}. Try again in ${wait} s.`,
    { limit },
    wait,
  );
}
