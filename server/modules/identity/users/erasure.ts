import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, eq, gt, isNotNull } from 'drizzle-orm';
import { MINUTE, SECOND } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Lifecycle, Outcome, Session, Source } from '../../../core/index.ts';
import { SYSTEM_ACTOR } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { MetaValue } from '../../../db/meta.ts';
import { prune } from '../../../db/prune.ts';
import type { Services } from '../services.ts';
import { eraseSelf } from './actions.ts';
import { emailFields } from './email-keys.ts';
import { erasedName } from './made-up-names.ts';
import type { UserRow } from './users.ts';

const SWEEP_MS = 30 * SECOND;
/** Other nodes may hold events about the account for a while, when the database was away. */
const SWEPT_FOR_MS = 10 * MINUTE;

/** Removes a person from an account. The row stays, nameless, for the games and entries that cite it. */
export class Erasure implements Lifecycle {
  constructor(private readonly deps: Services) {}

  async eraseOwn(session: Session, password: string | undefined, source: Source): Promise<void> {
    const { users, passwords } = this.deps;
    if ((await users.byId(session.userId))?.user.passwordHash) {
      if (password === undefined) throw invalidInput('password', 'is needed to erase this account');
      await passwords.confirm(session, password, source, 'password');
    }
    await eraseSelf.run(this.deps, SYSTEM_ACTOR, { userId: session.userId });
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

  async removeFrom(tx: Transaction, user: UserRow): Promise<Outcome<void>> {
    const { clock, jobs, users, logins, personalData, auditChain, events, signInAttempts } =
      this.deps;
    const changes = await personalData.erase(tx, user);
    await logins.revokeAll(tx, user.id, 'erasure');
    await auditChain.forget(tx, 'actor', user.id);
    await auditChain.forget(tx, 'target', user.id);
    const username = erasedName(user.id);
    await users.update(tx, user, {
      username,
      // With a colon, which no name may hold, so it can neither be taken nor signed in to.
      usernameKey: `${username}:${user.seq}`,
      ...emailFields(null),
      passwordHash: null,
      guestHash: null,
      externalId: null,
      mustResetPassword: false,
      // A mute in force stays, for `BanMarks` to pass on.
      mutedUntil: user.mutedUntil > clock.now() ? user.mutedUntil : 0,
      hasNotices: false,
      role: 'player',
      profileId: null,
      lastSeenAt: null,
      erasedAt: clock.now(),
    });
    return {
      target: { type: 'user', id: user.id, name: username },
      state: { old: { erased: false }, new: { erased: true } },
      changes,
      // After the sockets have closed, which makes events of its own.
      result: () =>
        jobs.run('finish erasure', async () => {
          await Promise.all([events.flush(), signInAttempts.flush()]);
          await this.removeTelemetry(user.id);
        }),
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
