import { expect, test } from 'vitest';
import { DAY, SECOND, toIso } from '../../../shared/time.ts';
import { outcome, refusal } from '../../testing/client.ts';
import { countingGame, startGame, updatesOn } from '../../testing/games.ts';
import { startServer } from '../../testing/server.ts';

async function scene(members = '') {
  const server = await startServer(countingGame(members));
  return { server, ann: await server.player(), bob: await server.player() };
}

test('only the seat in turn moves, legally and in answer to the latest view', async () => {
  const { server, ann, bob } = await scene();
  const game = await startGame([ann, bob]);
  const watcher = await server.player();
  expect(await game.view(ann)).toMatchObject({ seq: 0, view: { seat: 0 }, legalMoves: ['up'] });
  expect(await game.view(bob)).toMatchObject({ view: { seat: 1 }, legalMoves: [] });
  expect(await game.view(watcher)).toMatchObject({ view: { seat: null }, legalMoves: [] });

  expect(await outcome(game.move(watcher, 0))).toBe('PERMISSION_DENIED');
  expect(await outcome(game.move(bob, 0))).toBe('ILLEGAL_MOVE');
  for (const move of ['down', null, {}, ['up']])
    expect(await outcome(game.move(ann, 0, move))).toBe('ILLEGAL_MOVE');
  expect(await outcome(game.move(ann, 0, 'x'.repeat(5000)))).toBe('INVALID_INPUT');
  expect(await outcome(game.move(ann, 1))).toBe('STALE_MOVE');

  const racing = await Promise.all([1, 2, 3].map(() => outcome(game.move(ann, 0))));
  expect(racing.sort()).toEqual(['STALE_MOVE', 'STALE_MOVE', 'ok']);
  expect(await game.view(bob)).toMatchObject({ seq: 1, view: { count: 1 }, legalMoves: ['up'] });
});

test('players hear of moves and the end without subscribing, and the result counts once', async () => {
  const { ann, bob } = await scene();
  const game = await startGame([ann, bob], { until: 2 });
  const socket = await ann.connect();
  const { gameId } = game;
  expect((await socket.call('games.move', { gameId, seq: 0, move: 'up' })).data).toEqual({
    seq: 1,
  });
  await Promise.all([outcome(game.move(bob, 1)), outcome(game.move(bob, 1))]);

  expect(await socket.next({ event: 'game:ended' })).toMatchObject({
    room: `game:${gameId}`,
    from: null,
    data: { status: 'completed', result: { winner: 1 }, seat: 0, turn: null },
  });
  expect(updatesOn(socket).slice(-2)).toMatchObject([{ seq: 1 }, { seq: 2 }]);
  expect(await ann.api.auth.me.query()).toMatchObject({ gamesPlayed: 1, gamesWon: 0 });
  expect(await bob.api.auth.me.query()).toMatchObject({ gamesPlayed: 1, gamesWon: 1 });
  expect(await outcome(game.move(ann, 2))).toBe('CONFLICT');
});

test('a move shows what happened to its game and its players since the move before', async () => {
  const { server, ann, bob } = await scene();
  const [admin, cat] = [await server.admin(), await server.player()];
  const game = await startGame([ann, bob, cat], { until: 9 });
  const socket = await cat.connect();
  const seatsAt = (seq) => expect.poll(() => updatesOn(socket).find((v) => v.seq === seq)?.seats);
  await game.move(ann, 0);
  await admin.api.users.rename.mutate({ userId: ann.id, username: 'renamed', reason: 'Rude' });
  await game.move(bob, 1);
  await seatsAt(2).toMatchObject([{ username: 'renamed' }, {}, {}]);

  await bob.api.games.leave.mutate({ gameId: game.gameId });
  await game.move(cat, 2);
  await seatsAt(3).toMatchObject([{}, { forfeited: true }, {}]);

  await admin.api.games.end.mutate({ gameId: game.gameId, reason: 'Stuck' });
  expect(await outcome(game.move(ann, 3, 'down'))).toBe('CONFLICT');
});

test('a tie is played by all and won by none', async () => {
  const { ann, bob } = await scene('result: ({ count }) => (count ? { winner: null } : null)');
  await (await startGame([ann, bob])).move(ann, 0);
  for (const { api } of [ann, bob])
    expect(await api.auth.me.query()).toMatchObject({ gamesPlayed: 1, gamesWon: 0 });
});

