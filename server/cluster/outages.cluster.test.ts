import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SECOND } from '../../shared/time.ts';
import { freshAddress, outcome, refusal } from '../testing/client.ts';
import { queryPostgres } from '../testing/daemons.ts';
import { startServer } from '../testing/server.ts';
import { freshPostgres, freshStorage, temporaryFolder } from '../testing/storage.ts';
import { ownDaemon } from '../testing/two-nodes.ts';

test.for(['stopped', 'frozen'])(
  'with PostgreSQL %s, open sockets stay and new ones are refused',
  async (how, context) => {
    const postgres = await ownDaemon('postgresql', context);
    const server = await startServer({ GATEHOUSE_DATABASE_URL: postgres.url });
    const player = await server.player();
    const socket = await player.connect();
    const statusOf = async (path: string) => (await fetch(server.url + path)).status;

    if (how === 'stopped') await postgres.stop();
    else postgres.freeze(true);

    const [closure, failure, ready] = await Promise.all([
      server.socket(player).closed,
      refusal(player.api.auth.refresh.mutate()),
      statusOf('/readyz'),
      how === 'stopped' && server.clock.advance(2 * SECOND),
    ]);
    expect(closure).toMatchObject({
      code: 4003,
      reason: 'UNAVAILABLE',
      error: { retryAfter: expect.any(Number) },
    });
    expect(failure).toMatchObject({ code: 'UNAVAILABLE', status: 503 });
    expect([ready, await statusOf('/healthz')]).toEqual([503, 200]);
    await socket.settle();

    if (how === 'stopped') await postgres.start();
    else postgres.freeze(false);

    await expect.poll(() => outcome(player.api.auth.refresh.mutate())).toBe('ok');
    await player.connect();
    expect(await server.events('auth_success')).toHaveLength(2);
  },
);

test('a Redis that stops answering holds nobody up for good, and automatic bans stay', async (context) => {
  const redis = await ownDaemon('redis', context);
  const server = await startServer({ GATEHOUSE_REDIS_URL: redis.url });
  const [admin, player] = [await server.admin(), await server.player()];
  const flooder = { token: 'bad', address: freshAddress() };
  for (let n = 0; n < 21; n += 1) await server.socket(flooder).closed;

  redis.freeze(true);

  await player.connect();
  expect((await server.socket(flooder).closed).reason).toBe('CONNECTION_REJECTED');
  expect((await admin.api.cluster.status.query()).redis).toBe('down');
  redis.freeze(false);
  await server.clock.advance(2 * SECOND);
  await expect.poll(async () => (await admin.api.cluster.status.query()).redis).toBe('up');
  expect((await admin.api.gateway.stats.query()).connections).toBe(1);
});

test('a node starts while Redis is away, and joins when it comes', async (context) => {
  const redis = await ownDaemon('redis', context);
  await redis.stop();
  const admin = await (await startServer({ GATEHOUSE_REDIS_URL: redis.url })).admin();
  await admin.connect();
  await redis.start();
  await expect.poll(async () => (await admin.api.cluster.status.query()).redis).toBe('up');
  expect((await admin.api.gateway.stats.query()).connections).toBe(1);
});

test('sockets over the quota, let in by nodes that counted alone, close after the outage', async (context) => {
  const redis = await ownDaemon('redis', context);
  const a = await startServer({ GATEHOUSE_REDIS_URL: redis.url });
  const b = await a.peer();
  const [admin, player] = [await a.admin(), await a.player()];
  await redis.stop();
  const sockets = [];
  for (const node of [a, b, a, b, a]) {
    sockets.push(await node.connect(player));
    await a.clock.advance(1);
  }
  const open = async () => (await admin.api.gateway.stats.query()).connections;

  await redis.start();
  await expect.poll(open).toBe(5);
  for (const node of [a, b])
    await expect.poll(async () => (await node.api(admin).cluster.status.query()).redis).toBe('up');
  for (let beat = 0; beat < 6; beat += 1) await a.clock.advance(2 * SECOND);

  for (const oldest of sockets.slice(0, 2))
    expect((await oldest.closed).reason).toBe('CONCURRENT_LIMIT_EXCEEDED');
  for (const newer of sockets.slice(2)) await newer.settle();
  await expect.poll(open).toBe(3);
});

test('half a configuration stops the start with the cause', async () => {
  const { env } = await startServer();
  const wrongPassword = Object.assign(new URL(env.GATEHOUSE_REDIS_URL), { password: 'wrong' }).href;
  const cases = [
    [
      { GATEHOUSE_DATABASE_URL: '' },
      /GATEHOUSE_DATABASE_URL: must be set when GATEHOUSE_REDIS_URL is/,
    ],
    [{ GATEHOUSE_SECRET: '' }, /GATEHOUSE_SECRET: must be set/],
    [{ GATEHOUSE_SECRET: 'x'.repeat(40) }, /GATEHOUSE_SECRET differs/],
    [{ GATEHOUSE_REDIS_URL: '' }, /Another Gatehouse node/],
    [{ GATEHOUSE_REDIS_URL: wrongPassword }, /GATEHOUSE_REDIS_URL: Redis refused/],
    [
      { GATEHOUSE_DATABASE_URL: `${env.GATEHOUSE_DATABASE_URL}_missing` },
      /GATEHOUSE_DATABASE_URL: .*does not exist/,
    ],
    [{ GATEHOUSE_DATABASE_URL: 'mysql://localhost/x' }, /GATEHOUSE_DATABASE_URL: must be a URL/],
  ];
  for (const [change, cause] of cases)
    await expect(startServer({ ...env, ...change })).rejects.toThrow(cause);
});

test('PostgreSQL without Redis is one node, with a generated secret', async () => {
  const { GATEHOUSE_REDIS_URL } = await freshStorage();
  const only = await startServer({
    GATEHOUSE_REDIS_URL: '',
    GATEHOUSE_SECRET: '',
    GATEHOUSE_DATA_DIR: `${temporaryFolder()}/new`,
  });
  const player = await only.player();
  await expect(startServer(only.env)).rejects.toThrow(/Several nodes need GATEHOUSE_REDIS_URL/);
  const GATEHOUSE_SECRET = readFileSync(`${only.env.GATEHOUSE_DATA_DIR}/secret`, 'utf8').trim();
  await expect(startServer({ ...only.env, GATEHOUSE_REDIS_URL, GATEHOUSE_SECRET })).rejects.toThrow(
    /has no GATEHOUSE_REDIS_URL/,
  );
  await (await only.restart()).connect(player);
});

test('a database from a newer version is refused', async () => {
  const url = await freshPostgres();
  await queryPostgres(url, 'insert into gatehouse_version values (9999)');
  await expect(startServer({ GATEHOUSE_DATABASE_URL: url })).rejects.toThrow(/newer Gatehouse/);
  expect(await queryPostgres(url, 'select * from meta')).toEqual([]);
});
