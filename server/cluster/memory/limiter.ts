import type { Clock } from '../../base/clock.ts';
import {
  AUTO_BAN_PREFIX,
  CONNECT_PREFIX,
  type ConnectRule,
  type ConnectVerdict,
  type Counter,
  judgeAttempt,
  type Limiter,
  type Listing,
} from '../cluster.ts';

/** Ever-new addresses cannot grow memory past two generations of this many counters. */
const GENERATION_SIZE = 100_000;

interface Stored extends Counter {
  listed: boolean;
}

function copyOf({ count, resetAt }: Counter): Counter {
  return { count, resetAt };
}

export class MemoryLimiter implements Limiter {
  private young = new Map<string, Stored>();
  private old = new Map<string, Stored>();

  constructor(private readonly clock: Clock) {}

  async hit(key: string, windowMs: number, listFrom?: number): Promise<Counter> {
    return copyOf(this.count(key, windowMs, listFrom));
  }

  async refund(key: string): Promise<void> {
    const counter = this.live(key);
    if (counter !== null && --counter.count <= 0) this.forget(key);
  }

  async peek(key: string): Promise<Counter | null> {
    const counter = this.live(key);
    return counter && copyOf(counter);
  }

  async clear(key: string): Promise<void> {
    this.forget(key);
  }

  clearHere(key: string): Promise<void> {
    return this.clear(key);
  }

  async attemptConnect(bucket: string, rule: ConnectRule): Promise<ConnectVerdict> {
    const ban = this.live(AUTO_BAN_PREFIX + bucket);
    if (ban !== null) return { outcome: 'banned', until: ban.resetAt };
    const attempts = this.count(CONNECT_PREFIX + bucket, rule.windowMs, rule.limit);
    const outcome = judgeAttempt(attempts.count, rule);
    if (outcome === 'allowed') return { outcome };
    if (outcome === 'limited') return { outcome, until: attempts.resetAt };
    return {
      outcome: 'banned',
      until: this.count(AUTO_BAN_PREFIX + bucket, rule.banMs, 1).resetAt,
    };
  }

  async listed(prefix: string, most: number): Promise<Listing> {
    const now = this.clock.now();
    const found: [string, Counter][] = [];
    for (const generation of [this.old, this.young]) {
      generation.forEach((counter, key) => {
        if (counter.listed && counter.resetAt > now && key.startsWith(prefix))
          found.push([key, counter]);
      });
    }
    const latest = found.sort(([, a], [, b]) => b.resetAt - a.resetAt).slice(0, most);
    return {
      total: found.length,
      counters: new Map(
        latest.map(([key, counter]) => [key.slice(prefix.length), copyOf(counter)]),
      ),
    };
  }

  /** `hit` without a promise, for callers that must count and act in one step. */
  count(key: string, windowMs: number, listFrom = Infinity): Counter {
    let counter = this.live(key);
    if (counter === null) {
      counter = { count: 0, resetAt: this.clock.now() + windowMs, listed: false };
      this.remember(key, counter);
    }
    counter.count += 1;
    counter.listed ||= counter.count >= listFrom;
    return counter;
  }

  /** Frees the counters whose windows have closed. */
  sweep(): void {
    const now = this.clock.now();
    for (const generation of [this.old, this.young]) {
      for (const [key, counter] of generation) if (counter.resetAt <= now) generation.delete(key);
    }
  }

  private live(key: string): Stored | null {
    let counter = this.young.get(key);
    if (counter === undefined) {
      counter = this.old.get(key);
      if (counter === undefined) return null;
      // A counter in use is kept young, so a flood of other keys cannot wash it out.
      this.remember(key, counter);
    }
    return counter.resetAt > this.clock.now() ? counter : null;
  }

  private remember(key: string, counter: Stored): void {
    this.old.delete(key);
    if (this.young.size >= GENERATION_SIZE) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key, counter);
  }

  private forget(key: string): void {
    this.young.delete(key);
    this.old.delete(key);
  }
}
