import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, inArray, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Database } from './database.ts';

const ROWS_A_STEP = 100;
const STEPS_A_RUN = 5000;

/** Deletes matching rows in small transactions, letting sockets be served between them. */
export async function prune(db: Database, key: PgColumn, where: SQL | undefined): Promise<void> {
  for (let step = 0; step < STEPS_A_RUN; step += 1) {
    const rows = await db.scan.select({ key }).from(key.table).where(where).limit(ROWS_A_STEP);
    if (rows.length === 0) return;
    const keys = rows.map((row) => row.key);
    const stillMatching = and(inArray(key, keys), where);
    await db.write(async (tx) => tx.delete(key.table).where(stillMatching), { bulk: true });
    await nextTurn();
  }
}
