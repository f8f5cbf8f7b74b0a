import { AppError } from '../../../shared/errors.ts';
import { HOUR, MINUTE, secondsUntil } from '../../../shared/time.ts';
import { bucketOf } from '../../base/addresses.ts';
import {
  AUTO_BAN_PREFIX,
  CONNECT_PREFIX,
  type ConnectRule,
  type ConnectVerdict,
  judgeAttempt,
} from '../../cluster/cluster.ts';
import type { Source } from '../calls/source.ts';
import type { Needs } from '../services.ts';
import { type Reading, tooMany } from './reading.ts';

/** Each rule's limiter key is its prefix, then the address's bucket. */
export const ADDRESS_PREFIXES = {
  autoBan: AUTO_BAN_PREFIX,
  connectsPerAddress: CONNECT_PREFIX,
  failedSignInsPerAddress: 'failed-sign-in:',
  signUpsPerAddress: 'sign-up:',
} as const;
export type AddressRule = keyof typeof ADDRESS_PREFIXES;

const API_RULES = {
  failedSignInsPerAddress: { windowMs: MINUTE, what: 'failed sign-ins' },
  signUpsPerAddress: { windowMs: HOUR, what: 'sign-ups' },
} as const;

type ApiRule = keyof typeof API_RULES;
type Refund = () => Promise<void>;

const AUTO_BAN_MS = 5 * MINUTE;

export function addressKey(rule: AddressRule, address: string): string {
  return ADDRESS_PREFIXES[rule] + bucketOf(address);
}

/** Every limit per address, and the automatic ban. Exempt addresses skip them all. */
export class AddressLimits {
  constructor(private readonly deps: Needs<'cluster' | 'settings' | 'clock' | 'changes'>) {
    deps.changes.on('limits', async ({ keys }) => {
      for (const key of keys) await deps.cluster.limiter.clearHere(key);
    });
  }

  /** Counts an attempt to connect. Throws past the limit, and during an automatic ban. */
  async admitSocket(address: string): Promise<void> {
    const { cluster, settings } = this.deps;
    if (settings.isExempt(address)) return;
    const verdict = await cluster.limiter.attemptConnect(bucketOf(address), this.connectRule());
    const refusal = this.socketRefusal(verdict);
    if (refusal) throw refusal;
  }

  /** What `admitSocket` would do next. */
  async readSocket(address: string): Promise<Reading[]> {
    const { cluster, settings } = this.deps;
    if (settings.isExempt(address)) return [];
    const rule = this.connectRule();
    const [ban, attempts] = await Promise.all([
      cluster.limiter.peek(addressKey('autoBan', address)),
      cluster.limiter.peek(addressKey('connectsPerAddress', address)),
    ]);
    const count = attempts?.count ?? 0;
    const connects: Reading = {
      rule: 'connectsPerAddress',
      refusal: null,
      until: attempts?.resetAt ?? null,
      usage: { count, limit: rule.limit },
    };
    if (ban) {
      const refusal = this.socketRefusal({ outcome: 'banned', until: ban.resetAt });
      return [{ rule: 'autoBan', refusal, until: ban.resetAt }, connects];
    }
    if (attempts === null) return [connects];
    const outcome = judgeAttempt(count + 1, rule);
    return [{ ...connects, refusal: this.socketRefusal({ outcome, until: attempts.resetAt }) }];
  }

  /** Counts one, or throws if that is one too many. */
  async spend(name: ApiRule, { address, viaKey }: Source): Promise<Refund> {
    const { cluster, settings } = this.deps;
    if (viaKey || settings.isExempt(address)) return async () => {};
    const key = addressKey(name, address);
    const refund = (): Promise<void> => cluster.limiter.refund(key);
    const listFrom = settings.current.limits[name];
    const { count, resetAt } = await cluster.limiter.hit(key, API_RULES[name].windowMs, listFrom);
    const refusal = this.apiRefusal(name, count, resetAt);
    if (refusal === null) return refund;
    await refund();
    throw refusal;
  }

  /** Throws if the allowance is used up. It counts nothing. */
  async requireRoom(name: ApiRule, { address, viaKey }: Source): Promise<void> {
    if (viaKey) return;
    const [reading] = await this.read(name, address);
    if (reading?.refusal) throw reading.refusal;
  }

  /** What `spend` would do next. */
  async read(name: ApiRule, address: string): Promise<Reading[]> {
    const { cluster, settings } = this.deps;
    if (settings.isExempt(address)) return [];
    const counter = await cluster.limiter.peek(addressKey(name, address));
    return [
      {
        rule: name,
        refusal: counter && this.apiRefusal(name, counter.count + 1, counter.resetAt),
        until: counter?.resetAt ?? null,
        usage: { count: counter?.count ?? 0, limit: settings.current.limits[name] },
      },
    ];
  }

  private connectRule(): ConnectRule {
    const limit = this.deps.settings.current.limits.connectsPerAddress;
    return { limit, windowMs: MINUTE, banAfter: 2 * limit, banMs: AUTO_BAN_MS };
  }

  private socketRefusal(verdict: ConnectVerdict): AppError | null {
    if (verdict.outcome === 'allowed') return null;
    const now = this.deps.clock.now();
    if (verdict.outcome === 'limited')
      return tooMany('connections from this address', 'connectsPerAddress', verdict.until, now);
    return new AppError(
      'CONNECTION_REJECTED',
      'This address is blocked for a few minutes after too many connection attempts.',
      { automatic: true },
      secondsUntil(verdict.until, now),
    );
  }

  /** `count` includes the attempt that is being judged. */
  private apiRefusal(name: ApiRule, count: number, until: number): AppError | null {
    const { settings, clock } = this.deps;
    if (count <= settings.current.limits[name]) return null;
    return tooMany(`${API_RULES[name].what} from this address`, name, until, clock.now());
  }
}
