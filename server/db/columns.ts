import { type Column, getTableColumns, type Table } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { Upsert, Writer } from './database.ts';

export interface StoredColumn {
  key: string;
  name: string;
  column: Column;
}

export function storedColumns(table: Table): StoredColumn[] {
  return Object.entries(getTableColumns(table)).map(([key, column]) => ({
    key,
    name: toSnakeCase(key),
    column,
  }));
}

/** What the driver is given for one field of a row. */
export function driverValue({ key, column }: StoredColumn, row: object): unknown {
  const value: unknown = Reflect.get(row, key) ?? column.default ?? null;
  return value === null ? null : column.mapToDriverValue(value);
}

export function conflictClause(upsert: Upsert | undefined): string {
  if (upsert === undefined) return '';
  const quoted = (key: string): string => `"${toSnakeCase(key)}"`;
  const refreshed = quoted(upsert.refresh);
  return ` on conflict (${upsert.unique.map(quoted)}) do update set ${refreshed} = excluded.${refreshed}`;
}

export type Queries = Omit<Writer, 'lock' | 'insertMany'>;

/** A drizzle handle's query builders, as functions that can be passed on without it. */
export function bindQueries(db: Queries): Queries {
  return {
    select: db.select.bind(db),
    selectDistinct: db.selectDistinct.bind(db),
    insert: db.insert.bind(db),
    update: db.update.bind(db),
    delete: db.delete.bind(db),
  };
}
