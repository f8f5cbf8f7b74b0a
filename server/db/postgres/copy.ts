import { count, getTableName, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { OperatorError } from '../../base/operator-error.ts';
import { storedColumns } from '../columns.ts';
import type { Database, Reader, Writer } from '../database.ts';
import type { Tables } from '../schema.ts';
import { applyMigrations, inLongTransaction, VERSION_TABLE } from './migrate.ts';
import { postgresTables } from './schema.ts';
import { isSerial, writerOn } from './writer.ts';

export interface CopyHooks {
  progress(table: string, copied: number, total: number): void;
  /** Sees the copy before it is committed. If this throws, the target stays as it was. */
  check(copy: Pick<Database, 'read' | 'tables'>): Promise<void>;
}

const BATCH = 2000;

async function countRows(from: Reader, table: PgTable): Promise<number> {
  const [counted] = await from.select({ rows: count() }).from(table);
  return counted?.rows ?? 0;
}

async function requireEmpty(client: pg.Client): Promise<void> {
  const ours = Object.values(postgresTables).map(getTableName) as string[];
  const { rows } = await client.query(
    'select tablename from pg_tables where schemaname = current_schema() and tablename <> $1',
    [VERSION_TABLE],
  );
  for (const { tablename } of rows) {
    const used =
      !ours.includes(tablename) ||
      (await client.query(`select from ${pg.escapeIdentifier(tablename)} limit 1`)).rowCount;
    if (used)
      throw new OperatorError(
        `The target database is not empty (table ${tablename}). Copy into a new, empty one.`,
      );
  }
}

async function copyTable(
  source: Reader,
  from: PgTable,
  target: Writer,
  to: PgTable,
  hooks: CopyHooks,
): Promise<number> {
  const name = getTableName(to);
  const total = await countRows(source, from);
  let copied = 0;
  let after = Number.MIN_SAFE_INTEGER;
  do {
    const batch = await source
      .select({ row: from, position: sql<number>`rowid` })
      .from(from)
      .where(sql`rowid > ${after}`)
      .orderBy(sql`rowid`)
      .limit(BATCH);
    await target.insertMany(
      to,
      batch.map(({ row }) => row),
    );
    copied += batch.length;
    hooks.progress(name, copied, total);
    after = batch.at(-1)?.position ?? Infinity;
  } while (copied < total && after !== Infinity);

  const arrived = await countRows(target, to);
  if (arrived !== total)
    throw new OperatorError(
      `Table ${name} has ${total} rows, but ${arrived} arrived. Nothing was kept.`,
    );
  return total;
}

/** Copies every table of a SQLite database, in one transaction. Returns the number of rows. */
export function copyToPostgres(source: Database, url: string, hooks: CopyHooks): Promise<number> {
  // The write lock keeps the source still, though nothing is written to it.
  return source.write((still) =>
    inLongTransaction(url, async (client) => {
      await requireEmpty(client);
      await applyMigrations(client);
      const target = writerOn(client);
      let rows = 0;
      for (const [key, table] of Object.entries(postgresTables)) {
        rows += await copyTable(still, source.tables[key as keyof Tables], target, table, hooks);
        const name = pg.escapeIdentifier(getTableName(table));
        for (const serial of storedColumns(table).filter(({ column }) => isSerial(column))) {
          await client.query(
            `select setval(pg_get_serial_sequence($1, $2), max("${serial.name}")) from ${name}`,
            [name, serial.name],
          );
        }
        await client.query(`analyze ${name}`);
      }
      await hooks.check({ read: target, tables: postgresTables });
      return rows;
    }),
  );
}
