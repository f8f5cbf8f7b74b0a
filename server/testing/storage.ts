import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, inject, onTestFinished } from 'vitest';
import { queryPostgres } from './daemons.ts';
import { migratedFolder } from './migrated-folder.ts';
import { keepAsSpare, takeSpare } from './spare-databases.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Set in the `cluster` project, where tests run on PostgreSQL and Redis. */
    daemons?: { postgresUrl: string; redisUrl: string };
  }
}

/** Whether this run of the tests is the one on PostgreSQL and Redis. */
export const onCluster = inject('daemons') !== undefined;

/** The `listener` project sets it to `node`. */
export const listenerUnderTest = process.env.GATEHOUSE_TRANSPORT ?? 'auto';

/** Takes what is to be undone later, last first. Unless one is given, that is when the test ends. */
export type AtEnd = (undo: () => void | Promise<void>) => void;

/** One thing for several tests of a file. It starts when first asked for, and is undone after the last test. */
export function shared<Thing>(start: (atEnd: AtEnd) => Promise<Thing>): () => Promise<Thing> {
  const undos: Parameters<AtEnd>[0][] = [];
  afterAll(async () => {
    for (const undo of undos) await undo();
  });
  let thing: Promise<Thing> | undefined;
  return () => (thing ??= start((undo) => void undos.unshift(undo)));
}

function removedAtEnd(folder: string, atEnd: AtEnd): string {
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Removed when the test ends. */
export function temporaryFolder(atEnd: AtEnd = onTestFinished): string {
  return removedAtEnd(mkdtempSync(join(tmpdir(), 'gatehouse-test-')), atEnd);
}

const sharedPostgres = (): string => inject('daemons')?.postgresUrl ?? '';

async function createDatabase(template: string): Promise<{ name: string; url: string }> {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await queryPostgres(sharedPostgres(), `create database ${name} template ${template}`);
  return { name, url: new URL(`/${name}`, sharedPostgres()).href };
}

/** A database on the shared PostgreSQL, dropped when the test ends. `template0` has no tables. */
export async function freshPostgres(
  template: 'migrated' | 'template0' = 'migrated',
): Promise<string> {
  const { name, url } = await createDatabase(template);
  onTestFinished(
    async () => void (await queryPostgres(sharedPostgres(), `drop database ${name} with (force)`)),
  );
  return url;
}

/** Migrated and empty, and used again later: a test that changes the schema needs `freshPostgres`. */
async function emptyPostgres(atEnd: AtEnd): Promise<string> {
  const url = takeSpare() ?? (await createDatabase('migrated')).url;
  atEnd(() => keepAsSpare(url));
  return url;
}

/** The variables of an empty installation that lasts for this test, on this run's set-up. */
export async function freshStorage(atEnd: AtEnd = onTestFinished): Promise<Record<string, string>> {
  const daemons = inject('daemons');
  if (daemons === undefined)
    return { GATEHOUSE_DATA_DIR: removedAtEnd(await migratedFolder(), atEnd) };
  return {
    GATEHOUSE_DATA_DIR: temporaryFolder(atEnd),
    GATEHOUSE_DATABASE_URL: await emptyPostgres(atEnd),
    GATEHOUSE_REDIS_URL: daemons.redisUrl,
    // Redis keys start with the secret's fingerprint, which keeps tests apart.
    GATEHOUSE_SECRET: randomBytes(24).toString('hex'),
  };
}
