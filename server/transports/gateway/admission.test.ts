import { describe, expect, test } from 'vitest';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../testing/client.ts';
import { admission, admissions, holdNextCall, times } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

describe('tokens', () => {
  test('a token in the header is welcomed unasked, and a hello after it is ignored', async () => {
    const server = await startServer();
    const player = await server.player();
    const socket = await player.connect();
    socket.send({ type: 'hello', token: (await server.player()).token });
    await socket.settle();
    expect(socket.frames).toEqual([
      {
        type: 'welcome',
        userId: player.id,
        connectionId: expect.any(String),
        pass: expect.any(String),
      },
      { type: 'pong', id: 'ask-0' },
    ]);
  });

  test('frames sent right behind a hello are answered after the welcome, in order', async () => {
    const server = await startServer();
    const { token } = await server.player();
    const socket = server.socket({ headers: { authorization: 'Basic cHJveHk6b25seQ==' } });
    await socket.opened;
    socket.send({ type: 'hello', token, deviceId: 'living-room-pc' });
    await Promise.all([socket.call('gateway.stats'), socket.settle()]);
    expect(socket.frames.map(({ type }) => type)).toEqual(['welcome', 'error', 'pong']);
  });

  test('a socket has five seconds for its hello', async () => {
    const server = await startServer();
    const { token } = await server.player();
    const [prompt, silent] = [server.socket(), server.socket()];
    await Promise.all([prompt.opened, silent.opened]);
    // A refusal of a later socket shows that these two have passed the limit on their address.
    await admission(server, { token: 'bad' });
    await server.clock.advance(5 * SECOND - 1);
    prompt.send({ type: 'hello', token });
    await prompt.next('welcome');
    expect(silent.frames).toEqual([]);
    await server.clock.advance(1);
    expect(await silent.closed).toMatchObject({ code: 4500, reason: 'AUTH_REQUIRED' });
    await prompt.settle();
  });

  test.each([
    ['{"type":"ping"}', 4500, 'AUTH_REQUIRED'],
    ['{"type":"hello"}', 4500, 'AUTH_REQUIRED'],
    ['{"type":"hello","token":""}', 4500, 'AUTH_REQUIRED'],
    ['{"type":"hello","token":"a.b.c"}', 4501, 'AUTH_FAILED'],
    ['hello', 4507, 'PROTOCOL_ERROR'],
  ])('a first frame %s closes with %i', async (text, code, reason) => {
    const socket = (await startServer()).socket();
    await socket.opened;
    socket.ws.send(text);
    expect(await socket.closed).toMatchObject({ code, reason, error: { code: reason } });
  });

  test("another installation's token, an unsigned one and a signed-out one are refused", async () => {
    const [server, other] = [await startServer(), await startServer()];
    const player = await server.player();
    const header = Buffer.from('{"alg":"none"}').toString('base64url');
    expect(await admission(other, player)).toBe('AUTH_FAILED');
    expect(await admission(server, { token: `${header}.${player.token.split('.')[1]}.` })).toBe(
      'AUTH_FAILED',
    );
    await player.api.auth.logout.mutate();
    expect(await server.socket(player).closed).toMatchObject({
      code: 4502,
      reason: 'SESSION_REVOKED',
    });
  });
});

