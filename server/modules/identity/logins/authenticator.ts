import { eq, sql } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { can, isStaff, lowerRole } from '../../../../shared/permissions.ts';
import type { Credential, Session } from '../../../core/index.ts';
import type { Database, Reader } from '../../../db/database.ts';
import { prepared } from '../../../db/prepared.ts';
import type { Needs } from '../services.ts';
import { banFacts, banInForce, bannedError } from '../users/ban-state.ts';
import { requireNoSharedGame } from './shared-game.ts';
import type { Claims } from './tokens.ts';

/** A token's claims, or just the login of a socket whose token was checked when it opened. */
export type LoginClaims = Pick<Claims, 'loginId'> & Partial<Claims>;

function loginById({ tables }: Database) {
  const { logins, users, bans } = tables;
  return prepared('login_by_id', (from: Reader) =>
    from
      .select({
        userId: logins.userId,
        kind: logins.kind,
        grantedRole: logins.grantedRole,
        expiresAt: logins.expiresAt,
        revokedFor: logins.revokedFor,
        secondFactor: logins.secondFactor,
        parentLoginId: logins.parentLoginId,
        username: users.username,
        joinedAt: users.createdAt,
        role: users.role,
        profileId: users.profileId,
        mutedUntil: users.mutedUntil,
        hasNotices: users.hasNotices,
        ban: banFacts(bans),
      })
      .from(logins)
      .innerJoin(users, eq(users.id, logins.userId))
      .leftJoin(bans, banInForce(bans, logins.userId, sql.placeholder('now')))
      .where(eq(logins.id, sql.placeholder('loginId'))),
  );
}

function loginEnded(): AppError {
  return new AppError('SESSION_REVOKED', 'This login has ended. Sign in again.');
}

function tokenExpired(): AppError {
  return new AppError('AUTH_FAILED', 'This token has expired. Sign in again.');
}

/** Reads the login of a socket or an API call. Nothing here is cached. */
export class Authenticator {
  private readonly byId: ReturnType<typeof loginById>;

  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'keys' | 'tokens' | 'settings' | 'profiles'>,
  ) {
    this.byId = loginById(deps.db);
  }

  /** The login that a credential names, before anything is read from the database. */
  identify(credential: Credential): LoginClaims {
    if (credential?.via === 'socket') return { loginId: credential.loginId };
    return this.claimsOf(credential?.token ?? null);
  }

  claimsOf(token: string | null): Claims {
    if (!token) throw new AppError('AUTH_REQUIRED', 'Sign in first, and send the token.');
    const claims = this.deps.tokens.read(token);
    if (claims === null)
      throw new AppError('AUTH_FAILED', 'This token is not valid. Sign in again.');
    return claims;
  }

  async authenticate(claims: LoginClaims, from: 'read' | 'reserved' = 'read'): Promise<Session> {
    const now = this.deps.clock.now();
    const { loginId, expiresAt: tokenExpiresAt = Infinity } = claims;
    const [login] = await this.byId(this.deps.db[from], { loginId, now });
    // An impersonation never gets the ban's details, which are the player's to act on.
    if (login?.parentLoginId && login.ban)
      throw new AppError('SESSION_REVOKED', 'This player is banned.');
    if (login?.ban && (login.revokedFor ?? 'ban') === 'ban')
      throw bannedError(login.ban, now, this.deps.keys);
    if (login?.revokedFor) throw loginEnded();
    if (tokenExpiresAt <= now) throw tokenExpired();
    if (!login) throw loginEnded();
    if (login.expiresAt <= now)
      throw new AppError('SESSION_REVOKED', 'This login has expired. Sign in again.');
    const role = lowerRole(login.role, login.grantedRole);
    const needsTotp =
      isStaff(role) && !login.secondFactor && this.deps.settings.current.requireStaffTotp;
    return {
      userId: login.userId,
      username: login.username,
      role: needsTotp ? 'player' : role,
      profile:
        role === 'moderator' && login.profileId !== null
          ? await this.deps.profiles.get(login.profileId, this.deps.db[from])
          : null,
      loginId,
      kind: login.kind,
      expiresAt: login.expiresAt,
      joinedAt: login.joinedAt,
      mutedUntil: login.mutedUntil,
      hasNotices: login.hasNotices,
      needsTotp,
      impersonator:
        login.parentLoginId === null
          ? null
          : await this.impersonator(login.parentLoginId, login.userId),
    };
  }

  private async impersonator(loginId: string, playerId: string): Promise<Session> {
    try {
      const admin = await this.authenticate({ loginId });
      if (!can(admin.role, 'users.impersonate'))
        throw new AppError('PERMISSION_DENIED', 'It needs the admin role.');
      await requireNoSharedGame(this.deps.db, admin.userId, playerId);
      return admin;
    } catch (error) {
      if (!(error instanceof AppError)) throw error;
      throw new AppError('SESSION_REVOKED', `Seeing as this player has ended. ${error.message}`);
    }
  }
}
