import { and, eq, gt, notExists, sql } from 'drizzle-orm';
import type { Database, Reader } from '../../db/database.ts';
import { among } from '../../db/paging.ts';
import { prepared } from '../../db/prepared.ts';

const LATER_ENTRIES_READ = 200;

/** A page of the audit log makes these for each of its entries. */
export function undoQueries({ dialect, tables }: Database) {
  const { auditEntries: entries, undoneEntries: undone } = tables;
  const seq = sql.placeholder('seq');
  return {
    entry: prepared('audit_entry', (from: Reader) =>
      from.select().from(entries).where(eq(entries.seq, seq)),
    ),
    undone: prepared('undone_entry', (from: Reader) =>
      from.select().from(undone).where(eq(undone.seq, seq)),
    ),
    later: prepared('later_entries', (from: Reader) =>
      from
        .select()
        .from(entries)
        .where(
          and(
            eq(entries.targetId, sql.placeholder('targetId')),
            among(dialect, entries.action, sql.placeholder('actions')),
            // The sum keeps the planner to the target's index.
            gt(sql`${entries.seq} + 0`, seq),
            notExists(from.select().from(undone).where(eq(undone.seq, entries.seq))),
          ),
        )
        .limit(LATER_ENTRIES_READ),
    ),
  };
}
