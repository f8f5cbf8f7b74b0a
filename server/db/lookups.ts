import DataLoader from 'dataloader';
import { eq, getTableName, inArray, type SQL, sql } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Reader } from './database.ts';
import { prepared } from './prepared.ts';

type Key = string | number;

export type Lookup<Row> = (from: Reader, key: Key) => Promise<Row[]>;

interface Query<Row> extends PromiseLike<Row[]> {
  prepare(name: string): { execute(values: Record<string, unknown>): Promise<Row[]> };
}

/**
 * Finds the rows that have one value in a column. Calls that are made together share a query, so
 * code that is written for one row can serve a page of them.
 */
export function lookup<Row>(
  name: string,
  column: PgColumn,
  select: (from: Reader, hasKey: SQL) => Query<Row>,
  keyOf: (row: Row) => unknown,
): Lookup<Row> {
  const one = prepared(name, (from: Reader) => select(from, eq(column, sql.placeholder('key'))));
  const many = async (from: Reader, keys: readonly Key[]): Promise<Row[][]> => {
    const found = new Map<unknown, Row[]>(keys.map((key) => [key, []]));
    const rows = await (found.size === 1
      ? one(from, { key: keys[0] })
      : select(from, inArray(column, [...found.keys()])));
    for (const row of rows) found.get(keyOf(row))?.push(row);
    return keys.map((key) => found.get(key) ?? []);
  };
  const loaders = new WeakMap<Reader, DataLoader<Key, Row[]>>();
  return (from, key) => {
    const loader =
      loaders.get(from) ??
      new DataLoader<Key, Row[]>((keys) => many(from, keys), { cache: false, maxBatchSize: 500 });
    loaders.set(from, loader);
    return loader.load(key);
  };
}

const rowsById = new WeakMap<PgTable, Lookup<object>>();

export async function rowById<Table extends PgTable & { id: PgColumn }>(
  from: Reader,
  table: Table,
  id: string,
): Promise<Table['$inferSelect'] | undefined> {
  const byId =
    rowsById.get(table) ??
    lookup<object>(
      `${getTableName(table)}_row`,
      table.id,
      (from, hasId) =>
        from
          .select()
          .from(table as PgTable)
          .where(hasId),
      (row) => Reflect.get(row, 'id'),
    );
  rowsById.set(table, byId);
  return (await byId(from, id))[0] as Table['$inferSelect'] | undefined;
}
