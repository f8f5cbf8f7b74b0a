import { LRUCache } from 'lru-cache';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import type { Lifecycle, Source } from '../../core/index.ts';
import type { Needs } from './services.ts';

const CHANNEL = 'backlog';
/** A listener who stays behind is noticed again sooner than this, even with senders at the limit. */
const BEHIND_FOR_MS = 2 * SECOND;

/**
 * Counts what each user sends into rooms and relays. While every listener keeps up it stops nobody.
 * Once one falls behind, senders above the limit wait, so that it is not the listener who is closed.
 */
export class PublishMeter implements Lifecycle {
  /** What a user may still send. It fills to a second's worth, and may owe as much. */
  private readonly allowances = new Map<string, { bytes: number; at: number }>();
  private readonly behindSince = new LRUCache<string, number>({ max: 10_000 });

  constructor(
    private readonly deps: Needs<'clock' | 'jobs' | 'cluster' | 'settings' | 'heldBack'>,
  ) {}

  start(): Promise<void> {
    const { cluster, clock, jobs } = this.deps;
    jobs.every('forget full allowances', MINUTE, async () => this.forgetFull());
    return cluster.bus.subscribe(CHANNEL, (message) => {
      if (message.kind === 'behind') this.behindSince.set(message.channel, clock.now());
    });
  }

  /** The senders may be on any node. */
  listenerIsBehind(channel: string): void {
    const { cluster, clock } = this.deps;
    if (clock.now() < (this.behindSince.get(channel) ?? 0) + BEHIND_FOR_MS / 4) return;
    cluster.bus.publish(CHANNEL, { kind: 'behind', channel });
  }

  /** How long the user must wait before sending to this channel. */
  waitMs(userId: string, channel: string, source: Source): number {
    const { clock, settings, heldBack } = this.deps;
    const heldFor = (this.behindSince.get(channel) ?? 0) + BEHIND_FOR_MS - clock.now();
    const owed = heldFor > 0 ? -this.allowanceOf(userId).bytes : 0;
    if (owed <= 0) return 0;
    heldBack.note('publishBytesPerSecond', userId, source);
    return Math.ceil((owed / settings.current.limits.publishBytesPerSecond) * SECOND);
  }

  /** `bytes` is the size of the message as a listener gets it. */
  charge(userId: string, bytes: number): void {
    const allowance = this.allowanceOf(userId);
    const mostOwed = Math.max(bytes, this.deps.settings.current.limits.publishBytesPerSecond);
    allowance.bytes = Math.max(-mostOwed, allowance.bytes - bytes);
  }

  private forgetFull(): void {
    const limit = this.deps.settings.current.limits.publishBytesPerSecond;
    for (const userId of this.allowances.keys())
      if (this.allowanceOf(userId).bytes >= limit) this.allowances.delete(userId);
  }

  private allowanceOf(userId: string): { bytes: number } {
    const now = this.deps.clock.now();
    const limit = this.deps.settings.current.limits.publishBytesPerSecond;
    const allowance = this.allowances.get(userId) ?? { bytes: limit, at: now };
    allowance.bytes = Math.min(
      limit,
      allowance.bytes + (Math.max(0, now - allowance.at) / SECOND) * limit,
    );
    allowance.at = now;
    this.allowances.set(userId, allowance);
    return allowance;
  }
}
