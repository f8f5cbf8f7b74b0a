import type { AppError } from '../../../../shared/errors.ts';
import { DAY, HOUR } from '../../../../shared/time.ts';
import { tooMany } from '../../../core/index.ts';
import type { Needs } from '../services.ts';

const WINDOWS = [
  { windowMs: HOUR, limit: 3 },
  { windowMs: DAY, limit: 10 },
];

/** Counts one letter against each key, and returns the refusal if that is one too many. */
export async function spendLetter(
  { cluster, clock }: Needs<'cluster' | 'clock'>,
  ...keys: string[]
): Promise<AppError | null> {
  const spent: string[] = [];
  for (const key of keys) {
    for (const { windowMs, limit } of WINDOWS) {
      const counter = `${key}/${windowMs}`;
      const { count, resetAt } = await cluster.limiter.hit(counter, windowMs);
      spent.push(counter);
      if (count <= limit) continue;
      await Promise.all(spent.map((each) => cluster.limiter.refund(each)));
      return tooMany('messages', 'mail', resetAt, clock.now());
    }
  }
  return null;
}
