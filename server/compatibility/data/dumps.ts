import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { toIso } from '../../../shared/time.ts';
import type { Environment } from '../../base/config.ts';
import type { Dialect } from '../../db/database.ts';
import { queryPostgres } from '../../testing/daemons.ts';
import { findProgram } from '../../testing/programs.ts';
import { freshPostgres, temporaryFolder } from '../../testing/storage.ts';

// Spelt out, not imported: a release finds its data only while these names stay.
const SQLITE_FILE = 'gatehouse.db';
const SECRET_FILE = 'secret';

function dumpSqlite(file: string): string {
  const db = new Sqlite(file, { readonly: true });
  const texts = (query: string, ...values: string[]): string[] =>
    db
      .prepare<string[], string>(query)
      .pluck()
      .all(...values);
  const rowsOf = (table: string): string[] => {
    const values = texts('select name from pragma_table_info(?)', table)
      .map((column) => `quote("${column}")`)
      .join(` || ', ' || `);
    return texts(`select 'INSERT INTO ${table} VALUES (' || ${values} || ')' from "${table}"`);
  };
  const tablesOfType = (type: string): string[] =>
    texts(
      "select name from pragma_table_list where type = ? and name not like 'sqlite%' order by name",
      type,
    );
  const definition = (table: string): string[] =>
    texts('select sql from sqlite_schema where name = ?', table);

  const statements = [
    `PRAGMA user_version = ${db.pragma('user_version', { simple: true })}`,
    ...tablesOfType('table').flatMap((table) => [...definition(table), ...rowsOf(table)]),
    ...tablesOfType('virtual').flatMap(definition),
    // SQLite has made these by now. They get the stored rows, so that no index is built anew.
    ...[...tablesOfType('shadow'), 'sqlite_sequence'].flatMap((table) => [
      `DELETE FROM ${table}`,
      ...rowsOf(table),
    ]),
    ...texts("select sql from sqlite_schema where type <> 'table' and sql is not null"),
  ];
  db.close();
  return statements.map((statement) => `${statement};\n`).join('');
}

function dumpPostgres(url: string): string {
  const program = join(dirname(realpathSync(findProgram('postgresql') ?? '')), 'pg_dump');
  const options = ['--inserts', '--no-owner', '--no-privileges'];
  // Comments, settings and psql's own commands differ between versions of PostgreSQL.
  return execFileSync(program, [...options, url], { encoding: 'utf8' }).replace(
    /^(--.*|\\.*|SET .*;|)\n/gm,
    '',
  );
}

/** The schema and rows of a stopped installation, as SQL. */
export function dump({ GATEHOUSE_DATABASE_URL, GATEHOUSE_DATA_DIR = '' }: Environment): string {
  return GATEHOUSE_DATABASE_URL
    ? dumpPostgres(GATEHOUSE_DATABASE_URL)
    : dumpSqlite(join(GATEHOUSE_DATA_DIR, SQLITE_FILE));
}

function loadSqlite(file: string, sql: string): Sqlite.Database {
  // Only the unsafe mode may write to the search index's own tables.
  return new Sqlite(file).unsafeMode().exec(`BEGIN; ${sql} COMMIT`);
}

/** The variables of an installation that holds `sql` and lasts for this test. Redis keeps nothing, so it has none. */
export async function install(dialect: Dialect, secret: string, sql = ''): Promise<Environment> {
  const folder = temporaryFolder();
  writeFileSync(join(folder, SECRET_FILE), `${secret}\n`);
  const url = dialect === 'postgres' ? await freshPostgres('template0') : undefined;
  if (url) await queryPostgres(url, sql);
  else loadSqlite(join(folder, SQLITE_FILE), sql).close();
  return {
    GATEHOUSE_DATA_DIR: folder,
    GATEHOUSE_DATABASE_URL: url,
    GATEHOUSE_REDIS_URL: undefined,
    GATEHOUSE_SECRET: undefined,
    GATEHOUSE_PUBLIC_URL: 'https://gatehouse.example',
  };
}

/** What `gatehouse backup` has made of such a database since 0.1.0. Returns the file's path. */
export function backupOf(sql: string, secret: string, version: string): string {
  const file = join(temporaryFolder(), 'gatehouse.backup');
  const db = loadSqlite(file, sql);
  db.exec('create table gatehouse_backup (secret text, created_at text, version text)');
  db.prepare('insert into gatehouse_backup values (?, ?, ?)').run(secret, toIso(0), version);
  db.close();
  appendFileSync(file, createHash('sha256').update(readFileSync(file)).digest());
  return file;
}
