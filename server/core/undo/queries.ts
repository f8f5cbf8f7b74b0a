import { and, eq, gt, max, notExists, sql } from 'drizzle-orm';
import type { Database, Reader } from '../../db/database.ts';
import { lookup } from '../../db/lookups.ts';
import { among } from '../../db/paging.ts';
import { prepared } from '../../db/prepared.ts';

const LATER_ENTRIES_READ = 200;

/** A page of the audit log makes these for each of its entries. */
export function undoQueries({ dialect, tables }: Database) {
  const { auditEntries: entries, undoneEntries: undone } = tables;
  const { targetId, action, actorId, createdAt } = entries;
  return {
    entry: lookup(
      'audit_entry',
      entries.seq,
      (from, hasSeq) => from.select().from(entries).where(hasSeq),
      (row) => row.seq,
    ),
    undone: lookup(
      'undone_entry',
      undone.seq,
      (from, hasSeq) => from.select().from(undone).where(hasSeq),
      (row) => row.seq,
    ),
    /** A target's last entry of each action. It mostly shows that `later` would find nothing. */
    latest: lookup(
      'latest_entries',
      targetId,
      (from, hasTarget) =>
        from
          .select({ targetId, action, seq: max(entries.seq) })
          .from(entries)
          .where(hasTarget)
          .groupBy(targetId, action),
      (row) => row.targetId,
    ),
    later: prepared('later_entries', (from: Reader) =>
      from
        .select({ seq: entries.seq, action, actorId, createdAt })
        .from(entries)
        .where(
          and(
            eq(targetId, sql.placeholder('targetId')),
            among(dialect, action, sql.placeholder('actions')),
            // The sum keeps the planner to the target's index.
            gt(sql`${entries.seq} + 0`, sql.placeholder('seq')),
            notExists(from.select().from(undone).where(eq(undone.seq, entries.seq))),
          ),
        )
        .limit(LATER_ENTRIES_READ),
    ),
  };
}
