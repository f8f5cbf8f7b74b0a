import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { queryPostgres } from '../testing/daemons.ts';
import { runCommand } from '../testing/product.ts';
import { startServer } from '../testing/server.ts';
import { freshPostgres } from '../testing/storage.ts';

async function everyRow({ services: { db } }) {
  const tables = Object.entries(db.tables).map(async ([name, table]) => [
    name,
    (await db.read.select().from(table)).map((row) => JSON.stringify(row)).sort(),
  ]);
  return Object.fromEntries(await Promise.all(tables));
}

async function scene() {
  const source = await startServer({
    GATEHOUSE_DATABASE_URL: '',
    GATEHOUSE_REDIS_URL: '',
    GATEHOUSE_SECRET: '',
  });
  const [admin, player] = [await source.admin(), await source.player('Иван', 'ivan@example.com')];
  await admin.api.users.ban.mutate({
    userId: player.id,
    reason: 'Quotes " \\ {a,b} NULL 禁',
    durationSeconds: null,
  });
  const env = {
    GATEHOUSE_DATA_DIR: source.env.GATEHOUSE_DATA_DIR,
    GATEHOUSE_DATABASE_URL: await freshPostgres('template0'),
  };
  return { source, admin, player, env, copy: () => runCommand(['copy-to-postgres'], env) };
}

test('every row arrives, and the installation goes on where it was', async () => {
  const { source, admin, player, env, copy } = await scene();
  const { db } = source.services;
  const event = {
    createdAt: source.clock.now(),
    type: 'auth_failed',
    blocked: true,
    message: 'Filler',
    count: 1,
  };
  await db.write((tx) => tx.insertMany(db.tables.securityEvents, Array(4500).fill(event)));
  await source.events();
  const before = await everyRow(source);
  expect(await copy()).toMatchObject({ code: 1, stderr: expect.stringContaining('Stop it first') });
  await source.node.close();

  const { code, stdout } = await copy();

  expect(code).toBe(0);
  expect(stdout).toMatch(/security_events: 4501 of 4501 rows.*audit chain holds/s);
  const GATEHOUSE_SECRET = readFileSync(stdout.match(/the line in (.*)/)[1], 'utf8').trim();
  const target = await startServer({
    GATEHOUSE_DATABASE_URL: env.GATEHOUSE_DATABASE_URL,
    GATEHOUSE_SECRET,
  });
  expect(await everyRow(target)).toEqual(before);
  expect((await target.socket(player).closed).reason).toBe('USER_BANNED');
  await target.player('Иванов');
  expect((await target.api(admin).users.search.query({ query: 'ИВ' })).total).toBe(2);
  await target.api(admin).users.unban.mutate({ userId: player.id });
  expect(await target.services.auditChain.verify()).toMatchObject({ intact: true, entries: 2 });
  expect(await copy()).toMatchObject({ code: 1, stderr: expect.stringContaining('not empty') });
});

test('a command that still uses the old file says so', async () => {
  const { source, env, copy } = await scene();
  await source.node.close();
  const verify = async (given) => (await runCommand(['audit', 'verify'], given)).stderr;
  const { GATEHOUSE_DATA_DIR } = env;
  expect(await verify({ GATEHOUSE_DATA_DIR })).toBe('');

  await copy();
  expect(await verify({ GATEHOUSE_DATA_DIR })).toContain('was copied to PostgreSQL');
  expect(await verify(env)).toBe('');
});

test('a broken audit chain stops the copy and leaves the target empty', async () => {
  const { source, env, copy } = await scene();
  const { db } = source.services;
  await db.write(async (tx) => tx.update(db.tables.auditEntries).set({ reason: 'Rewritten' }));
  await source.node.close();
  expect(await copy()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Audit entry 1 was altered'),
  });
  expect(
    await queryPostgres(
      env.GATEHOUSE_DATABASE_URL,
      "select from pg_tables where schemaname = 'public'",
    ),
  ).toEqual([]);
});
