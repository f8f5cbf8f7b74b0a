import type { Clock } from '../../base/clock.ts';
import {
  AUTO_BAN_PREFIX,
  CONNECT_PREFIX,
  type ConnectRule,
  type ConnectVerdict,
  type Counter,
  type Limiter,
} from '../cluster.ts';

/** Ever-new addresses cannot grow memory past two generations of this many counters. */
const GENERATION_SIZE = 100_000;

export class MemoryLimiter implements Limiter {
  private young = new Map<string, Counter>();
  private old = new Map<string, Counter>();

  constructor(private readonly clock: Clock) {}

  async hit(key: string, windowMs: number): Promise<Counter> {
    return { ...this.count(key, windowMs) };
  }

  async refund(key: string): Promise<void> {
    const counter = this.live(key);
    if (counter !== null && --counter.count <= 0) this.forget(key);
  }

  async peek(key: string): Promise<Counter | null> {
    const counter = this.live(key);
    return counter && { ...counter };
  }

  async clear(key: string): Promise<void> {
    this.forget(key);
  }

  async attemptConnect(bucket: string, rule: ConnectRule): Promise<ConnectVerdict> {
    const ban = this.live(AUTO_BAN_PREFIX + bucket);
    if (ban !== null) return { outcome: 'banned', until: ban.resetAt };
    const attempts = this.count(CONNECT_PREFIX + bucket, rule.windowMs);
    if (attempts.count <= rule.limit) return { outcome: 'allowed' };
    if (attempts.count <= rule.banAfter) return { outcome: 'limited', until: attempts.resetAt };
    return { outcome: 'banned', until: this.count(AUTO_BAN_PREFIX + bucket, rule.banMs).resetAt };
  }

  async list(prefix: string, atLeast: number): Promise<Map<string, Counter>> {
    const now = this.clock.now();
    const found = new Map<string, Counter>();
    for (const generation of [this.old, this.young]) {
      for (const [key, counter] of generation) {
        if (counter.count >= atLeast && counter.resetAt > now && key.startsWith(prefix)) {
          found.set(key.slice(prefix.length), { ...counter });
        }
      }
    }
    return found;
  }

  /** `hit` without a promise, for callers that must count and act in one step. */
  count(key: string, windowMs: number): Counter {
    let counter = this.live(key);
    if (counter === null) {
      counter = { count: 0, resetAt: this.clock.now() + windowMs };
      this.remember(key, counter);
    }
    counter.count += 1;
    return counter;
  }

  /** Frees the counters whose windows have closed. */
  sweep(): void {
    const now = this.clock.now();
    for (const generation of [this.old, this.young]) {
      for (const [key, counter] of generation) if (counter.resetAt <= now) generation.delete(key);
    }
  }

  private live(key: string): Counter | null {
    let counter = this.young.get(key);
    if (counter === undefined) {
      counter = this.old.get(key);
      if (counter === undefined) return null;
      // A counter in use is kept young, so a flood of other keys cannot wash it out.
      this.remember(key, counter);
    }
    return counter.resetAt > this.clock.now() ? counter : null;
  }

  private remember(key: string, counter: Counter): void {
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
