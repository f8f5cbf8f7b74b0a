import { expect, test, vi } from 'vitest';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { freshAddress } from '../../testing/client.ts';
import { admission, admissions } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

const total = (rows: { count: number }[]) => rows.reduce((sum, { count }) => sum + count, 0);

test('an admission is recorded with who, where and which socket', async () => {
  const server = await startServer();
  const player = await server.player();
  const socket = await player.connect({ headers: { 'user-agent': 'Godot/4' } });
  expect(await server.events()).toMatchObject([
    {
      type: 'auth_success',
      blocked: false,
      userId: player.id,
      address: player.address,
      userAgent: 'Godot/4',
      route: '/ws',
      connectionId: socket.frames[0]?.connectionId,
    },
  ]);
  expect(server.logs.filter(({ component }) => component === 'security')).toEqual([]);
});

test('each kind of refusal is recorded under its type, and logged', async () => {
  const server = await startServer();
  const player = await server.player();
  await admissions(server, 4, { token: player.token });
  await admissions(server, 21, { address: player.address, token: 'bad' });
  for (const [type, count] of Object.entries({
    concurrent_limit_exceeded: 1,
    auth_failed: 10,
    rate_limit_exceeded: 10,
    connection_rejected: 1,
  })) {
    const rows = await server.events(type);
    expect([type, total(rows), rows.every(({ blocked }) => blocked)]).toEqual([type, count, true]);
  }
  expect(server.logs.find(({ event }) => event === 'connection_rejected')).toMatchObject({
    component: 'security',
    severity: 'medium',
    blocked: true,
    ipAddress: player.address,
    userId: null,
  });
});

test('many events are stored by one write, within a second', async () => {
  const server = await startServer();
  const { db } = server.services;
  const writes = vi.spyOn(db, 'write');
  for (let n = 0; n < 20; n++) await admission(server, { address: freshAddress(), token: 'bad' });
  expect(writes).not.toHaveBeenCalled();
  await server.clock.advance(SECOND);
  expect(writes).toHaveBeenCalledOnce();
  expect(await db.read.select().from(db.tables.securityEvents)).toHaveLength(20);
});

test('events still pending at a stop are kept', async () => {
  const server = await startServer();
  await admission(server, { token: 'bad' });
  expect(await (await server.restart()).events('auth_failed')).toHaveLength(1);
});

test('a flood from one address folds into a few rows that keep the count', async () => {
  const server = await startServer();
  const flooder = { address: freshAddress(), token: 'bad' };
  await admissions(server, 60, flooder);
  await server.events();
  await admissions(server, 40, flooder);
  expect((await server.events('connection_rejected')).map(({ count }) => count)).toEqual([
    1, 1, 1, 1, 76,
  ]);
  expect(server.logs.filter(({ event }) => event === 'connection_rejected')).toHaveLength(5);
  await server.clock.advance(MINUTE);
  await admission(server, flooder);
  expect(await server.events('connection_rejected')).toHaveLength(6);
});

test("a flood from many addresses is bounded, and leaves room for a player's events", async () => {
  const server = await startServer();
  const player = await server.player();
  for (let n = 0; n < 10_000; n++) {
    const source = { address: `10.0.${n >> 8}.${n & 255}`, userAgent: null, route: '/ws' };
    server.services.events.record({ type: 'auth_failed', message: 'Bad token.', source });
  }
  await player.api.auth.logout.mutate();
  await admission(server, player);
  const rows = await server.events('auth_failed');
  expect([rows.length, total(rows)]).toEqual([2002, 10_001]);
  expect(rows.at(-1)).toMatchObject({ userId: player.id, address: player.address });
});

test.for([
  ['one account', 1, 1, { userId: 'flooder-0', address: '10.0.0.0' }],
  ['fifty accounts on one address', 50, 1, { userId: null, address: '10.0.0.0' }],
  ['one account on many addresses', 1, 200, { userId: 'flooder-0', address: null }],
] as const)('a flood from %s folds only its own events', async ([, users, addresses, named]) => {
  const server = await startServer();
  const player = await server.player();
  for (let n = 0; n < 5000; n++) {
    server.services.events.record({
      type: 'permission_denied',
      message: 'Denied.',
      userId: `flooder-${n % users}`,
      source: { address: `10.0.0.${n % addresses}`, userAgent: null, route: '/ws' },
      details: { room: `room:${n}` },
    });
  }
  await (await player.connect()).ask({ type: 'subscribe', room: 'user:another' });
  const rows = await server.events('permission_denied');
  expect(total(rows)).toBe(5001);
  expect(rows.find(({ count }) => count > 3000)).toMatchObject(named);
  expect(rows.at(-1)).toMatchObject({ userId: player.id, details: { room: 'user:another' } });
});

test("a flood of sign-ins leaves another player's history whole", async () => {
  const server = await startServer();
  const [admin, flooded, other] = [
    await server.admin(),
    await server.player(),
    await server.player(),
  ];
  const fail = (userId: string, address: string) =>
    server.services.signInAttempts.record({
      userId,
      outcome: 'wrong_password',
      deviceId: null,
      source: { address, userAgent: null, route: 'auth.login' },
    });
  for (let n = 0; n < 11_000; n++) fail(flooded.id, `10.0.${n >> 8}.${n & 255}`);
  fail(other.id, other.address);
  const failures = async (userId: string) =>
    (await admin.api.security.loginHistory.query({ userId })).summary.failures;
  expect([await failures(flooded.id), await failures(other.id)]).toEqual([11_000, 1]);
});

test('a message that quotes a NUL from the client is stored without it', async () => {
  const server = await startServer();
  const socket = server.socket();
  await socket.opened;
  socket.send({ type: 'hello', 'a\0b': '\0' });
  await socket.closed;
  expect(await server.events()).toMatchObject([{ message: expect.not.stringContaining('\0') }]);
});
