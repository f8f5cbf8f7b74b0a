import type { WebhookAttempt } from '../../../../shared/schemas/webhooks.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import type { Delivery } from './payloads.ts';
import type { Answer } from './post.ts';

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
/** With these, `Retry-After` speaks of the receiver. With any other failure, of one delivery. */
const BUSY = [429, 502, 503, 504];
/** Standard Webhooks asks a sender to slow down after these, with or without `Retry-After`. */
const OVERLOADED = [429, 502, 504];
const THROTTLE_MS = 5 * SECOND;

function askedWait({ retryAfterMs }: Answer): number {
  return retryAfterMs === null ? 0 : Math.min(Math.max(retryAfterMs, SECOND), HOUR);
}

/** How long an answer holds back all of a webhook's deliveries. */
export function pauseAfter(answer: Answer): number {
  const status = answer.status ?? 0;
  if (answer.error !== null && !BUSY.includes(status)) return 0;
  return askedWait(answer) || (OVERLOADED.includes(status) ? THROTTLE_MS : 0);
}

/** What an attempt makes of a delivery. */
export function afterAttempt(
  delivery: Delivery,
  attempt: WebhookAttempt,
  answer: Answer,
  now: number,
): Partial<Delivery> {
  const attempts = [...delivery.attempts, attempt].slice(-ATTEMPTS_KEPT);
  if (attempt.error === null) return { attempts, status: 'delivered', dueAt: now };
  // It waits with the rest until the webhook is enabled again.
  if (answer.gone) return { attempts };
  const wait = askedWait(answer);
  const paused = wait > 0 && pauseAfter(answer) > 0;
  // Being asked to wait costs neither a retry nor its place in the queue, for the first day.
  if (paused && now < delivery.dueAt + DAY && delivery.failures === 0) return { attempts };
  const delay = RETRY_DELAYS_MS[delivery.failures];
  if (delay === undefined) return { attempts, status: 'failed', dueAt: now };
  return { attempts, failures: delivery.failures + 1, dueAt: now + Math.max(delay, wait) };
}
