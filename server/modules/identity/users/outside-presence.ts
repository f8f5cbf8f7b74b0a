import { count, eq, gt, inArray, lte, type SQL } from 'drizzle-orm';
import { HOUR, MINUTE } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { prune } from '../../../db/prune.ts';
import type { Needs } from '../services.ts';

/** A game server that has crashed says no goodbyes. */
const ONLINE_FOR_MS = 3 * MINUTE;

/** Who is playing on a studio's own servers, as far as those have said. */
export class OutsidePresence implements Lifecycle {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'lastSeen' | 'personalData'>) {
    const { outsidePlayers } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) =>
      tx.delete(outsidePlayers).where(eq(outsidePlayers.userId, id)),
    );
  }

  async arrived(tx: Transaction, userIds: string[]): Promise<void> {
    if (userIds.length === 0) return;
    const { db, clock, lastSeen } = this.deps;
    const { outsidePlayers } = db.tables;
    const onlineUntil = clock.now() + ONLINE_FOR_MS;
    // In one order, so that two servers' lists cannot deadlock.
    const rows = [...new Set(userIds)].sort().map((userId) => ({ userId, onlineUntil }));
    await tx
      .insert(outsidePlayers)
      .values(rows)
      .onConflictDoUpdate({ target: outsidePlayers.userId, set: { onlineUntil } });
    for (const userId of userIds) lastSeen.touch(userId);
  }

  async left(tx: Transaction, userIds: string[]): Promise<void> {
    const { outsidePlayers } = this.deps.db.tables;
    if (userIds.length > 0)
      await tx.delete(outsidePlayers).where(inArray(outsidePlayers.userId, userIds));
  }

  /** A query for the ids of those who are online. */
  onlineIds(): SQL {
    const { scan, tables } = this.deps.db;
    const { outsidePlayers } = tables;
    return scan
      .select({ id: outsidePlayers.userId })
      .from(outsidePlayers)
      .where(this.isFresh())
      .getSQL();
  }

  async total(): Promise<number> {
    const { read, tables } = this.deps.db;
    const [found] = await read
      .select({ total: count() })
      .from(tables.outsidePlayers)
      .where(this.isFresh());
    return found?.total ?? 0;
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { userId, onlineUntil } = db.tables.outsidePlayers;
    jobs.every('prune outside players', HOUR, () =>
      prune(db, userId, lte(onlineUntil, clock.now())),
    );
  }

  private isFresh(): SQL {
    return gt(this.deps.db.tables.outsidePlayers.onlineUntil, this.deps.clock.now());
  }
}
