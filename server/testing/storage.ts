import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { queryPostgres } from './daemons.ts';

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

/** Removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A database on the shared PostgreSQL, dropped when the test ends. `template0` has no tables. */
export async function freshPostgres(
  template: 'migrated' | 'template0' = 'migrated',
): Promise<string> {
  const server = inject('daemons')?.postgresUrl ?? '';
  const name = `test_${randomBytes(6).toString('hex')}`;
  await queryPostgres(server, `create database ${name} template ${template}`);
  onTestFinished(
    async () => void (await queryPostgres(server, `drop database ${name} with (force)`)),
  );
  return new URL(`/${name}`, server).href;
}

/** The variables of an empty installation that lasts for this test, on this run's set-up. */
export async function freshStorage(): Promise<Record<string, string>> {
  const folder = { GATEHOUSE_DATA_DIR: temporaryFolder() };
  const daemons = inject('daemons');
  if (daemons === undefined) return folder;
  return {
    ...folder,
    GATEHOUSE_DATABASE_URL: await freshPostgres(),
    GATEHOUSE_REDIS_URL: daemons.redisUrl,
    // Redis keys start with the secret's fingerprint, which keeps tests apart.
    GATEHOUSE_SECRET: randomBytes(24).toString('hex'),
  };
}
