import type { WebhookAttempt } from '../../../shared/schemas/webhooks.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../../shared/time.ts';
import type { Delivery } from './payloads.ts';

export const RETRY_DELAYS_MS = [
  5 * SECOND,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  10 * HOUR,
];
const ATTEMPTS_KEPT = 20;

/** How long a receiver's `Retry-After` holds back all its deliveries. */
export function pauseFor(retryAfterMs: number | null): number {
  return retryAfterMs === null ? 0 : Math.min(Math.max(retryAfterMs, SECOND), HOUR);
}

/** What an attempt makes of a delivery. */
export function afterAttempt(
  delivery: Delivery,
  attempt: WebhookAttempt,
  paused: boolean,
  now: number,
): Partial<Delivery> {
  const attempts = [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT);
  if (attempt.error === null) return { attempts, status: 'delivered', dueAt: now };
  // Being asked to wait costs neither a retry nor its place in the queue, for the first day.
  if (paused && now < delivery.dueAt + DAY && delivery.failures === 0) return { attempts };
  const delay = RETRY_DELAYS_MS[delivery.failures];
  if (delay === undefined) return { attempts, status: 'failed', dueAt: now };
  return { attempts, failures: delivery.failures + 1, dueAt: now + delay };
}
