import { createHash } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  createReadStream,
  openSync,
  statSync,
  truncateSync,
} from 'node:fs';
import { buffer } from 'node:stream/consumers';
import Sqlite from 'better-sqlite3';
import { OperatorError } from '../../base/operator-error.ts';
import { readMigrations, refuseNewerData } from '../migrations.ts';
import { driverCode } from '../outage.ts';

// A backup is a SQLite database with one more table, followed by the SHA-256 of its pages.
// SQLite ignores what follows its pages, so its tools can read the file.
const MANIFEST = 'gatehouse_backup';
const CHECKSUM_BYTES = 32;

export interface Manifest {
  secret: string;
  createdAt: string;
  version: string;
}

export interface Unpacked extends Manifest {
  fingerprint: string | null;
  checksumHolds: boolean;
}

/** A database and the journals that belong to it alone. Beside another they would corrupt it. */
export function withJournals(databaseFile: string): string[] {
  return ['', '-wal', '-shm', '-journal'].map((ending) => databaseFile + ending);
}

function using<Result>(
  connection: Sqlite.Database,
  work: (connection: Sqlite.Database) => Result,
): Result {
  try {
    return work(connection);
  } finally {
    connection.close();
  }
}

function fingerprintIn(connection: Sqlite.Database): string | null {
  const stored = connection
    .prepare("select value ->> '$' from meta where key = 'secret_fingerprint'")
    .pluck()
    .get();
  return typeof stored === 'string' ? stored : null;
}

export function readFingerprint(databaseFile: string): string | null {
  return using(new Sqlite(databaseFile, { readonly: true }), fingerprintIn);
}

async function checksumOf(file: string, bytes: number): Promise<Buffer> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file, { end: bytes - 1 })) hash.update(chunk);
  return hash.digest();
}

/** `target` must not exist. */
export async function writeBackup(source: string, target: string, about: Manifest): Promise<void> {
  closeSync(openSync(target, 'wx', 0o600));
  // One snapshot. SQLite's stepwise backup starts again after each write, so it may never end.
  using(new Sqlite(source, { readonly: true }), (live) =>
    live.prepare('vacuum into ?').run(target),
  );
  using(new Sqlite(target), (copy) => {
    copy.exec(`create table ${MANIFEST} (secret text, created_at text, version text)`);
    copy.prepare(`insert into ${MANIFEST} values (@secret, @createdAt, @version)`).run(about);
  });
  appendFileSync(target, await checksumOf(target, statSync(target).size), { flush: true });
}

async function removeChecksum(file: string): Promise<boolean> {
  const start = statSync(file).size - CHECKSUM_BYTES;
  if (start <= 0) return false;
  const stored = await buffer(createReadStream(file, { start }));
  if (!stored.equals(await checksumOf(file, start))) return false;
  truncateSync(file, start);
  return true;
}

function takeManifest(copy: Sqlite.Database): Manifest {
  const manifest =
    copy.prepare('select 1 from sqlite_schema where name = ?').get(MANIFEST) &&
    copy.prepare(`select secret, created_at as createdAt, version from ${MANIFEST}`).get();
  if (!manifest) throw new OperatorError('It is not a file made by `gatehouse backup`.');
  refuseNewerData(
    Number(copy.pragma('user_version', { simple: true })),
    readMigrations('sqlite').length,
  );
  const verdict = copy.pragma('integrity_check(1)', { simple: true });
  if (verdict !== 'ok') throw new OperatorError(`It is damaged: ${verdict}.`);
  // The secret must not linger in a free page of the restored database.
  copy.pragma('secure_delete = on');
  copy.exec(`drop table ${MANIFEST}`);
  return manifest as Manifest;
}

/** Checks a scratch copy of a backup, and turns it into a plain database. */
export async function unpackBackup(file: string): Promise<Unpacked> {
  const checksumHolds = await removeChecksum(file);
  try {
    return using(new Sqlite(file), (copy) => ({
      ...takeManifest(copy),
      fingerprint: fingerprintIn(copy),
      checksumHolds,
    }));
  } catch (error) {
    const code = driverCode(error);
    if (code === 'SQLITE_NOTADB')
      throw new OperatorError('It is not a file made by `gatehouse backup`.');
    if (code.startsWith('SQLITE_CORRUPT')) throw new OperatorError('It is damaged or cut short.');
    throw error;
  }
}
