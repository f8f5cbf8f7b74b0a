import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { getTableName, sql, type Table } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { drizzle as drizzleOver } from 'drizzle-orm/sqlite-proxy';
import { LRUCache } from 'lru-cache';
import { OperatorError } from '../../base/operator-error.ts';
import { Timings } from '../../base/timings.ts';
import { rememberingColumnLists } from '../column-lists.ts';
import {
  bindQueries,
  conflictClause,
  driverValue,
  type Queries,
  storedColumns,
} from '../columns.ts';
import type { Database, Reader, ServingLock, Upsert, UserCandidates, Writer } from '../database.ts';
import { readMigrations, refuseNewerData } from '../migrations.ts';
import { readingRowsWhole } from '../row-readers.ts';
import { gramsOf } from '../search-grams.ts';
import { createWrite } from '../transaction.ts';
import { BACKSTOP_PAGES, Checkpoints } from './checkpoints.ts';
import { sqliteTables } from './schema.ts';
import { lockForServing } from './serving-lock.ts';
import { SqliteThread } from './thread.ts';
import { TimedStatement } from './timed-statement.ts';
import { WriteQueue } from './write-queue.ts';

const STATEMENTS_KEPT = 200;
/** The system's cache holds the rest. */
const CACHE_KIB = 6144;

export function sqliteFile(dataDir: string): string {
  return join(dataDir, 'gatehouse.db');
}

function migrate(connection: Sqlite.Database): void {
  const migrations = readMigrations('sqlite');
  const version = (): number => Number(connection.pragma('user_version', { simple: true }));
  refuseNewerData(version(), migrations.length);
  connection.pragma('journal_mode = WAL');
  if (version() === migrations.length) return;
  connection
    .transaction(() => {
      for (const statement of migrations.slice(version()).flat()) connection.exec(statement);
      // Merging for the sake of deleted rows holds one commit for up to a second when an import is undone.
      connection.exec("insert into user_search (user_search, rank) values ('deletemerge', 0)");
      connection.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}

function connect(file: string): Sqlite.Database {
  let connection: Sqlite.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // Made here so that it, and the journal files that copy its mode, are private.
    if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));
    connection = new Sqlite(file);
    migrate(connection);
    return connection;
  } catch (error) {
    connection?.close();
    if (error instanceof OperatorError || !(error instanceof Error)) throw error;
    if ('code' in error && error.code === 'ERR_DLOPEN_FAILED')
      throw new OperatorError(
        `The installed SQLite does not load in Node ${process.versions.node}. Run \`npm rebuild better-sqlite3\` where Gatehouse is installed.`,
      );
    throw new OperatorError(`GATEHOUSE_DATA_DIR: cannot open ${file}: ${error.message}`);
  }
}

type StatementOf = (text: string) => TimedStatement;

/** drizzle prepares every query anew, which costs as much as running a small one. */
function statementsOf(connection: Sqlite.Database, timings: Timings): StatementOf {
  const statements = new LRUCache<string, TimedStatement>({
    max: STATEMENTS_KEPT,
    // SQLite plans a statement again each time that a bare limit is bound.
    memoMethod: (text) =>
      new TimedStatement(connection.prepare(text.replaceAll(' limit ?', ' limit +?')), timings),
  });
  return (text) => statements.memo(text);
}

/** This and the next are the only places where SQLite's handles take on PostgreSQL's types. */
function queriesOn(prepare: (text: string) => object): Queries {
  const client = { prepare } as unknown as Sqlite.Database;
  const handle = readingRowsWhole(
    rememberingColumnLists(drizzle({ client, casing: 'snake_case' })),
  );
  return bindQueries(handle as unknown as Queries);
}

function queriesOver(thread: SqliteThread, timings: Timings): Reader {
  const run = async (sql: string, params: unknown[]): Promise<{ rows: unknown[] }> => {
    const start = performance.now();
    return { rows: await thread.query(sql, params).finally(() => timings.addSince(start)) };
  };
  // This driver reads `casing` from its third argument only.
  const handle = drizzleOver(run, undefined, { casing: 'snake_case' });
  return readingRowsWhole(rememberingColumnLists(handle)) as unknown as Reader;
}

