import { describe, expect, test, vi } from 'vitest';
import { SECOND } from '../../../shared/time.ts';
import { admission, times } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

const LARGE = 'x'.repeat(65_000);

/** A sender and a listener in one room, on two nodes where there can be two. */
async function opponents() {
  const server = await startServer();
  const peer = await server.peer();
  const [admin, sender, listener] = [
    await server.admin(),
    await server.player(),
    await peer.player(),
  ];
  await admin.api.settings.update.mutate({ limits: { framesPerSecond: 10_000 } });
  const { room } = await sender.api.rooms.create.mutate({ name: 'duel', visibility: 'public' });
  const [sending, listening] = [await sender.connect(), await listener.connect()];
  await listening.ask({ type: 'subscribe', room });
  const publish = (data) => sending.ask({ type: 'publish', room, event: 'state', data });
  return { server, peer, admin, sender, listener, sending, listening, room, publish };
}

describe('a sender above the limit', () => {
  test('is not held while the listener keeps up', async () => {
    const { listening, publish } = await opponents();
    for (let sent = 0; sent < 30; sent++) {
      expect(await publish(LARGE)).toMatchObject({ type: 'published' });
      await listening.next('event');
    }
  });

  test('is refused once the listener falls behind, and the listener loses nothing', async () => {
    const { server, admin, sender, listening, publish } = await opponents();
    listening.ws.pause();
    let accepted = 0;
    let answer = await publish(LARGE);
    for (; answer.type === 'published' && accepted < 500; accepted++) answer = await publish(LARGE);
    expect(answer).toMatchObject({
      code: 'RATE_LIMIT_EXCEEDED',
      retryAfter: 1,
      details: { limit: 'publishBytesPerSecond' },
    });
    expect((await admin.api.security.explain.query({ userId: sender.id })).blockers).toMatchObject([
      { rule: 'publishBytesPerSecond' },
    ]);

    listening.ws.resume();
    for (let heard = 0; heard < accepted; heard++) await listening.next('event');
    await listening.settle();
    await server.clock.advance(SECOND);
    expect(await publish('on')).toMatchObject({ type: 'published' });
  });

  test('waits at a relay, counted by what goes out', async () => {
    const { server, peer, sender, listener } = await opponents();
    const { id } = await sender.api.endpoints.create.mutate({ name: 'Duel', mode: 'json' });
    const path = `/ws/${id}`;
    const [sending, listening] = [await sender.connect({ path }), await listener.connect({ path })];
    const [charge, waits] = ['charge', 'waitMs'].map((name) =>
      vi.spyOn(server.services.publishMeter, name),
    );
    const heard = vi.spyOn(peer.services.publishMeter, 'listenerIsBehind');
    listening.ws.pause();
    let sent = 0;
    // Each of these characters goes out as six.
    while (!waits.mock.results.at(-1)?.value) {
      sending.ws.send('\u0001'.repeat(20_000));
      sent += 1;
      await expect.poll(() => waits.mock.calls.length, { interval: 1 }).toBe(sent);
    }
    expect(heard).toHaveBeenCalled();
    expect(charge.mock.calls).toHaveLength(sent - 1);
    expect(charge.mock.calls[0][1]).toBeGreaterThan(120_000);

    listening.ws.resume();
    for (let n = 1; n < sent; n++) await listening.next('message');
    await server.clock.advance(SECOND);
    await listening.next('message');
    expect([sending.isOpen, listening.isOpen]).toEqual([true, true]);
  });
});

test('a listener too slow for a sender below the limit is closed', async () => {
  const { server, peer, listener, listening, publish } = await opponents();
  listening.ws.pause();
  while ((await peer.services.connections.of(listener.id)).length > 0) {
    for (let sent = 0; sent < 3; sent++)
      expect(await publish(LARGE)).toMatchObject({ type: 'published' });
    await server.clock.advance(SECOND);
  }
  listening.ws.resume();
  expect((await listening.closed).reason).toBe('SLOW_CONSUMER');
});

test('data that would grow past the frame limit on its way out is refused', async () => {
  const { sending, room } = await opponents();
  const publish = (id, count) =>
    sending.ws.send(
      `{"type":"publish","id":${id},"room":"${room}","event":"e","data":[${times(count, '1e20')}]}`,
    );
  publish(1, 2900);
  publish(2, 13_000);
  expect(await sending.next({ id: 1 })).toMatchObject({ type: 'published' });
  expect(await sending.next({ id: 2 })).toMatchObject({ code: 'INVALID_INPUT' });
});

describe('after the server has stood still', () => {
  test('the frames of those seconds are allowed, and no more', async () => {
    const server = await startServer();
    const socket = await (await server.player()).connect();
    server.clock.freeze(3 * SECOND);
    await Promise.all(times(480, socket).map((each) => each.settle()));
    socket.send({ type: 'ping' });
    expect((await socket.closed).reason).toBe('RATE_LIMIT_EXCEEDED');
  });

  test('a player who was banned meanwhile has nothing delivered', async () => {
    const server = await startServer();
    const [admin, banned, other] = [
      await server.admin(),
      await server.player(),
      await server.player(),
    ];
    const { room } = await banned.api.rooms.create.mutate({ name: 'den', visibility: 'public' });
    const [sending, listening] = [await banned.connect(), await other.connect()];
    for (const socket of [sending, listening]) await socket.ask({ type: 'subscribe', room });
    // As another node would store it, while this one hears nothing.
    const { changes, db, clock } = server.services;
    vi.spyOn(changes, 'record').mockImplementationOnce(async (tx, change) => {
      await tx.insertMany(db.tables.changes, [{ createdAt: clock.now(), nodeId: 'other', change }]);
    });
    await admin.api.users.ban.mutate({ userId: banned.id, reason: 'Abuse', durationSeconds: null });
    server.clock.freeze(14 * SECOND);

    for (let sent = 0; sent < 20; sent++) sending.send({ type: 'publish', room, event: 'abuse' });
    expect((await sending.closed).reason).toBe('USER_BANNED');
    await listening.settle();
    expect(listening.frames.filter(({ event }) => event === 'abuse')).toEqual([]);
  });
});

test('a full node refuses players for now, admits staff, and takes a player when one leaves', async () => {
  const server = await startServer({ GATEHOUSE_MAX_SOCKETS: '2' });
  const [admin, ...players] = [
    await server.admin(),
    await server.player(),
    await server.player(),
    await server.player(),
  ];
  const sockets = players.map((player) => server.socket(player));
  const firsts = await Promise.all(sockets.map((socket) => socket.next({})));
  expect(firsts.map(({ type }) => type).sort()).toEqual(['error', 'welcome', 'welcome']);
  const late = firsts.findIndex(({ type }) => type === 'error');
  expect(await sockets[late].closed).toMatchObject({
    code: 4003,
    error: { code: 'UNAVAILABLE', retryAfter: 30, details: { limit: 'maxSockets' } },
  });
  expect(await admin.api.security.explain.query({ userId: players[late].id })).toMatchObject({
    canConnect: false,
    blockers: [{ rule: 'maxSockets' }],
  });

  await (await admin.connect()).close();
  await sockets[(late + 1) % 3].close();
  await expect.poll(() => server.services.connections.stats()).toMatchObject({ connections: 1 });
  expect(await admission(server, players[late])).toBe('welcome');
});
