import { eq, lt, type SQL } from 'drizzle-orm';
import { DAY, HOUR } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { anyOf, cites, sweep } from '../../../db/sweep.ts';
import type { Needs } from '../services.ts';
import { isModerated } from './moderated.ts';

/** Removes games that ended more than `gameRetentionDays` ago, unless staff may need them. */
export class GameRetention implements Lifecycle {
  private stopped = false;

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'settings'>) {}

  start(): void {
    const { db, jobs } = this.deps;
    jobs.every('prune games', HOUR, () =>
      sweep<string>(db, {
        key: db.tables.games.id,
        old: () => this.old(),
        kept: () => this.kept(),
        remove: (tx, id) => this.remove(tx, id),
      }),
    );
  }

  async stop(): Promise<void> {
    this.stopped = true;
  }

  private old(): SQL | null {
    const { db, clock, settings } = this.deps;
    const days = settings.current.gameRetentionDays;
    if (days === null || this.stopped) return null;
    return lt(db.tables.games.endedAt, clock.now() - days * DAY);
  }

  private kept(): SQL {
    const { db } = this.deps;
    const { games, gameSeats, reports, auditEntries } = db.tables;
    return anyOf(
      cites(db, reports.gameId, games.id),
      cites(db, auditEntries.targetId, games.id),
      cites(db, gameSeats.gameId, games.id, isModerated(this.deps, gameSeats.userId)),
    );
  }

  private async remove(tx: Transaction, id: string): Promise<void> {
    const { games, gameSeats, gameMoves } = this.deps.db.tables;
    for (const table of [gameMoves, gameSeats]) await tx.delete(table).where(eq(table.gameId, id));
    await tx.delete(games).where(eq(games.id, id));
  }
}
