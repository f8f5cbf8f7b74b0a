import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, eq, exists, gt, inArray, not, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Database, Transaction } from './database.ts';

const ROWS_A_PAGE = 100;

export interface Sweep<Key> {
  /** A unique column. The sweep follows it, so it meets each kept row once. */
  key: PgColumn;
  /** A cheap test of the row alone, asked for afresh at each step. `null` ends the sweep. */
  old(): SQL | null;
  /** What keeps an old row. */
  kept(): SQL;
  /** Narrows a page by what is too slow to ask inside a transaction. */
  narrow?(keys: Key[]): Promise<Key[]>;
  /** Deletes the row, which is locked, with all that belongs to it. */
  remove(tx: Transaction, key: Key): Promise<void>;
}

/** Whether any row holds `value` in `column`. */
export function cites(db: Database, column: PgColumn, value: PgColumn, also?: SQL): SQL {
  const where = and(eq(column, value), also);
  return exists(db.read.select({ one: sql`1` }).from(column.table).where(where));
}

export function anyOf(...tests: SQL[]): SQL {
  return sql`(${sql.join(tests, sql` or `)})`;
}

/** `prune` for rows that own others: one row a transaction, letting sockets be served between them. */
export async function sweep<Key>(db: Database, job: Sweep<Key>): Promise<void> {
  const { key } = job;
  const page = async (where: SQL | undefined): Promise<Key[]> => {
    const query = db.scan.select({ key }).from(key.table).where(where);
    return (await query.orderBy(asc(key)).limit(ROWS_A_PAGE)).map((row) => row.key as Key);
  };
  const removeIfStillDue = async (tx: Transaction, one: Key, old: SQL): Promise<void> => {
    const row = (where?: SQL) =>
      tx
        .select({ key })
        .from(key.table)
        .where(and(eq(key, one), where));
    // The test is a statement of its own, so that it sees what committed while the lock was awaited.
    if (db.dialect === 'postgres') await row().for('update');
    if ((await row(and(old, not(job.kept())))).length > 0) await job.remove(tx, one);
  };

  let after: SQL | undefined;
  for (let old = job.old(); old !== null; old = job.old()) {
    const keys = await page(and(after, old));
    if (keys.length === 0) return;
    after = gt(key, keys.at(-1));
    const due = await page(and(inArray(key, keys), not(job.kept())));
    for (const one of (await job.narrow?.(due)) ?? due) {
      const stillOld = job.old();
      if (stillOld === null) return;
      await db.write((tx) => removeIfStillDue(tx, one, stillOld), { bulk: true });
      await nextTurn();
    }
    await nextTurn();
  }
}
