import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { PgTable } from 'drizzle-orm/pg-core';
import { DAY } from '../../../shared/time.ts';
import type { Environment } from '../../base/config.ts';
import type { Dialect } from '../../db/database.ts';
import { MetaValue } from '../../db/meta.ts';
import type { Tables } from '../../db/schema.ts';
import { sqliteFile } from '../../db/sqlite/open.ts';
import { queryPostgres, startPostgres } from '../../testing/daemons.ts';
import { findProgram } from '../../testing/programs.ts';
import { offline } from '../crowd.ts';
import { progress } from '../figures.ts';
import { SECRET } from '../scratch.ts';
import { recipes } from './rows.ts';

/** Filling takes minutes, so the data is kept here. It is dated, and filled anew after a day. */
const DATA_FOLDER = join(tmpdir(), 'gatehouse-bench-data');

const ROWS_A_WRITE = 10_000;

type Run = (statement: string) => Promise<Record<string, string>[]>;

const INDEXES: Record<Dialect, string> = {
  sqlite: "select name, sql from sqlite_master where type = 'index' and sql like 'CREATE INDEX%'",
  postgres:
    "select indexname as name, indexdef as sql from pg_indexes where schemaname = 'public' and indexdef like 'CREATE INDEX%'",
};

function runnerFor({
  GATEHOUSE_DATABASE_URL: url,
  GATEHOUSE_DATA_DIR: folder = '',
}: Environment): Run {
  if (url)
    return (statement) =>
      queryPostgres(`${url}?options=-c%20maintenance_work_mem%3D1GB`, statement);
  return async (text) => {
    const connection = new Sqlite(sqliteFile(folder));
    connection.pragma('cache_size = -1000000');
    const statement = connection.prepare<[], Record<string, string>>(text);
    const rows = statement.reader ? statement.all() : [];
    if (!statement.reader) statement.run();
    connection.close();
    return rows;
  };
}

/** Indexes are built after the rows are in, which is several times faster. The audit chain is not a valid one. */
async function fill(dialect: Dialect, scale: number, env: Environment): Promise<void> {
  const run = runnerFor(env);
  await offline(env, async () => {});
  const indexes = await run(INDEXES[dialect]);
  for (const { name } of indexes) await run(`drop index "${name}"`);
  await offline(env, async ({ db }) => {
    for (const [name, [count, row]] of Object.entries(recipes(scale, Date.now()))) {
      progress(`${dialect}: ${count} ${name}`);
      for (let start = 0; start < count; start += ROWS_A_WRITE) {
        const rows = Array.from({ length: Math.min(ROWS_A_WRITE, count - start) }, (_, index) =>
          row(start + index),
        );
        await db.write((tx) => tx.insertMany(db.tables[name as keyof Tables] as PgTable, rows));
      }
      if (name === 'auditEntries')
        await db.write((tx) =>
          new MetaValue(db, 'audit_head').set(tx, { seq: count, hash: '', seal: '' }),
        );
    }
  });
  progress(`${dialect}: indexes`);
  for (const { sql = '' } of indexes) await run(sql);
  // What autovacuum would have done by now.
  if (dialect === 'postgres') await run('vacuum analyze');
}

/** Runs `work` on an installation with `scale` times a million players. */
export async function withDataset<Result>(
  dialect: Dialect,
  scale: number,
  work: (env: Environment) => Promise<Result>,
): Promise<Result> {
  const folder = join(DATA_FOLDER, `${dialect}-${scale}`);
  const stamp = join(folder, 'filled-at');
  const filled = existsSync(stamp) && Date.now() - Number(readFileSync(stamp, 'utf8')) < DAY;
  if (!filled) rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  const initdb = findProgram('postgresql');
  if (dialect === 'postgres' && !initdb)
    throw new Error('This needs PostgreSQL: sudo apt-get install postgresql');
  const postgres =
    dialect === 'postgres' && initdb ? await startPostgres(initdb, filled, folder) : undefined;
  const env = {
    GATEHOUSE_DATA_DIR: folder,
    GATEHOUSE_SECRET: SECRET,
    GATEHOUSE_DATABASE_URL: postgres?.url,
  };
  try {
    if (!filled) await fill(dialect, scale, env);
    if (!filled) writeFileSync(stamp, String(Date.now()));
    return await work(env);
  } finally {
    await postgres?.stop();
  }
}
