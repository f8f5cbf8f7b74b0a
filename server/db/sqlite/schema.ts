import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { defineTables, type Tables } from '../schema.ts';
import type { Kit } from '../tables/kit.ts';

const kit: Record<keyof Kit, unknown> = {
  table: sqliteTable,
  index,
  uniqueIndex,
  text: () => text(),
  integer: () => integer(),
  flag: () => integer({ mode: 'boolean' }),
  json: () => text({ mode: 'json' }),
  serial: () => integer().primaryKey({ autoIncrement: true }),
};

export const sqliteTables: Tables = defineTables(kit as Kit);
