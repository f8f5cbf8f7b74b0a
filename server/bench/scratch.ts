import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '../base/config.ts';
import { startPostgres, startRedis } from '../testing/daemons.ts';
import { findProgram } from '../testing/programs.ts';

export const SECRET = 'the secret of a benchmark, which guards nothing';

let root: string | undefined;

/** Removed when the benchmark ends. */
export function scratchFolder(): string {
  if (root === undefined) {
    const made = mkdtempSync(join(tmpdir(), 'gatehouse-bench-'));
    process.once('exit', () => rmSync(made, { recursive: true, force: true }));
    root = made;
  }
  return mkdtempSync(join(root, 'data-'));
}

export function sqliteStorage(): Environment {
  return { GATEHOUSE_DATA_DIR: scratchFolder(), GATEHOUSE_SECRET: SECRET };
}

/** Runs `work` with a PostgreSQL that syncs to disk, and a Redis. */
export async function withCluster<Result>(
  work: (env: Environment) => Promise<Result>,
): Promise<Result> {
  const [initdb, redisServer] = [findProgram('postgresql'), findProgram('redis')];
  if (!initdb || !redisServer)
    throw new Error(
      'This needs PostgreSQL and Redis: sudo apt-get install postgresql redis-server',
    );
  const [postgres, redis] = await Promise.all([
    startPostgres(initdb, true),
    startRedis(redisServer),
  ]);
  try {
    return await work({
      ...sqliteStorage(),
      GATEHOUSE_DATABASE_URL: postgres.url,
      GATEHOUSE_REDIS_URL: redis.url,
    });
  } finally {
    await Promise.all([postgres.remove(), redis.remove()]);
  }
}