describe('by address', () => {
  test('the 11th attempt is limited and the 21st rejected, before the token is read', async () => {
    const server = await startServer();
    const player = await server.player();
    const stranger = { address: player.address, token: 'bad' };
    expect(await admissions(server, 10, stranger)).toEqual(times(10, 'AUTH_FAILED'));
    await server.clock.advance(20 * SECOND);
    expect(await server.socket(player).closed).toMatchObject({
      code: 4001,
      error: { retryAfter: 40, details: { limit: 'connectsPerAddress' } },
    });
    expect(await admissions(server, 9, stranger)).toEqual(times(9, 'RATE_LIMIT_EXCEEDED'));
    expect(await server.socket(player).closed).toMatchObject({
      code: 1008,
      reason: 'CONNECTION_REJECTED',
      error: { retryAfter: 300 },
    });
  });

  test('a limited address is let in when its minute ends', async () => {
    const server = await startServer();
    const player = await server.player();
    await admissions(server, 20, { address: player.address, token: 'bad' });
    await server.clock.advance(MINUTE);
    expect(await admission(server, player)).toBe('welcome');
  });

  test("an automatic ban refuses only that address's new sockets, for five minutes", async () => {
    const server = await startServer();
    const [admin, player] = [await server.admin(), await server.player()];
    const open = await player.connect();
    await admissions(server, 20, { address: player.address, token: 'bad' });

    await open.settle();
    const signIn = { username: player.username, password: PASSWORD };
    expect(await outcome(player.api.auth.login.mutate(signIn))).toBe('ok');
    expect(await admission(server, { ...player, address: freshAddress() })).toBe('welcome');
    expect(await admin.api.gateway.stats.query()).toEqual({
      connections: 2,
      users: 1,
      bannedAddresses: 1,
    });

    await server.clock.advance(5 * MINUTE - 1);
    expect(await admissions(server, 25, player)).toEqual(times(25, 'CONNECTION_REJECTED'));
    await server.clock.advance(1);
    expect(await admission(server, player)).toBe('welcome');
    expect(await admin.api.gateway.stats.query()).toMatchObject({ bannedAddresses: 0 });
  });

  test('an exempt range skips the limit and a standing automatic ban, but no other check', async () => {
    const server = await startServer();
    const [admin, player] = [await server.admin(), await server.player()];
    const stranger = { address: '198.51.100.9', token: 'bad' };
    expect((await admissions(server, 21, stranger)).at(-1)).toBe('CONNECTION_REJECTED');
    await admin.api.settings.update.mutate({ exemptAddresses: ['198.51.100.0/24'] });
    expect(await admissions(server, 25, stranger)).toEqual(times(25, 'AUTH_FAILED'));
    expect(await admissions(server, 6, { ...stranger, token: player.token })).toEqual([
      ...times(5, 'welcome'),
      'RATE_LIMIT_EXCEEDED',
    ]);
  });
});

describe('by user', () => {
  test('the 6th connection in a minute is limited from any address, and evicts nobody', async () => {
    const server = await startServer();
    const player = await server.player();
    const sockets = [];
    while (sockets.length < 5) sockets.push(await player.connect({ address: freshAddress() }));
    expect(await server.socket(player).closed).toMatchObject({
      code: 4001,
      error: { retryAfter: 60, details: { limit: 'connectsPerUser' } },
    });
    for (const oldest of sockets.slice(0, 2)) {
      expect(await oldest.closed).toMatchObject({
        code: 4503,
        reason: 'CONCURRENT_LIMIT_EXCEEDED',
      });
    }
    for (const kept of sockets.slice(2)) await kept.settle();
    await server.clock.advance(MINUTE);
    expect(await admission(server, player)).toBe('welcome');
  });

  test("a dead token neither hears of the limit nor uses up its owner's allowance", async () => {
    const server = await startServer();
    const player = await server.player();
    const { token } = await server
      .api()
      .auth.login.mutate({ username: player.username, password: PASSWORD });
    await player.api.auth.logout.mutate();
    expect(await admissions(server, 6, player)).toEqual(times(6, 'SESSION_REVOKED'));
    expect(await admissions(server, 5, { token })).toEqual(times(5, 'welcome'));
    expect(await admission(server, player)).toBe('SESSION_REVOKED');
  });

  test('five sockets at once leave three', async () => {
    const server = await startServer();
    const player = await server.player();
    const sockets = times(5, player).map((caller) => server.socket(caller));
    await Promise.all(sockets.map(({ opened }) => opened));
    await expect.poll(() => sockets.filter(({ isOpen }) => isOpen).length).toBe(3);
    await expect.poll(() => server.services.connections.stats()).toMatchObject({ connections: 3 });
  });

  test('a sign-out that lands while the socket is being seated closes it', async () => {
    const server = await startServer();
    const player = await server.player();
    const seating = holdNextCall(server.services.connections, 'seat');
    const socket = server.socket(player);
    await seating.reached;
    await player.api.auth.logout.mutate();
    await seating.release();
    expect(await socket.closed).toMatchObject({ reason: 'SESSION_REVOKED' });
    expect(socket.frames).toHaveLength(1);
    await expect.poll(() => server.services.connections.stats()).toMatchObject({ connections: 0 });
  });
});

test('every limit changes without a restart', async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const first = await player.connect();
  await admin.api.settings.update.mutate({
    limits: { connectsPerAddress: 3, connectsPerUser: 2, socketsPerUser: 1, framesPerSecond: 1 },
  });
  const second = await player.connect();
  expect((await first.closed).code).toBe(4503);
  for (const limit of ['connectsPerUser', 'connectsPerAddress']) {
    expect((await server.socket(player).closed).error).toMatchObject({ details: { limit } });
  }
  await second.settle();
  second.send({ type: 'ping' });
  expect((await second.closed).error).toMatchObject({ details: { limit: 'framesPerSecond' } });
});
