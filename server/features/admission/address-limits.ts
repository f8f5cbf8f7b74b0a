import { AppError } from '../../../shared/errors.ts';
import { HOUR, MINUTE, secondsUntil } from '../../../shared/time.ts';
import { bucketOf } from '../../base/addresses.ts';
import type { Needs } from '../services.ts';

/** The limits on the API that count by address. */
export const ADDRESS_RULES = {
  failedSignInsPerAddress: { prefix: 'failed-sign-in:', windowMs: MINUTE, what: 'failed sign-ins' },
  signUpsPerAddress: { prefix: 'sign-up:', windowMs: HOUR, what: 'sign-ups' },
} as const;

type RuleName = keyof typeof ADDRESS_RULES;
type Refund = () => Promise<void>;

const AUTO_BAN_MS = 5 * MINUTE;

export function tooMany(what: string, limit: string, until: number, now: number): AppError {
  const wait = secondsUntil(until, now);
  return new AppError(
    'RATE_LIMIT_EXCEEDED',
    `Too many ${what}. Try again in ${wait} s.`,
    { limit },
    wait,
  );
}

/** Every limit per address, and the automatic ban. Exempt addresses skip them all. */
export class AddressLimits {
  constructor(private readonly deps: Needs<'cluster' | 'settings' | 'clock'>) {}

  /** The automatic part of admission check 1, and check 2. */
  async admitSocket(address: string): Promise<void> {
    const { cluster, settings, clock } = this.deps;
    if (settings.isExempt(address)) return;
    const limit = settings.current.limits.connectsPerAddress;
    const rule = { limit, windowMs: MINUTE, banAfter: 2 * limit, banMs: AUTO_BAN_MS };
    const verdict = await cluster.limiter.attemptConnect(bucketOf(address), rule);
    if (verdict.outcome === 'allowed') return;
    if (verdict.outcome === 'limited') {
      throw tooMany(
        'connections from this address',
        'connectsPerAddress',
        verdict.until,
        clock.now(),
      );
    }
    throw new AppError(
      'CONNECTION_REJECTED',
      'This address is blocked for a few minutes after too many connection attempts.',
      { automatic: true },
      secondsUntil(verdict.until, clock.now()),
    );
  }

  /** Counts one, or throws if that is one too many. */
  async spend(name: RuleName, address: string): Promise<Refund> {
    const { cluster, settings } = this.deps;
    if (settings.isExempt(address)) return async () => {};
    const key = ADDRESS_RULES[name].prefix + bucketOf(address);
    const refund = (): Promise<void> => cluster.limiter.refund(key);
    const { count, resetAt } = await cluster.limiter.hit(key, ADDRESS_RULES[name].windowMs);
    if (count <= settings.current.limits[name]) return refund;
    await refund();
    throw this.refusal(name, resetAt);
  }

  /** Throws if the allowance is used up. It counts nothing. */
  async requireRoom(name: RuleName, address: string): Promise<void> {
    const { cluster, settings } = this.deps;
    if (settings.isExempt(address)) return;
    const counter = await cluster.limiter.peek(ADDRESS_RULES[name].prefix + bucketOf(address));
    if (counter && counter.count >= settings.current.limits[name])
      throw this.refusal(name, counter.resetAt);
  }

  private refusal(name: RuleName, until: number): AppError {
    return tooMany(
      `${ADDRESS_RULES[name].what} from this address`,
      name,
      until,
      this.deps.clock.now(),
    );
  }
}
