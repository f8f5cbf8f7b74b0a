import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { DAY, SECOND } from '../../../shared/time.ts';
import { PASSWORD } from '../../testing/client.ts';
import { admissions, holdNextCall, rawRequest } from '../../testing/gateway.ts';
import { startServer, type TestServer } from '../../testing/server.ts';
import { TestSocket } from '../../testing/socket.ts';

async function expectEmptyAndUnharmed(server: TestServer) {
  await expect
    .poll(() => server.services.connections.stats())
    .toMatchObject({ connections: 0, users: 0 });
  await (await (await server.player()).connect()).settle();
  expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
}

describe('logins', () => {
  test("signing out closes that login's sockets only", async () => {
    const server = await startServer();
    const player = await server.player();
    const { token } = await server
      .api()
      .auth.login.mutate({ username: player.username, password: PASSWORD });
    const [here, elsewhere] = [await player.connect(), await player.connect({ token })];
    await player.api.auth.logout.mutate();
    expect(await here.closed).toMatchObject({ code: 4502, reason: 'SESSION_REVOKED' });
    await elsewhere.settle();
  });

  test('a socket closes when its login expires, and a refresh puts that off', async () => {
    const server = await startServer();
    const [idle, active] = [await server.player(), await server.player()];
    const [expiring, refreshed] = [await idle.connect(), await active.connect()];
    await server.clock.advance(30 * DAY - SECOND);
    await active.api.auth.refresh.mutate();
    await expiring.settle();
    await server.clock.advance(SECOND);
    expect((await expiring.closed).reason).toBe('SESSION_REVOKED');
    await refreshed.settle();
    await server.clock.advance(30 * DAY);
    expect((await refreshed.closed).reason).toBe('SESSION_REVOKED');
  });
});

test('heartbeats keep a quiet client, and drop a dead one even while it is being sent to', async () => {
  const server = await startServer({ GATEHOUSE_IDLE_SECONDS: '8' });
  const player = await server.player();
  const quiet = await player.connect();
  const dead = new TestSocket(`${server.url.replace('http', 'ws')}/ws`, {
    autoPong: false,
    headers: { authorization: `Bearer ${player.token}` },
  });
  await dead.next('welcome');
  const pinged = once(quiet.ws, 'ping');
  const sendAndLook = () => {
    server.services.cluster.bus.publish(`user:${player.id}`, {
      kind: 'frame',
      frame: '{"type":"event"}',
    });
    return dead.isOpen;
  };
  await expect.poll(sendAndLook, { interval: 200, timeout: 25_000 }).toBe(false);
  await pinged;
  await quiet.settle();
  await expect.poll(() => server.services.connections.stats()).toMatchObject({ connections: 1 });
});

describe('clients that vanish', () => {
  test('refusals, evictions and aborted upgrades leave a count of 0', async () => {
    const server = await startServer();
    const player = await server.player();
    const sockets = Array.from({ length: 25 }, () => server.socket(player));
    await Promise.allSettled(sockets.map((socket) => socket.next('welcome')));
    await admissions(server, 3, { token: 'bad' });
    for (const socket of sockets) socket.ws.terminate();
    for (let round = 0; round < 30; round++) {
      const { token, address } = await server.player();
      const upgrade = [
        'GET /ws HTTP/1.1',
        'Host: localhost',
        'Connection: Upgrade',
        'Upgrade: websocket',
        'Sec-WebSocket-Version: 13',
        `Sec-WebSocket-Key: ${Buffer.alloc(16).toString('base64')}`,
        `Authorization: Bearer ${token}`,
        `X-Forwarded-For: ${address}\r\n\r\n`,
      ].join('\r\n');
      const socket = await rawRequest(server, round % 3 === 0 ? upgrade.slice(0, 90) : upgrade);
      if (round % 3 === 1) await once(socket, 'data');
      socket.resetAndDestroy();
    }
    await expectEmptyAndUnharmed(server);
  });

  test.each(['pass', 'address', 'token', 'seat'] as const)(
    'while waiting for the %s check',
    async (step) => {
      const server = await startServer();
      const player = await server.player();
      const { passes, addressLimits, authenticator, connections } = server.services;
      const hold = {
        pass: () => holdNextCall(passes, 'redeem'),
        address: () => holdNextCall(addressLimits, 'admitSocket'),
        token: () => holdNextCall(authenticator, 'authenticate'),
        seat: () => holdNextCall(connections, 'seat'),
      }[step]();
      const socket = server.socket({ ...player, path: '/ws?pass=junk' });
      await Promise.all([hold.reached, socket.opened]);
      await socket.close();
      await hold.release();
      await expectEmptyAndUnharmed(server);
    },
  );

  test('while a call is running', async () => {
    const server = await startServer();
    const socket = await (await server.admin()).connect();
    const hold = holdNextCall(server.services.connections, 'stats');
    socket.send({ type: 'call', id: 1, procedure: 'gateway.stats' });
    socket.send({ type: 'ping' });
    await hold.reached;
    await socket.close();
    await hold.release();
    await expectEmptyAndUnharmed(server);
  });
});

describe('outages', () => {
  test.each(['SQLITE_IOERR', 'UNHEARD_OF'])(
    'a ban that cannot be checked (%s) refuses',
    async (code) => {
      const server = await startServer();
      const player = await server.player();
      const fault = Object.assign(new Error('select from /var/secret'), { code });
      vi.spyOn(server.services.authenticator, 'authenticate').mockRejectedValueOnce(fault);
      const closure = await server.socket(player).closed;
      expect(closure).toMatchObject({ code: 4003, error: { code: 'UNAVAILABLE', retryAfter: 5 } });
      expect(JSON.stringify(closure)).not.toContain('secret');
      await player.connect();
    },
  );

  test('a socket whose account changed closes if the change cannot be read', async () => {
    const server = await startServer();
    const player = await server.player();
    const socket = await player.connect();
    const { authenticator, db, changes } = server.services;
    vi.spyOn(authenticator, 'authenticate').mockRejectedValueOnce(new Error('down'));
    await db.write((tx) => changes.record(tx, { type: 'account', userId: player.id }));
    expect((await socket.closed).reason).toBe('UNAVAILABLE');
  });

  test('players get in while telemetry cannot be written, and it is written afterwards', async () => {
    const server = await startServer();
    const player = await server.player();
    const writes = vi.spyOn(server.services.db, 'write').mockRejectedValue(new Error('disk full'));
    const first = await player.connect();
    await server.clock.advance(SECOND);
    expect(writes).toHaveBeenCalled();
    await player.connect();
    await first.settle();
    writes.mockRestore();
    expect(await server.events('auth_success')).toHaveLength(2);
  });
});
