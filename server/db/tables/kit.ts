import type { IsPrimaryKey, NotNull } from 'drizzle-orm';
import type {
  index,
  PgBigInt53BuilderInitial,
  PgBigSerial53BuilderInitial,
  PgBooleanBuilderInitial,
  PgJsonBuilderInitial,
  PgTextBuilderInitial,
  pgTable,
  uniqueIndex,
} from 'drizzle-orm/pg-core';

type TextColumn = PgTextBuilderInitial<'', [string, ...string[]]>;

/**
 * The column types that both databases have. Tables are written once with these, typed as
 * PostgreSQL's; `sqlite/schema.ts` and `postgres/schema.ts` each supply their own builders.
 */
export interface Kit {
  table: typeof pgTable;
  index: typeof index;
  uniqueIndex: typeof uniqueIndex;
  text(): TextColumn;
  /** Counts, and times in epoch milliseconds. */
  integer(): PgBigInt53BuilderInitial<''>;
  flag(): PgBooleanBuilderInitial<''>;
  /** Stored as text in both, so that key order survives. Give it a `$type`. */
  json(): PgJsonBuilderInitial<''>;
  /** A primary key that the database counts up and never reuses. */
  serial(): IsPrimaryKey<NotNull<PgBigSerial53BuilderInitial<''>>>;
}
