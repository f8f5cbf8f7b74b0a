import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { count, getTableName } from 'drizzle-orm';
import { packagePath } from '../../base/paths.ts';
import type { Database, Dialect } from '../../db/database.ts';
import type { Answer } from './answers.ts';
import type { Keepsakes } from './scene.ts';

export const DIALECTS: Dialect[] = ['sqlite', 'postgres'];

/** What goes with one release's dump of one database. */
export interface Manifest {
  secret: string;
  /** The clock's time when the server stopped. */
  stoppedAt: number;
  migrations: string[];
  rows: Record<string, number>;
  kept: Keepsakes;
  answers: Answer[];
}

export function releasePath(...parts: string[]): string {
  return packagePath('server/compatibility/releases', ...parts);
}

export function recordedReleases(): string[] {
  return readdirSync(releasePath()).filter((name) => /^\d/.test(name));
}

/** Git may have changed the line ends. */
function readText(path: string): string {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}

export function readManifest(release: string, dialect: Dialect): Manifest {
  return JSON.parse(readText(releasePath(release, `${dialect}.json`)));
}

export function readDump(release: string, dialect: Dialect): string {
  return readText(releasePath(release, `${dialect}.sql`));
}

/** Each migration's name and SHA-256, in the order in which they run. */
export function migrationHashes(dialect: Dialect): string[] {
  const folder = packagePath('server/db', dialect, 'migrations');
  const journal: { entries: { tag: string }[] } = JSON.parse(
    readText(join(folder, 'meta/_journal.json')),
  );
  return journal.entries.map(({ tag }) => {
    const text = readText(join(folder, `${tag}.sql`));
    return `${tag} ${createHash('sha256').update(text).digest('hex')}`;
  });
}

export async function countRows({ read, tables }: Database): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (const table of Object.values(tables)) {
    const [counted] = await read.select({ rows: count() }).from(table);
    counts[getTableName(table)] = counted?.rows ?? 0;
  }
  return counts;
}
