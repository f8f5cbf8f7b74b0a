import { sql } from 'drizzle-orm';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { times } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;

async function clientOf({ env }) {
  const client = new pg.Client(env.GATEHOUSE_DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

test("admission, a ban and /readyz go on while all of the players' connections are taken", async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  await admin.api.auth.me.query();
  const { db } = server.services;
  const holder = await clientOf(server);
  await holder.query('select pg_advisory_lock(7)');
  const wait = (from) =>
    from.select({ one: sql`pg_advisory_xact_lock_shared(7)` }).from(db.tables.meta);
  let settled = 0;
  const taken = times(10, 0)
    .flatMap(() => [wait(db.read).execute(), db.write(wait)])
    .map((work) => work.finally(() => settled++));

  expect(await readiness(server)).toBe(200);
  const socket = await player.connect();
  await admin.api.users.ban.mutate({
    userId: player.id,
    reason: 'Flooding',
    durationSeconds: null,
  });
  expect((await socket.closed).reason).toBe('USER_BANNED');
  expect(settled).toBe(0);
  await holder.query('select pg_advisory_unlock(7)');
  await Promise.all(taken);
});

test('/readyz fails while the database is read-only, and recovers', async () => {
  const server = await startServer();
  const client = await clientOf(server);
  const alter = async (change) => {
    await client.query(`alter database "${client.database}" ${change}`);
    await client.query(
      'select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()',
    );
  };
  await alter('set default_transaction_read_only = on');
  try {
    await expect
      .poll(async () => (await fetch(`${server.url}/readyz`)).text())
      .toContain('read-only');
    expect(await readiness(server)).toBe(503);
  } finally {
    await alter('reset default_transaction_read_only');
  }
  await expect.poll(() => readiness(server)).toBe(200);
});
