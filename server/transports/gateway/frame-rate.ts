import { SECOND } from '../../../shared/time.ts';
import type { Clock } from '../../base/clock.ts';

/** No more frames than these seconds' worth can have waited in the system's buffers. */
const MAX_CREDITED_MS = 60 * SECOND;

/** Counts one socket's frames by the second. */
export class FrameRate {
  private windowEndsAt = 0;
  private count = 0;
  private stalledMs: number;

  constructor(clock: Clock) {
    this.stalledMs = clock.stalledMs();
  }

  /** Whether one more is within the limit. Frames that piled up while the server stood still are not the client's fault. */
  admits(clock: Clock, perSecond: number): boolean {
    const now = clock.now();
    const missedMs = Math.min(clock.stalledMs() - this.stalledMs, MAX_CREDITED_MS);
    if (now >= this.windowEndsAt) {
      this.windowEndsAt = now + SECOND;
      this.count = 0;
    }
    if (missedMs > 0) {
      this.stalledMs = clock.stalledMs();
      this.count -= Math.ceil((missedMs / SECOND) * perSecond);
    }
    return ++this.count <= perSecond;
  }
}
