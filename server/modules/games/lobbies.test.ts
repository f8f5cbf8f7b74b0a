import { expect, test } from 'vitest';
import { MINUTE } from '../../../shared/time.ts';
import { outcome, refusal } from '../../testing/client.ts';
import { countingGame, openLobby, startGame, updatesOn } from '../../testing/games.ts';
import { holdNextCall } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

async function scene() {
  const server = await startServer(countingGame());
  return { server, ann: await server.player(), bob: await server.player() };
}

test('a lobby is joined by its code, and started by its host once it has enough players', async () => {
  const { server, ann, bob } = await scene();
  const socket = await ann.connect();
  const game = await openLobby([ann]);
  const { gameId, code } = game;
  const ref = { id: gameId, code };
  expect((await refusal(ann.api.games.start.mutate({ gameId }))).message).toContain('at least 2');
  expect(await outcome(game.move(ann, 0))).toBe('CONFLICT');

  const typed = ` ${code.slice(0, 3)}-${code.slice(3)}`.toLowerCase();
  expect(await bob.api.games.join.mutate({ code: typed })).toEqual(ref);
  expect(await bob.api.games.join.mutate({ code })).toEqual(ref);
  expect(await outcome(bob.api.games.join.mutate({ code: 'NO-SUCH' }))).toBe('NOT_FOUND');
  expect(await game.view(bob)).toMatchObject({
    status: 'waiting',
    seat: 1,
    view: null,
    options: { until: 4, turnSeconds: 60, bots: 0 },
  });

  expect(await outcome(bob.api.games.start.mutate({ gameId }))).toBe('PERMISSION_DENIED');
  await ann.api.games.start.mutate({ gameId });
  expect(await outcome(ann.api.games.start.mutate({ gameId }))).toBe('CONFLICT');
  const late = await server.player();
  expect(await outcome(late.api.games.join.mutate({ code }))).toBe('CONFLICT');
  expect(await late.api.games.find.query({ code })).toEqual(ref);
  expect(await bob.api.games.join.mutate({ code })).toEqual(ref);

  await expect
    .poll(() => updatesOn(socket).map(({ status, seats }) => `${status} ${seats.length}`))
    .toEqual(['waiting 1', 'waiting 2', 'running 2']);
  expect((await bob.api.games.mine.query()).items).toMatchObject([ref]);
  expect((await late.api.games.mine.query()).items).toEqual([]);
});

test('of many who join at once, only as many as there are seats get one', async () => {
  const { server, ann } = await scene();
  const { code } = await openLobby([ann], { bots: 1 });
  const guests = await Promise.all([1, 2, 3, 4].map(() => server.player()));
  const outcomes = await Promise.all(guests.map((g) => outcome(g.api.games.join.mutate({ code }))));
  expect(outcomes.sort()).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'ok']);
});

test('bad options are refused by name', async () => {
  const { ann } = await scene();
  const cases = [
    [{ game: 'chess' }, 'golf, count'],
    [{ game: 'golf', options: { bots: 6 } }, 'options.bots'],
    [{ game: 'golf', options: { turnSeconds: 0 } }, 'options.turnSeconds'],
    [{ game: 'golf', options: { rounds: 19 } }, 'rounds must be'],
    [{ game: 'count', options: { until: 'x'.repeat(5000) } }, '4096 bytes'],
  ];
  for (const [input, cause] of cases) {
    expect(await refusal(ann.api.games.create.mutate(input))).toMatchObject({
      code: 'INVALID_INPUT',
      message: expect.stringContaining(cause),
    });
  }
});

test('a host who leaves hands over, and the last to leave closes the lobby', async () => {
  const { ann, bob } = await scene();
  const game = await openLobby([ann, bob], { bots: 1 });
  const { gameId } = game;
  const socket = await bob.connect();
  await socket.ask({ type: 'subscribe', room: `game:${gameId}` });

  await ann.api.games.leave.mutate({ gameId });
  expect(await game.view(bob)).toMatchObject({
    hostId: bob.id,
    seat: 1,
    seats: [{ userId: null, username: 'Bot 1' }, { userId: bob.id }],
  });
  expect(await outcome(ann.api.games.leave.mutate({ gameId }))).toBe('CONFLICT');

  await bob.api.games.leave.mutate({ gameId });
  expect(await game.view(bob)).toMatchObject({ status: 'abandoned', seat: null });
});

test('a lobby closes after 30 idle minutes, counted from the last join', async () => {
  const { server, ann, bob } = await scene();
  const game = await openLobby([ann]);
  await server.clock.advance(29 * MINUTE);
  await bob.api.games.join.mutate({ code: game.code });
  await server.clock.advance(29 * MINUTE);
  expect((await game.view(ann)).status).toBe('waiting');

  const socket = await ann.connect();
  await server.clock.advance(MINUTE);
  expect((await socket.next({ event: 'game:ended' })).data).toMatchObject({
    status: 'abandoned',
    endReason: 'The lobby was idle for 30 minutes.',
  });
});

test('a player has at most 20 unfinished games, and a finished one makes room', async () => {
  const { ann, bob } = await scene();
  const short = await startGame([ann, bob], { until: 1 });
  const outcomes = await Promise.all(Array.from({ length: 21 }, () => outcome(openLobby([ann]))));
  expect(outcomes.filter((code) => code === 'ok')).toHaveLength(19);
  const { code } = await openLobby([bob]);
  expect((await refusal(ann.api.games.join.mutate({ code }))).details).toEqual({ max: 20 });

  await short.move(ann, 0);
  await ann.api.games.join.mutate({ code });
  const first = await ann.api.games.mine.query({ limit: 15 });
  const second = await ann.api.games.mine.query({ cursor: first.nextCursor });
  expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(21);
});

test('a ban that lands during a join leaves no seat', async () => {
  const { server, ann, bob } = await scene();
  const game = await openLobby([ann]);
  const hold = holdNextCall(server.services.gameStore, 'byCode');
  const joining = outcome(bob.api.games.join.mutate({ code: game.code }));
  await hold.reached;
  const admin = await server.admin();
  await admin.api.users.ban.mutate({ userId: bob.id, reason: 'Cheating', durationSeconds: null });
  await hold.release();
  expect(await joining).toBe('USER_BANNED');
  expect((await game.view(ann)).seats).toHaveLength(1);
});
