import { AppError } from '../../../shared/errors.ts';
import { resetRequired } from '../accounts/sign-in.ts';
import type { Account } from '../accounts/users.ts';
import type { Reading } from '../admission/reading.ts';
import { type BanFacts, bannedError } from '../bans/ban-state.ts';
import { FAILURES_TO_LOCK } from '../risk/sign-in-state.ts';
import type { Needs } from '../services.ts';

/** Asks each rule what it would do now. Socket rules come in the order of admission. */
export class RuleReadings {
  constructor(
    private readonly deps: Needs<
      'clock' | 'addressBans' | 'addressLimits' | 'connections' | 'lockout'
    >,
  ) {}

  /** Admission checks 1 and 2, for a socket without a pass. */
  async socketFrom(address: string): Promise<Reading[]> {
    return [...this.addressBan(address), ...(await this.deps.addressLimits.readSocket(address))];
  }

  /** Admission checks 3 to 5, for a socket whose login has not ended. */
  async socketOf(account: Account): Promise<Reading[]> {
    return [...this.standing(account), ...(await this.deps.connections.read(account.user.id))];
  }

  /** What stops only a sign-in. A lock counts if it holds at any of `addresses`; `null` is a stranger's. */
  async signInOf({ user }: Account, addresses: (string | null)[]): Promise<Reading[]> {
    const { lockout } = this.deps;
    const locks = await Promise.all(addresses.map((address) => lockout.refusal(user.id, address)));
    const lock = locks.find((refusal) => refusal !== null) ?? null;
    const state = await lockout.stateOf(user.id);
    const readings: Reading[] = [
      {
        rule: 'lockout',
        refusal: lock,
        until: lock && Date.parse(String(lock.details?.lockedUntil)),
        usage: {
          count: lock ? Math.max(state.failuresInRow, FAILURES_TO_LOCK) : state.failuresTowardLock,
          limit: FAILURES_TO_LOCK,
        },
      },
    ];
    if (user.mustResetPassword)
      readings.push({ rule: 'passwordReset', refusal: resetRequired(), until: null });
    return readings;
  }

  /** Of several bans, the one that lasts longest, as at the gateway. */
  private addressBan(address: string): Reading[] {
    const { addressBans } = this.deps;
    const [ban] = addressBans.covering(address);
    if (ban === undefined) return [];
    const until = ban.expiresAt === null ? null : Date.parse(ban.expiresAt);
    return [{ rule: 'addressBan', refusal: addressBans.refusal(address), until, banId: ban.id }];
  }

  ofBan(ban: BanFacts): Reading {
    return {
      rule: 'userBan',
      refusal: bannedError(ban, this.deps.clock.now()),
      until: ban.expiresAt,
      banId: ban.id,
    };
  }

  private standing({ user, ban }: Account): Reading[] {
    if (ban) return [this.ofBan(ban)];
    if (user.erasedAt === null) return [];
    const refusal = new AppError('SESSION_REVOKED', 'This account has been erased.');
    return [{ rule: 'erased', refusal, until: null }];
  }
}
