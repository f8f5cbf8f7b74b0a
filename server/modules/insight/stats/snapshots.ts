import { and, gte, lt, max, sql, sum } from 'drizzle-orm';
import type { History } from '../../../../shared/schemas/stats.ts';
import { DAY, HOUR, MINUTE, SECOND, toIso } from '../../../../shared/time.ts';
import type { StatsRange } from '../../../../shared/vocabulary.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { prune } from '../../../db/prune.ts';
import type { Needs } from '../services.ts';

export const SNAPSHOT_PERIOD_MS = 5 * MINUTE;
const KEPT_MS = 31 * DAY;

const RANGES: Record<StatsRange, { spanMs: number; stepMs: number }> = {
  '24h': { spanMs: DAY, stepMs: 30 * MINUTE },
  '7d': { spanMs: 7 * DAY, stepMs: 3 * HOUR },
  '30d': { spanMs: 30 * DAY, stepMs: 12 * HOUR },
};

export function roundDown(time: number, stepMs: number): number {
  return time - (time % stepMs);
}

/** The stored past of the dashboard's charts. */
export class Snapshots implements Lifecycle {
  private lastTaken = 0;

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'stats'>) {}

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { at } = db.tables.statsSnapshots;
    // Not at once: after a restart the players need a moment to come back.
    jobs.every('take a snapshot', MINUTE, () => this.take());
    jobs.every('prune snapshots', HOUR, () => prune(db, at, lt(at, clock.now() - KEPT_MS)));
  }

  async history(range: StatsRange): Promise<History> {
    const { db, clock } = this.deps;
    const { statsSnapshots: snapshots } = db.tables;
    const { spanMs, stepMs } = RANGES[range];
    const to = roundDown(clock.now() - SNAPSHOT_PERIOD_MS, stepMs) + stepMs;
    const from = to - spanMs;
    // A literal, because PostgreSQL does not take two parameters for one expression.
    const step = sql`${snapshots.at} - ${snapshots.at} % ${sql.raw(String(stepMs))}`;
    const points = await db.scan
      .select({
        at: sql`${step}`.mapWith(Number),
        online: max(snapshots.online).mapWith(Number),
        activeGames: max(snapshots.activeGames).mapWith(Number),
        signUps: sum(snapshots.signUps).mapWith(Number),
        gameEvents: sum(snapshots.gameEvents).mapWith(Number),
      })
      .from(snapshots)
      .where(and(gte(snapshots.at, from), lt(snapshots.at, to)))
      .groupBy(step)
      .orderBy(step);
    return {
      from: toIso(from),
      to: toIso(to),
      stepSeconds: stepMs / SECOND,
      points: points.map((point) => ({ ...point, at: toIso(point.at) })),
    };
  }

  /** Every node offers the period that has just ended, and the first one's row is kept. */
  private async take(): Promise<void> {
    const { db, clock, stats } = this.deps;
    const end = roundDown(clock.now(), SNAPSHOT_PERIOD_MS);
    if (end === this.lastTaken) return;
    const snapshot = await stats.snapshot(end - SNAPSHOT_PERIOD_MS, end);
    await db.write(async (tx) =>
      tx.insert(db.tables.statsSnapshots).values(snapshot).onConflictDoNothing(),
    );
    this.lastTaken = end;
  }
}
