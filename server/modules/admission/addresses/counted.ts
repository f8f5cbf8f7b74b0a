import { eq, inArray, isNull, or, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../../../db/database.ts';

/** Leaves out the rows of imports that are unfinished or removed. */
export function counted({ read, tables }: Database): SQL | undefined {
  const { addressBans: bans, addressImports: imports } = tables;
  const active = read.select({ id: imports.id }).from(imports).where(eq(imports.status, 'active'));
  // As an expression, so that SQLite filters by it and keeps to the index of the list's order.
  const importId = sql`coalesce(${bans.importId}, '')`;
  return or(isNull(bans.importId), inArray(importId, active));
}
