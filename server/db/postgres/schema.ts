import {
  bigint,
  bigserial,
  boolean,
  customType,
  index,
  pgTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import { defineTables, type Tables } from '../schema.ts';
import type { Kit } from '../tables/kit.ts';

const jsonText = customType<{ data: unknown; driverData: string }>({
  dataType: () => 'text',
  toDriver: (value) => JSON.stringify(value),
  fromDriver: (stored) => JSON.parse(stored),
});

const kit: Record<keyof Kit, unknown> = {
  table: pgTable,
  index,
  uniqueIndex,
  text: () => text(),
  integer: () => bigint({ mode: 'number' }),
  flag: () => boolean(),
  json: () => jsonText(),
  serial: () => bigserial({ mode: 'number' }).primaryKey(),
};

export const postgresTables: Tables = defineTables(kit as Kit);
