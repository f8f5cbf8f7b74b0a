import { and, desc, eq, inArray, isNull, lt, ne, notExists } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { outranks, ROLES, type Role } from '../../../../shared/permissions.ts';
import type { AuthStatus, Refreshed, SignedIn } from '../../../../shared/schemas/auth.ts';
import { DAY, HOUR, MINUTE, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import type { Credential, Lifecycle, Session, Source } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { prune } from '../../../db/prune.ts';
import type { LoginKind, RevocationCause } from '../../../db/tables/accounts.ts';
import type { Services } from '../services.ts';
import { banInForce } from '../users/ban-state.ts';
import type { UserRow } from '../users/users.ts';

export const LOGIN_LIFETIME_MS: Record<LoginKind, number> = {
  game: 30 * DAY,
  console: 12 * HOUR,
  impersonation: 15 * MINUTE,
};

const LOGINS_AN_ACCOUNT = 100;

export interface LoginEvidence {
  deviceId?: string;
  secondFactor?: boolean;
}

/** Opens, extends and ends the logins that tokens name. */
export class Logins implements Lifecycle {
  constructor(private readonly deps: Services) {}

  /** `user` is locked or new in `tx`, and the caller has seen that it is not banned. No address, no pass. */
  async open(
    tx: Transaction,
    user: UserRow,
    kind: LoginKind,
    address: string | null,
    { deviceId, secondFactor }: LoginEvidence = {},
  ): Promise<SignedIn> {
    const { db, clock, tokens, passes, users, lockout, footprints } = this.deps;
    const now = clock.now();
    const login = {
      id: newId(),
      userId: user.id,
      kind,
      grantedRole: user.role,
      secondFactor,
      createdAt: now,
      expiresAt: now + LOGIN_LIFETIME_MS[kind],
    };
    await tx.insertMany(db.tables.logins, [login]);
    await this.dropOldest(tx, user.id);
    if (address !== null) await lockout.succeeded(tx, user.id, address);
    await footprints.note(tx, user.id, address, deviceId);
    return {
      token: tokens.sign({ userId: user.id, loginId: login.id, expiresAt: login.expiresAt }),
      pass: address === null ? '' : passes.issue(user.id, address),
      user: users.present({ user: await users.update(tx, user, { lastSeenAt: now }), ban: null }),
    };
  }

  async refresh(session: Session, { address }: Source): Promise<Refreshed> {
    const { db, clock, tokens, passes, lastSeen } = this.deps;
    const { logins } = db.tables;
    if (session.kind !== 'game') {
      throw new AppError(
        'PERMISSION_DENIED',
        'This kind of login cannot be extended. Sign in again.',
      );
    }
    lastSeen.touch(session.userId);
    const expiresAt = clock.now() + LOGIN_LIFETIME_MS.game;
    await db.write(async (tx) =>
      tx.update(logins).set({ expiresAt }).where(eq(logins.id, session.loginId)),
    );
    return {
      token: tokens.sign({ ...session, expiresAt }),
      pass: passes.issue(session.userId, address),
    };
  }

  async signOut({ userId, loginId }: Session): Promise<void> {
    const { db, changes } = this.deps;
    const { logins } = db.tables;
    await db.write(async (tx) => {
      await tx.update(logins).set({ revokedFor: 'sign_out' }).where(eq(logins.id, loginId));
      await changes.record(tx, { type: 'account', userId });
    });
  }

  /** The caller records an `account` change, which closes the sockets. */
  async revokeAll(
    tx: Transaction,
    userId: string,
    cause: RevocationCause,
    keepLoginId = '',
  ): Promise<void> {
    const { logins } = this.deps.db.tables;
    // A token that an earlier ban ended must not learn of a later ban, or appeal against it.
    await tx
      .update(logins)
      .set({ revokedFor: 'sign_out' })
      .where(and(eq(logins.userId, userId), eq(logins.revokedFor, 'ban')));
    await tx
      .update(logins)
      .set({ revokedFor: cause })
      .where(and(eq(logins.userId, userId), isNull(logins.revokedFor), ne(logins.id, keepLoginId)));
  }

  /** After a demotion, so that a later promotion does not wake the powers of older logins. */
  async limitTo(tx: Transaction, userId: string, role: Role): Promise<void> {
    const { logins } = this.deps.db.tables;
    const higher = ROLES.filter((other) => outranks(other, role));
    await tx
      .update(logins)
      .set({ grantedRole: role })
      .where(and(eq(logins.userId, userId), inArray(logins.grantedRole, higher)));
  }

  async describe(credential: Credential): Promise<AuthStatus['login']> {
    const { authenticator, users } = this.deps;
    try {
      const session = await authenticator.authenticate(authenticator.identify(credential));
      return {
        user: await users.get(session.userId),
        role: session.role,
        profile: session.profile,
        expiresAt: toIso(session.expiresAt),
        needsTotp: session.needsTotp,
        impersonatedBy: session.impersonator?.username ?? null,
      };
    } catch (error) {
      if (error instanceof AppError) return null;
      throw error;
    }
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { logins, bans } = db.tables;
    // A banned player's logins stay, so that their token keeps answering with the reason.
    jobs.every('prune logins', HOUR, () => {
      const ban = db.read
        .select({ id: bans.id })
        .from(bans)
        .where(banInForce(bans, logins.userId, clock.now()));
      return prune(
        db,
        logins.id,
        and(lt(logins.expiresAt, clock.now() - 30 * DAY), notExists(ban)),
      );
    });
  }

  /** A guest or a backend can sign in as often as it likes at no cost, so the rows need a bound. */
  private async dropOldest(tx: Transaction, userId: string): Promise<void> {
    const { logins } = this.deps.db.tables;
    const oldest = await tx
      .select({ id: logins.id })
      .from(logins)
      .where(eq(logins.userId, userId))
      .orderBy(desc(logins.expiresAt), desc(logins.id))
      .limit(LOGINS_AN_ACCOUNT)
      .offset(LOGINS_AN_ACCOUNT);
    if (oldest.length === 0) return;
    await tx.delete(logins).where(
      inArray(
        logins.id,
        oldest.map(({ id }) => id),
      ),
    );
    await this.deps.changes.record(tx, { type: 'account', userId });
  }
}
