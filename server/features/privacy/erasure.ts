import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, eq, gt, isNotNull } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import { isStaff } from '../../../shared/permissions.ts';
import type { UserActionInput } from '../../../shared/schemas/users.ts';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Transaction } from '../../db/database.ts';
import { MetaValue } from '../../db/meta.ts';
import { prune } from '../../db/prune.ts';
import type { Session } from '../accounts/authenticator.ts';
import { requireNotErased, type UserRow } from '../accounts/users.ts';
import { type Actor, SYSTEM_ACTOR } from '../audit/actor.ts';
import { type Outcome, requireRank } from '../audit/staff-actions.ts';
import { bannedError } from '../bans/ban-state.ts';
import type { Lifecycle, Needs } from '../services.ts';
import type { Source } from '../source.ts';

const SWEEP_MS = 30 * SECOND;
/** Other nodes may hold events about the account for a while, when the database was away. */
const SWEPT_FOR_MS = 10 * MINUTE;

/** Removes a person from an account. The row stays, nameless, for the games and entries that cite it. */
export class Erasure implements Lifecycle {
  constructor(
    private readonly deps: Needs<
      | 'db'
      | 'clock'
      | 'jobs'
      | 'staff'
      | 'users'
      | 'roles'
      | 'passwords'
      | 'logins'
      | 'personalData'
      | 'auditChain'
      | 'events'
      | 'signInAttempts'
    >,
  ) {}

  async erase(actor: Actor, { userId, reason }: UserActionInput): Promise<void> {
    const { staff, users, roles } = this.deps;
    await staff.run(actor, 'users.erase', async (tx) => {
      const user = await users.lock(tx, userId);
      await roles.requireAnotherAdmin(tx, user);
      requireRank(actor, 'users.erase', user);
      return { ...(await this.removeFrom(tx, user)), reason };
    });
  }

  /** The actor is the system, because an entry by the player would name them again. */
  async eraseOwn(session: Session, password: string | undefined, source: Source): Promise<void> {
    const { clock, staff, users, roles, passwords } = this.deps;
    if ((await users.byId(session.userId))?.user.passwordHash) {
      if (password === undefined) throw invalidInput('password', 'is needed to erase this account');
      await passwords.confirm(session, password, source, 'password');
    }
    await staff.run(SYSTEM_ACTOR, 'users.erase', async (tx) => {
      const user = await users.lock(tx, session.userId);
      const ban = (await users.byId(user.id, tx))?.ban;
      if (ban) throw bannedError(ban, clock.now());
      await roles.requireAnotherAdmin(tx, user);
      // It would take their name off all that they did as staff.
      if (isStaff(user.role))
        throw new AppError('PERMISSION_DENIED', 'A staff account is erased by an admin.');
      return { ...(await this.removeFrom(tx, user)), reason: 'Erased by its owner' };
    });
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { users } = db.tables;
    // Stored, so that a start finishes what a crash cut short without visiting every erased account.
    const finishedUpTo = new MetaValue<number>(db, 'erasures_finished');
    jobs.every('finish erasures', SWEEP_MS, async () => {
      const since = (await finishedUpTo.get()) ?? 0;
      const next = clock.now() - SWEPT_FOR_MS;
      const erased = await db.scan
        .select({ id: users.id })
        .from(users)
        .where(and(isNotNull(users.erasedAt), gt(users.erasedAt, since)));
      for (const { id } of erased) {
        await this.removeTelemetry(id);
        await nextTurn();
      }
      if (erased.length > 0) await db.write((tx) => finishedUpTo.set(tx, next));
    });
  }

  private async removeFrom(tx: Transaction, user: UserRow): Promise<Outcome<void>> {
    const { clock, jobs, users, logins, personalData, auditChain, events, signInAttempts } =
      this.deps;
    requireNotErased(user);
    const changes = await personalData.erase(tx, user);
    await logins.revokeAll(tx, user.id, 'erasure');
    await auditChain.forget(tx, 'actor', user.id);
    await auditChain.forget(tx, 'target', user.id);
    const username = `erased-${user.id.slice(-6)}`;
    await users.update(tx, user, {
      username,
      // With a colon, which no name may hold, so it can neither be taken nor signed in to.
      usernameKey: `${username}:${user.seq}`,
      email: null,
      emailKey: null,
      emailVerified: false,
      passwordHash: null,
      guestHash: null,
      externalId: null,
      mustResetPassword: false,
      // A mute in force stays, for `BanMarks` to pass on.
      mutedUntil: user.mutedUntil > clock.now() ? user.mutedUntil : 0,
      hasNotices: false,
      role: 'player',
      lastSeenAt: null,
      erasedAt: clock.now(),
    });
    return {
      action: 'user.erase',
      target: { type: 'user', id: user.id, name: username },
      changes,
      // After the sockets have closed, which makes events of its own.
      afterwards: () =>
        jobs.run('finish erasure', async () => {
          await Promise.all([events.flush(), signInAttempts.flush()]);
          await this.removeTelemetry(user.id);
        }),
      result: undefined,
    };
  }

  /** There may be much of it, so it goes in small steps after the erasure itself. */
  private async removeTelemetry(userId: string): Promise<void> {
    const { db } = this.deps;
    const { footprints } = db.tables;
    await prune(db, footprints.userId, eq(footprints.userId, userId));
    for (const table of [db.tables.securityEvents, db.tables.signInAttempts])
      await prune(db, table.seq, eq(table.userId, userId));
  }
}
