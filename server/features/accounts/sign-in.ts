import { AppError, type ErrorCode } from '../../../shared/errors.ts';
import { isStaff } from '../../../shared/permissions.ts';
import type { LoginInput, SignedIn } from '../../../shared/schemas/auth.ts';
import type { LoginKind, SignInOutcome } from '../../db/tables/accounts.ts';
import { bannedError } from '../bans/ban-state.ts';
import type { Needs } from '../services.ts';
import type { Source } from '../source.ts';
import type { UserRow } from './users.ts';

const OUTCOMES: Partial<Record<ErrorCode, SignInOutcome>> = {
  AUTH_FAILED: 'wrong_password',
  USER_BANNED: 'banned',
  PASSWORD_RESET_REQUIRED: 'reset_required',
  PERMISSION_DENIED: 'not_staff',
  RATE_LIMIT_EXCEEDED: 'rate_limited',
};

function wrongNameOrPassword(): AppError {
  return new AppError('AUTH_FAILED', 'The name or the password is wrong.');
}

export class SignIn {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'users' | 'hasher' | 'logins' | 'addressLimits' | 'signInAttempts'
    >,
  ) {}

  async withPassword(input: LoginInput, kind: LoginKind, source: Source): Promise<SignedIn> {
    const { users, signInAttempts } = this.deps;
    const user = (await users.byName(input.username))?.user;
    const attempt = { userId: user?.id ?? null, deviceId: input.deviceId ?? null, source };
    try {
      const correct = await this.checkPassword(user, input.password, source);
      if (!user || !correct) throw wrongNameOrPassword();
      const signedIn = await this.openLogin(user, kind, source);
      signInAttempts.record({ ...attempt, outcome: 'success' });
      return signedIn;
    } catch (error) {
      const outcome = error instanceof AppError ? OUTCOMES[error.code] : undefined;
      const unknown = outcome === 'wrong_password' && !user;
      if (outcome)
        signInAttempts.record({ ...attempt, outcome: unknown ? 'unknown_user' : outcome });
      throw error;
    }
  }

  /** One guess, counted against the address unless it is right. */
  async checkPassword(
    user: UserRow | undefined,
    password: string,
    { address }: Source,
  ): Promise<boolean> {
    const { addressLimits, hasher } = this.deps;
    await addressLimits.requireRoom('failedSignInsPerAddress', address);
    // Counted before the hash, so parallel guesses cannot outrun the limit; and only when their
    // turn comes, so a crowd of correct sign-ins from one address does not use it up while waiting.
    return hasher.inTurn(async (matches) => {
      const refund = await addressLimits.spend('failedSignInsPerAddress', address);
      const correct = await matches(user?.passwordHash ?? null, password);
      if (correct) await refund();
      return correct;
    });
  }

  private openLogin(checked: UserRow, kind: LoginKind, source: Source): Promise<SignedIn> {
    const { db, clock, users, logins } = this.deps;
    return db.write(async (tx) => {
      // Read again: staff may have acted while the password was being hashed.
      const user = await users.lock(tx, checked.id);
      if (user.passwordHash !== checked.passwordHash) throw wrongNameOrPassword();
      const ban = (await users.byId(user.id, tx))?.ban;
      if (ban) throw bannedError(ban, clock.now());
      if (user.mustResetPassword) {
        throw new AppError(
          'PASSWORD_RESET_REQUIRED',
          'Staff have reset this password. Set a new one with the link they give you.',
        );
      }
      if (kind === 'console' && !isStaff(user.role)) {
        throw new AppError(
          'PERMISSION_DENIED',
          'The console is for staff. Players sign in at /play.',
        );
      }
      return logins.open(tx, user, kind, source.address);
    });
  }
}
