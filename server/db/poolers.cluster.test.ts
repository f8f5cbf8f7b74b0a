import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { queryPostgres, startPgBouncer } from '../testing/daemons.ts';
import { findProgram, needProgram } from '../testing/programs.ts';
import { startServer } from '../testing/server.ts';
import { freshPostgres } from '../testing/storage.ts';
import { copyToPostgres } from './postgres/copy.ts';
import { openPostgres } from './postgres/open.ts';

const manual = readFileSync(packagePath('docs/back-ends.md'), 'utf8');
const DOCUMENTED = manual
  .match(/^pool_mode[^`]*/m)[0]
  .trim()
  .split('\n');
const ON_SQLITE = { GATEHOUSE_DATABASE_URL: '', GATEHOUSE_REDIS_URL: '' };
const hooks = { progress() {}, async check() {} };

async function pooled(context, settings = DOCUMENTED) {
  const program = needProgram('pgbouncer', context);
  const direct = await freshPostgres('template0');
  const pooler = await startPgBouncer(program, direct, settings);
  onTestFinished(() => pooler.remove());
  return { direct, url: pooler.url };
}

async function timeLimits(reader) {
  const [row] = await reader
    .select({
      statement: sql`current_setting('statement_timeout')`,
      idle: sql`current_setting('idle_in_transaction_session_timeout')`,
    })
    .from(sql`(select) as one`);
  return [row.statement, row.idle];
}

test('in session mode, nodes migrate, serve and keep their time limits', async (context) => {
  const { url } = await pooled(context);
  const a = await startServer({ GATEHOUSE_DATABASE_URL: url });
  const b = await a.peer();
  const [admin, ...players] = await Promise.all([a.admin(), a.player(), a.player(), b.player()]);
  const sockets = await Promise.all(players.map((player) => b.connect(player)));

  await Promise.all(
    players.map(({ id }) =>
      admin.api.users.ban.mutate({ userId: id, reason: 'Spam', durationSeconds: null }),
    ),
  );

  for (const socket of sockets) expect((await socket.closed).reason).toBe('USER_BANNED');
  const { db } = a.services;
  for (const limits of [timeLimits(db.read), timeLimits(db.scan), db.write(timeLimits)])
    expect(await limits).toEqual(['4s', '10s']);
});

test('in session mode, the serving lock holds, and is freed by a stop', async (context) => {
  const { url } = await pooled(context);
  const only = await startServer({ GATEHOUSE_DATABASE_URL: url, GATEHOUSE_REDIS_URL: '' });
  await expect(startServer(only.env)).rejects.toThrow(/Another Gatehouse node/);
  await only.restart();
});

test('in session mode, an installation can be copied in and dumped', async (context) => {
  const { url } = await pooled(context);
  const source = await startServer(ON_SQLITE);
  await source.player('Иван');

  await copyToPostgres(source.services.db, url, hooks);

  const pgDump = join(dirname(realpathSync(findProgram('postgresql'))), 'pg_dump');
  expect(execFileSync(pgDump, [url], { encoding: 'utf8' })).toContain('Иван');
});

test.for([
  'pool_mode = transaction',
  'pool_mode = transaction, default_pool_size = 1',
  'pool_mode = transaction, server_round_robin = 1',
  'pool_mode = statement',
])(
  'with %s, the start and the copy stop before they change anything',
  async (settings, context) => {
    const { url, direct } = await pooled(context, settings.split(', '));
    const source = await startServer(ON_SQLITE);
    // As in a pool that is in use, there are several sessions to hand out.
    await Promise.all([1, 2, 3].map(() => queryPostgres(url, 'select pg_sleep(0.02)')));
    const refusal = { name: 'OperatorError', message: expect.stringContaining('Use session mode') };

    await expect(openPostgres(url)).rejects.toMatchObject(refusal);
    await expect(copyToPostgres(source.services.db, url, hooks)).rejects.toMatchObject(refusal);

    expect(
      await queryPostgres(direct, "select from pg_tables where schemaname = 'public'"),
    ).toEqual([]);
  },
);

test('a pool with no room stops the start with the cause', async (context) => {
  const { url } = await pooled(context, ['default_pool_size = 1', 'query_wait_timeout = 0.3']);
  await expect(openPostgres(url)).rejects.toThrow(/its pool is too small/);
});

test('a time limit in the URL is kept', async () => {
  const db = await openPostgres(`${await freshPostgres()}?statement_timeout=2000`);
  onTestFinished(() => db.close());
  expect(await timeLimits(db.read)).toEqual(['2s', '10s']);
});