/** Each commit empties the cache of every other connection, so `spare` serves only during a transaction. */
function readerOn(connection: Sqlite.Database, spare: Sqlite.Database, timings: Timings): Reader {
  const [between, during] = [statementsOf(connection, timings), statementsOf(spare, timings)];
  return queriesOn((text) => {
    const rows = {
      all: (...values: unknown[]) =>
        (connection.inTransaction ? during : between)(text)
          .raw()
          .all(...values),
    };
    return { raw: () => rows };
  });
}

function writerOn(connection: Sqlite.Database, timings: Timings): Writer {
  const inserters = new Map<string, (row: object) => number>();
  const prepareInserter = (table: Table, upsert?: Upsert): ((row: object) => number) => {
    const columns = storedColumns(table);
    const statement = connection.prepare(
      `insert into "${getTableName(table)}" (${columns.map(({ name }) => `"${name}"`)}) values (${columns.map(() => '?')})${conflictClause(upsert)}`,
    );
    return (row) => Number(statement.run(columns.map((c) => driverValue(c, row))).lastInsertRowid);
  };
  return {
    ...queriesOn(statementsOf(connection, timings)),
    lock: async () => {},
    async insertMany(table: Table, rows: object[], upsert?: Upsert): Promise<number[]> {
      const key = `${getTableName(table)} ${upsert?.refresh}`;
      const insert = inserters.get(key) ?? prepareInserter(table, upsert);
      inserters.set(key, insert);
      const start = performance.now();
      const seqs = rows.map(insert);
      timings.addSince(start);
      return seqs;
    },
  };
}

function userCandidates(scan: Reader, term: string, includeEmail: boolean): UserCandidates {
  const hexGrams = gramsOf(term).map((gram) => Buffer.from(gram).toString('hex'));
  const query = (includeEmail ? ['n', 'e'] : ['n'])
    .map((field) => `(${hexGrams.map((gram) => field + gram).join(' ')})`)
    .join(' OR ');
  const { users } = sqliteTables;
  const seq = sql<number>`user_search.rowid`;
  return {
    // A cross join, because SQLite keeps its order: the index must drive, newest first.
    select: (fields) => scan.select(fields).from(sql`user_search`).crossJoin(users).$dynamic(),
    where: sql`user_search match ${query} and ${users.seq} = ${seq}`,
    seq,
  };
}

export function openSqlite(file: string): Database {
  const connection = connect(file);
  const readConnection = new Sqlite(file, { readonly: true, timeout: 20 });
  const queryTimes = { read: new Timings(), write: new Timings() };
  const read = readerOn(connection, readConnection, queryTimes.read);
  const writer = writerOn(connection, queryTimes.write);
  const scanner = new SqliteThread({ file, readonly: true });
  const scan = queriesOver(scanner, queryTimes.read);
  const writes = new WriteQueue(connection, queryTimes.write, () => checkpoints.schedule());
  const checkpoints: Checkpoints = new Checkpoints(file, writes.between);
  connection.pragma(`cache_size = -${CACHE_KIB}`);
  connection.pragma(`wal_autocheckpoint = ${BACKSTOP_PAGES}`);

  return {
    dialect: 'sqlite',
    tables: sqliteTables,
    queryTimes,
    read,
    reserved: read,
    isReadOnly: sql<boolean>`false`,
    scan,
    write: createWrite(async (work, { durable = false, bulk = false }) => {
      if (bulk) await checkpoints.finished();
      return writes.run(() => work(writer), durable);
    }),
    userCandidates: (term, includeEmail) => userCandidates(scan, term, includeEmail),
    async lockForServing(): Promise<ServingLock> {
      // Starting a thread holds up this one, which must not happen once players are there.
      await Promise.all([scanner.start(), checkpoints.start()]);
      return lockForServing(file);
    },
    async close(): Promise<void> {
      await writes.emptied();
      await Promise.all([scanner.close(), checkpoints.close()]);
      readConnection.close();
      connection.close();
    },
  };
}
