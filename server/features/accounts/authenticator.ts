import { eq, sql } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import { can, isStaff, lowerRole, type Role } from '../../../shared/permissions.ts';
import type { Database } from '../../db/database.ts';
import type { LoginKind } from '../../db/tables/accounts.ts';
import type { Actor } from '../audit/actor.ts';
import { banFacts, banInForce, bannedError } from '../bans/ban-state.ts';
import type { Needs } from '../services.ts';
import type { Source } from '../source.ts';
import { requireNoSharedGame } from './shared-game.ts';
import type { Claims } from './tokens.ts';

/** A login that was good when it was last checked. */
export interface Session {
  userId: string;
  username: string;
  /** What this login acts as, which can be lower than the account's role. */
  role: Role;
  loginId: string;
  kind: LoginKind;
  expiresAt: number;
  /** In the past when the account is not muted. */
  mutedUntil: number;
  hasNotices: boolean;
  /** Staff whose powers wait for TOTP. Until then `role` is `player`. */
  needsTotp: boolean;
  /** The admin behind an impersonation, which may only look. */
  impersonator: Session | null;
}

export function actorOf({ userId, username, role }: Session, { address }: Source): Actor {
  return { type: 'user', id: userId, name: username, role, address };
}

export function requireWritable({ impersonator }: Session): void {
  if (impersonator) throw new AppError('PERMISSION_DENIED', 'Seeing as a player is read-only.');
}

/** What a caller shows: a token, or the login of the socket that the call came over. */
export type Credential =
  { via: 'bearer' | 'cookie'; token: string } | { via: 'socket'; loginId: string } | null;

/** A token's claims, or just the login of a socket whose token was checked when it opened. */
export type LoginClaims = Pick<Claims, 'loginId'> & Partial<Claims>;

function prepareLookup({ read, tables }: Database) {
  const { logins, users, bans } = tables;
  return read
    .select({
      userId: logins.userId,
      kind: logins.kind,
      grantedRole: logins.grantedRole,
      expiresAt: logins.expiresAt,
      revokedFor: logins.revokedFor,
      secondFactor: logins.secondFactor,
      parentLoginId: logins.parentLoginId,
      username: users.username,
      role: users.role,
      mutedUntil: users.mutedUntil,
      hasNotices: users.hasNotices,
      ban: banFacts(bans),
    })
    .from(logins)
    .innerJoin(users, eq(users.id, logins.userId))
    .leftJoin(bans, banInForce(bans, logins.userId, sql.placeholder('now')))
    .where(eq(logins.id, sql.placeholder('loginId')))
    .prepare('login_by_id');
}

function loginEnded(): AppError {
  return new AppError('SESSION_REVOKED', 'This login has ended. Sign in again.');
}

function tokenExpired(): AppError {
  return new AppError('AUTH_FAILED', 'This token has expired. Sign in again.');
}

/** Admission check 3, and the same for every API call. Nothing here is cached. */
export class Authenticator {
  private readonly lookup: ReturnType<typeof prepareLookup>;

  constructor(private readonly deps: Needs<'db' | 'clock' | 'keys' | 'tokens' | 'settings'>) {
    this.lookup = prepareLookup(deps.db);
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

  async authenticate(claims: LoginClaims): Promise<Session> {
    const now = this.deps.clock.now();
    const { loginId, expiresAt: tokenExpiresAt = Infinity } = claims;
    const [login] = await this.lookup.execute({ loginId, now });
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
      loginId,
      kind: login.kind,
      expiresAt: login.expiresAt,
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
