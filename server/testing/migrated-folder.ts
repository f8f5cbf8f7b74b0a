import { existsSync, mkdtempSync, readFileSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openSqlite, sqliteFile } from '../db/sqlite/open.ts';

const MEMORY = '/dev/shm';

function hasRoom(folder: string): boolean {
  if (!existsSync(folder)) return false;
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize > 2 ** 30;
}

/** In memory where there is room, since syncing and removing files is a tenth of a short test. */
const newFolder = (): string =>
  mkdtempSync(join(hasRoom(MEMORY) ? MEMORY : tmpdir(), 'gatehouse-test-'));

async function migrateOnce(): Promise<Buffer> {
  const folder = newFolder();
  await openSqlite(sqliteFile(folder)).close();
  const bytes = readFileSync(sqliteFile(folder));
  rmSync(folder, { recursive: true });
  return bytes;
}

let migrated: Promise<Buffer> | undefined;

/** A new data folder whose SQLite database has its tables and no rows. The caller removes it. */
export async function migratedFolder(): Promise<string> {
  migrated ??= migrateOnce();
  const folder = newFolder();
  writeFileSync(sqliteFile(folder), await migrated, { mode: 0o600 });
  return folder;
}