test('a dropped socket keeps its seat, and with no timer the game waits', async () => {
  const { server, ann, bob } = await scene();
  const game = await startGame([ann, bob], { turnSeconds: null });
  (await ann.connect()).ws.terminate();
  await expect.poll(() => server.services.connections.of(ann.id)).toEqual([]);
  await server.clock.advance(DAY);

  const back = await ann.connect();
  expect(await game.view(ann)).toMatchObject({ seat: 0, seq: 0, turnEndsAt: null });
  await game.move(ann, 0);
  expect((await back.next({ event: 'game:updated' })).data).toMatchObject({ seat: 0, seq: 1 });
});

test('bots move without waiting for the clock', async () => {
  const { ann } = await scene();
  const game = await startGame([ann], { bots: 2, until: 9 });
  await game.move(ann, 0);
  await game.reaches(ann, { seq: 3, turn: 0 });
});

test('a turn timer survives a restart, and fires once', async () => {
  const { server, ann, bob } = await scene();
  const game = await startGame([ann, bob]);
  expect((await game.view(bob)).turnEndsAt).toBe(toIso(server.clock.now() + 60 * SECOND));
  await server.clock.advance(30 * SECOND);

  const restarted = await server.restart();
  const staff = await restarted.moderator();
  await restarted.clock.advance(29 * SECOND);
  expect((await game.view(staff)).seq).toBe(0);
  await restarted.clock.advance(SECOND);
  expect(await staff.api.games.inspect.query({ gameId: game.gameId })).toMatchObject({
    moves: [{ seq: 1, seat: 0, by: 'timeout' }],
    turnEndsAt: toIso(restarted.clock.now() + 60 * SECOND),
  });
});

test.each([
  ['throws', 'move', 'throw new Error("the secret is 7")'],
  ['changes its argument', 'move', 'state.count = 99; return state'],
  ['returns nothing', 'move', 'return'],
  ['is asynchronous', 'move', 'return Promise.reject(new Error("late"))'],
  ['returns what is not JSON', 'move', 'return { ...state, count: 1n }'],
  ['names no seat', 'turn', 'return { ...state, players: NaN }'],
  ['cannot show the next state', 'view', 'return { ...state, blind: true }'],
])('a module that %s fails that move and no more', async (_, failing, body) => {
  const { server, ann, bob } = await scene(`
    isLegal: () => true,
    view: (state) => (state.blind ? state.no.such : { count: state.count }),
    move(state, seat, move) {
      if (move === 'bad') { ${body} }
      return { ...state, count: state.count + 1 };
    }`);
  const game = await startGame([ann, bob]);

  const { code, message } = await refusal(game.move(ann, 0, 'bad'));

  expect(code).toBe('INTERNAL_ERROR');
  expect(message).toContain(`count failed in ${failing}()`);
  expect(message).not.toContain('secret');
  expect(server.logs.filter(({ gameId }) => gameId === game.gameId)).toHaveLength(1);
  await game.move(ann, 0);
  expect(await game.view(bob)).toMatchObject({ seq: 1, view: { count: 1 } });
});

test('a bot that fails is tried again at growing intervals', async () => {
  const { server, ann } = await scene('bot: () => "sideways"');
  const game = await startGame([ann], { bots: 1 });
  const failures = async () => (await server.services.gameStore.get(game.gameId)).failures;
  await game.move(ann, 0);
  await expect.poll(failures).toBe(1);

  const counts = [];
  for (const seconds of [4, 1, 9, 1]) {
    await server.clock.advance(seconds * SECOND);
    counts.push(await failures());
  }
  expect(counts).toEqual([1, 2, 2, 3]);
  expect(server.logs.filter((line) => line.function === 'bot')).toHaveLength(3);
});

test('a game that would never end is abandoned', async () => {
  const { server, ann, bob } = await scene('result: () => null');
  const game = await startGame([ann, bob]);
  const { gameId } = game;
  const { db, gameStore } = server.services;
  const log = Array.from({ length: 9999 }, (_, index) => ({
    gameId,
    position: index + 1,
    seat: index % 2,
    move: 'up',
    by: 'timeout',
    createdAt: 0,
  }));
  await db.write(async (tx) => {
    await tx.insertMany(db.tables.gameMoves, log);
    await gameStore.save(tx, { ...(await gameStore.lock(tx, gameId)), moveCount: 9999, turn: 1 });
  });
  await game.move(bob, 9999);
  expect(await game.view(ann)).toMatchObject({ status: 'abandoned', view: { count: 10_000 } });
});
