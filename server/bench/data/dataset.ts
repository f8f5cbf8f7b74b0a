import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DAY } from '../../../shared/time.ts';
import type { Environment } from '../../base/config.ts';
import type { Dialect } from '../../db/database.ts';
import { queryPostgres, startPostgres } from '../../testing/daemons.ts';
import { findProgram } from '../../testing/programs.ts';
import { type Build, FIRST_BUILD, firstReleaseModule } from '../builds.ts';
import { offline } from '../crowd.ts';
import { figure, progress } from '../figures.ts';
import { SECRET } from '../scratch.ts';
import { addLaterRows } from './later-rows.ts';

/** Filling takes minutes, so the data is kept here. It is dated, and filled anew after a day. */
const DATA_FOLDER = join(tmpdir(), 'gatehouse-bench-data');

const USER_INDEXES =
  "select indexname as name, indexdef as sql from pg_indexes where tablename = 'users' and indexdef like 'CREATE INDEX%'";

type Work<Result> = (env: Environment) => Promise<Result>;

interface FirstDataset {
  withDataset<Result>(dialect: Dialect, scale: number, work: Work<Result>): Promise<Result>;
}

async function withFolder<Result>(
  dialect: Dialect,
  folder: string,
  work: Work<Result>,
): Promise<Result> {
  const initdb = dialect === 'postgres' && findProgram('postgresql');
  const postgres = initdb ? await startPostgres(initdb, true, folder) : undefined;
  try {
    return await work({
      GATEHOUSE_DATA_DIR: folder,
      GATEHOUSE_SECRET: SECRET,
      GATEHOUSE_DATABASE_URL: postgres?.url,
    });
  } finally {
    await postgres?.stop();
  }
}

/**
 * A server does this account by account after an upgrade, which takes much longer. These emails
 * have no tags, so each is its own mailbox.
 */
async function giveMailboxes(env: Environment): Promise<void> {
  const url = env.GATEHOUSE_DATABASE_URL;
  if (!url)
    return offline(env, async ({ db }) => {
      const { users } = db.tables;
      await db.write(async (tx) => {
        await tx.update(users).set({ mailboxKey: users.emailKey });
      });
    });
  // On a connection of its own, since the server's have a time limit.
  const indexes = await queryPostgres(url, USER_INDEXES);
  for (const { name } of indexes) await queryPostgres(url, `drop index "${name}"`);
  await queryPostgres(url, 'update users set mailbox_key = email_key');
  await queryPostgres(url, 'vacuum full users');
  for (const { sql } of indexes)
    await queryPostgres(url, `set maintenance_work_mem = '1GB'; ${sql}`);
}

async function upgrade(env: Environment, scale: number): Promise<void> {
  const began = performance.now();
  await offline(env, async () => {});
  progress(`The migrations took ${figure((performance.now() - began) / 1000)} s.`);
  await giveMailboxes(env);
  await addLaterRows(env, scale);
  // What autovacuum would have done by now.
  if (env.GATEHOUSE_DATABASE_URL) await queryPostgres(env.GATEHOUSE_DATABASE_URL, 'vacuum analyze');
}

/**
 * Runs `work` on an installation with `scale` times a million players. The first release's own
 * benchmark fills it. This build gets an upgraded copy, with rows in the tables that came later.
 */
export async function withDataset<Result>(
  build: Build,
  dialect: Dialect,
  scale: number,
  work: Work<Result>,
): Promise<Result> {
  const first = await firstReleaseModule<FirstDataset>('data/dataset.ts');
  if (build === FIRST_BUILD) return first.withDataset(dialect, scale, work);

  const original = join(DATA_FOLDER, `${dialect}-${scale}`);
  const folder = `${original}-upgraded`;
  const stamp = join(folder, 'upgraded-from');
  if (!existsSync(stamp) || Date.now() - Number(readFileSync(stamp, 'utf8')) > DAY) {
    await first.withDataset(dialect, scale, async () => {});
    progress(`Upgrading a copy of ${dialect} at ${scale} million players…`);
    rmSync(folder, { recursive: true, force: true });
    // PostgreSQL needs the files' owner kept.
    execFileSync('cp', ['-pR', original, folder]);
    await withFolder(dialect, folder, (env) => upgrade(env, scale));
    writeFileSync(stamp, readFileSync(join(original, 'filled-at')));
  }
  return withFolder(dialect, folder, work);
}
