import { type Column, getTableColumns, type Table } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';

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
