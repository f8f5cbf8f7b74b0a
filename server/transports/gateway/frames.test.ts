import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../shared/time.ts';
import { holdNextCall, times } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const player = await server.player();
  return { server, player, socket: await player.connect() };
}

describe('limits', () => {
  test('a frame of 64 KiB is answered, and one byte more drops the socket', async () => {
    const { socket } = await scene();
    socket.ws.send('{"type":"ping","id":1}'.padEnd(65_536));
    await socket.next({ type: 'pong', id: 1 });
    socket.ws.send('{"type":"ping","id":2}'.padEnd(65_537));
    expect(await socket.closed).toMatchObject({ code: 1006, error: undefined });
  });

  test('120 frames a second are answered, and the 121st closes the socket', async () => {
    const { server, socket } = await scene();
    const burst = () => Promise.all(times(120, socket).map((each) => each.settle()));
    await burst();
    await server.clock.advance(SECOND);
    await burst();
    socket.send({ type: 'ping' });
    expect(await socket.closed).toMatchObject({ code: 4001, error: { retryAfter: 1 } });
  });

  test('WebSocket pings count as frames', async () => {
    const { socket } = await scene();
    for (let sent = 0; sent < 121; sent++) socket.ws.ping();
    expect((await socket.closed).reason).toBe('RATE_LIMIT_EXCEEDED');
  });

  test('frames cannot pile up without bound behind a slow call', async () => {
    const { server, socket } = await scene();
    const slow = holdNextCall(server.services.authenticator, 'authenticate');
    socket.send({ type: 'call', id: 1, procedure: 'gateway.stats' });
    await slow.reached;
    for (let sent = 0; sent < 16; sent++) socket.ws.send('{"type":"ping"}'.padEnd(65_536));
    expect((await socket.closed).reason).toBe('RATE_LIMIT_EXCEEDED');
    await slow.release();
  });

  test.each([
    [32, { type: 'pong' }],
    [33, { code: 'INVALID_INPUT', message: expect.stringContaining('32 levels') }],
    [30_000, { code: 'INVALID_INPUT' }],
  ])('JSON %i levels deep', async (levels, answer) => {
    const { socket } = await scene();
    socket.ws.send(`{"type":"ping","id":1,"x":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`);
    expect(await socket.next({ id: 1 })).toMatchObject(answer);
    await socket.settle();
  });
});

describe('malformed frames', () => {
  test.each(['', '{"type":', 'null', '[]', '7', Buffer.from('{"type":"ping"}')])(
    '%j is a protocol error',
    async (message) => {
      const { socket } = await scene();
      socket.ws.send(message);
      expect(await socket.closed).toMatchObject({ code: 4507, reason: 'PROTOCOL_ERROR' });
    },
  );

  test('an object with bad fields gets an error that names the field, and the socket stays', async () => {
    const { socket } = await scene();
    for (const [frame, field] of [
      [{}, 'type'],
      [{ type: 'constructor' }, 'type'],
      [{ type: 'call', procedure: 7 }, 'procedure'],
      [{ type: 'call', procedure: 'users.get', input: { userId: '\0' } }, 'userId'],
    ] as const) {
      expect(await socket.ask(frame)).toMatchObject({
        code: 'INVALID_INPUT',
        message: expect.stringContaining(field),
      });
    }
    socket.send({ type: 'ping', id: { not: 'an id' } });
    expect(await socket.next('error')).not.toHaveProperty('id');
    await socket.settle();
  });
});

describe('call', () => {
  test('a moderator kicks from inside a game, and it is audited', async () => {
    const { server, player, socket } = await scene();
    const [admin, moderator] = [await server.admin(), await server.moderator()];
    const answer = await (await moderator.connect()).call('users.kick', {
      userId: player.id,
      reason: 'Spam',
    });
    expect(answer).toEqual({ type: 'result', id: 'ask-0', data: null });
    expect(await socket.closed).toMatchObject({
      code: 4504,
      error: { details: { reason: 'Spam' } },
    });
    expect((await admin.api.audit.list.query()).items).toMatchObject([
      { action: 'user.kick', actor: { id: moderator.id }, address: moderator.address },
    ]);
    await player.connect();
  });

  test('permissions, ranks, masking and input checks are those of the API', async () => {
    const { server, socket } = await scene();
    const [admin, target] = [await server.admin(), await server.player('Ann', 'ann@example.com')];
    const moderator = await (await server.moderator()).connect();
    const kick = (userId: string) => ({ userId, reason: 'No' });
    expect(await socket.call('users.kick', kick(target.id))).toMatchObject({
      code: 'PERMISSION_DENIED',
    });
    expect(await moderator.call('users.kick', kick(admin.id))).toMatchObject({
      code: 'PERMISSION_DENIED',
    });
    expect(await moderator.call('users.kick', {})).toMatchObject({ code: 'INVALID_INPUT' });
    expect((await moderator.call('users.get', { userId: target.id })).data.email).toBe(
      'a***@e***.com',
    );
    for (const name of ['nothing', 'users', '__proto__']) {
      expect(await moderator.call(name)).toMatchObject({ code: 'NOT_FOUND' });
    }
    expect(await server.events('permission_denied')).toHaveLength(2);
    expect((await admin.api.audit.list.query()).items).toEqual([]);
  });

  test('the auth procedures are refused, and that is recorded', async () => {
    const { server, player, socket } = await scene();
    for (const name of ['auth.refresh', 'auth.logout', 'auth.login']) {
      expect(await socket.call(name)).toMatchObject({ code: 'PERMISSION_DENIED' });
    }
    expect(await server.events('permission_denied')).toMatchObject(times(3, { userId: player.id }));
  });

  test('a demotion holds from the next call, and the socket stays', async () => {
    const server = await startServer();
    const [admin, moderator] = [await server.admin(), await server.moderator()];
    const socket = await moderator.connect();
    expect(await socket.call('gateway.stats')).toMatchObject({ data: { connections: 1 } });
    await admin.api.users.setRole.mutate({ userId: moderator.id, role: 'player', reason: 'Left' });
    expect(await socket.call('gateway.stats')).toMatchObject({ code: 'PERMISSION_DENIED' });
  });
});
