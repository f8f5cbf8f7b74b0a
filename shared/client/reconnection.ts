import { CLOSE_CODES } from '../errors.ts';
import { DAY, SECOND } from '../time.ts';
import type { Failure } from './error.ts';

/** The close code of a connection that ended without one. */
export const DROPPED = 1006;

const FIRST_BACKOFF_MS = SECOND / 2;
const LONGEST_BACKOFF_MS = 10 * SECOND;

/** How long to wait after a close, or `null` to stay closed. `failures` counts from 0. */
export function reconnectDelay(
  closeCode: number,
  { code, retryAfter }: Pick<Failure, 'code' | 'retryAfter'>,
  failures: number,
): number | null {
  const waitMs = (retryAfter ?? 0) * SECOND;
  // A user's ban ends the login too, so only an address's ban can be waited out.
  const passingBan = code === 'CONNECTION_REJECTED' && waitMs > 0;
  if (closeCode === CLOSE_CODES.USER_BANNED && !passingBan) return null;
  if (closeCode >= CLOSE_CODES.AUTH_REQUIRED || waitMs > DAY) return null;
  const backoffMs = Math.min(LONGEST_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** failures);
  return waitMs + Math.round(backoffMs * (0.5 + Math.random() / 2));
}
