import { LRUCache } from 'lru-cache';
import { AppError } from '../../../shared/errors.ts';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { bucketOf } from '../../base/addresses.ts';
import type { Source } from '../calls/source.ts';
import type { Needs } from '../services.ts';
import type { Reading } from './reading.ts';

const LIMITS = {
  fairShare: 'So many calls come at once that they wait in line.',
  publishBytesPerSecond:
    'More is being published than a listener can read, so it is held to the limit.',
  maxSockets: 'This server is full.',
} as const;
export type HoldingLimit = keyof typeof LIMITS;

const NOTED_EVERY_MS = 10 * SECOND;
const SHOWN_FOR_MS = MINUTE;

function keyOf(limit: HoldingLimit, subject: string): string {
  return `held:${limit}:${subject}`;
}

/** Shows staff who is being held back for the others' sake: in the feed, in `explain` and in the metrics. */
export class HeldBack {
  readonly counts: Record<HoldingLimit, number> = {
    fairShare: 0,
    publishBytesPerSecond: 0,
    maxSockets: 0,
  };
  private readonly notedAt = new LRUCache<string, number>({ max: 10_000 });

  constructor(private readonly deps: Needs<'clock' | 'cluster' | 'events'>) {}

  /** It may come with every call of a flood, so most times it only counts. */
  note(limit: HoldingLimit, userId: string | null, source: Source): void {
    const { clock, cluster, events } = this.deps;
    this.counts[limit] += 1;
    const key = keyOf(limit, userId ?? bucketOf(source.address));
    if (clock.now() < (this.notedAt.get(key) ?? 0) + NOTED_EVERY_MS) return;
    this.notedAt.set(key, clock.now());
    void cluster.limiter.hit(key, SHOWN_FOR_MS);
    events.record({
      type: 'rate_limit_exceeded',
      message: LIMITS[limit],
      userId,
      source,
      details: { limit },
    });
  }

  refusal(limit: HoldingLimit, retryAfter: number): AppError {
    const code = limit === 'maxSockets' ? 'UNAVAILABLE' : 'RATE_LIMIT_EXCEEDED';
    return new AppError(
      code,
      `${LIMITS[limit]} Try again in ${retryAfter} s.`,
      { limit },
      retryAfter,
    );
  }

  /** What has held back a user, or the strangers at an address's bucket, within the last minute. */
  async read(subject: string): Promise<Reading[]> {
    const readings = (Object.keys(LIMITS) as HoldingLimit[]).map(async (rule) => {
      const until = (await this.deps.cluster.limiter.peek(keyOf(rule, subject)))?.resetAt;
      const refusal = new AppError(this.refusal(rule, 1).code, LIMITS[rule]);
      return until === undefined ? [] : [{ rule, refusal, until }];
    });
    return (await Promise.all(readings)).flat();
  }
}
