import { expect, test, vi } from 'vitest';
import { MINUTE, toIso } from '../../../shared/time.ts';
import { outcome } from '../../testing/client.ts';
import { countingGame, openLobby, startGame } from '../../testing/games.ts';
import { holdNextCall } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

const reason = 'Reported for cheating';

async function scene() {
  const server = await startServer(countingGame());
  const admin = await server.admin();
  const ban = ({ id }) => admin.api.users.ban.mutate({ userId: id, reason, durationSeconds: null });
  return { server, admin, ban, ann: await server.player(), bob: await server.player() };
}

test('the list marks a game stuck after 10 minutes in which only the server moved', async () => {
  const { server, admin, ann, bob } = await scene();
  const startedAt = toIso(server.clock.now());
  const idle = await startGame([ann, bob], {}, 'golf');
  const lively = await startGame([ann, bob], { turnSeconds: null });
  const lobby = await openLobby([bob]);
  await server.clock.advance(10 * MINUTE - 1);
  await lively.move(ann, 0);
  const codes = async (input) => (await admin.api.games.list.query(input)).items.map((g) => g.code);
  expect(await codes({ stuck: true })).toEqual([]);

  await server.clock.advance(1);

  expect((await admin.api.games.list.query({ stuck: true })).items).toMatchObject([
    {
      code: idle.code,
      status: 'running',
      seats: [{ username: ann.username }, { username: bob.username }],
      seq: 1,
      phase: 'flip',
      round: 1,
      startedAt,
      idleSince: startedAt,
      stuck: true,
    },
  ]);
  expect(await codes({ stuck: false })).toEqual([lobby.code, lively.code]);
  expect(await codes({ status: 'waiting' })).toEqual([lobby.code]);
  expect(await codes({ userId: ann.id })).toEqual([lively.code, idle.code]);
  expect(await codes({ code: idle.code.toLowerCase() })).toEqual([idle.code]);
});

test('staff step through a replay, audited once for each look', async () => {
  const { server, admin, ann, bob } = await scene();
  const game = await startGame([ann, bob], { turnSeconds: null });
  await game.move(ann, 0);
  await game.move(bob, 1);
  const inspect = (at, by = admin) => by.api.games.inspect.query({ gameId: game.gameId, at });
  const looks = async () => (await admin.api.audit.list.query({ action: 'game.view' })).items;

  const steps = await Promise.all([0, 1, 2, undefined].map((at) => inspect(at)));

  expect(steps.map(({ state }) => state.count)).toEqual([0, 1, 2, 2]);
  expect(steps[0]).toMatchObject({ seed: expect.any(String), moves: [{ seat: 0 }, { seat: 1 }] });
  expect(await outcome(inspect(3))).toBe('INVALID_INPUT');
  expect(await looks()).toMatchObject([{ targetId: game.gameId, targetName: game.code }]);
  await inspect(0, await server.moderator());
  await server.clock.advance(15 * MINUTE);
  await inspect(0);
  expect(await looks()).toHaveLength(3);
});

test('seated staff get no seed or replay while the game runs, even after leaving it', async () => {
  const { server, admin, ann, bob } = await scene();
  const game = await startGame([ann, admin, bob], { until: 3 });
  const { gameId } = game;
  const { games } = admin.api;
  const { seed } = await (await server.moderator()).api.games.inspect.query({ gameId });
  const shown = [await games.list.query(), await games.mine.query(), await game.view(admin)];
  expect(JSON.stringify(shown)).not.toContain(seed);

  expect(await outcome(games.inspect.query({ gameId }))).toBe('PERMISSION_DENIED');
  await games.leave.mutate({ gameId });
  expect(await outcome(games.inspect.query({ gameId, at: 0 }))).toBe('PERMISSION_DENIED');
  expect(await outcome(games.end.mutate({ gameId, reason }))).toBe('PERMISSION_DENIED');

  await game.move(ann, 0);
  await game.reaches(bob, { seq: 2 });
  await game.move(bob, 2);
  expect((await games.inspect.query({ gameId })).seed).toBe(seed);
});

test('ending a game tells players and spectators why, and counts for nobody', async () => {
  const { server, admin, ann, bob } = await scene();
  const game = await startGame([ann, bob]);
  const { gameId } = game;
  const sockets = [await ann.connect(), await (await server.player()).connect()];
  await sockets[1].ask({ type: 'subscribe', room: `game:${gameId}` });
  const end = (gameId) => admin.api.games.end.mutate({ gameId, reason });

  const ended = { status: 'abandoned', endReason: reason, result: null };
  expect(await end(gameId)).toMatchObject(ended);

  for (const socket of sockets)
    expect((await socket.next({ event: 'game:ended' })).data).toMatchObject(ended);
  expect((await admin.api.audit.list.query({ action: 'game.end' })).items).toMatchObject([
    { targetId: gameId, reason, details: { old: { status: 'running' } } },
  ]);
  await server.clock.advance(2 * MINUTE);
  expect(await outcome(game.move(ann, 0))).toBe('CONFLICT');
  expect((await ann.api.auth.me.query()).gamesPlayed).toBe(0);

  expect(await end((await openLobby([ann])).gameId)).toMatchObject(ended);
  const completed = await startGame([ann, bob], { until: 1 });
  await completed.move(ann, 0);
  for (const id of [gameId, completed.gameId]) expect(await outcome(end(id))).toBe('CONFLICT');
  expect(await outcome(end('no-such-game'))).toBe('NOT_FOUND');
});

test('a banned seat moves at once and earns nothing, and the rest play on', async () => {
  const { admin, ban, ann, bob } = await scene();
  const game = await startGame([ann, bob], { until: 3, turnSeconds: null });
  const lobby = await openLobby([ann, bob]);

  await ban(ann);

  await game.reaches(bob, { seq: 1, seats: [{ forfeited: true }, { forfeited: false }] });
  expect(await lobby.view(bob)).toMatchObject({ hostId: bob.id, seats: [{ userId: bob.id }] });
  await game.move(bob, 1);
  await game.reaches(bob, { status: 'completed', result: { winner: null, winnerForfeited: true } });
  const record = ({ id }) => admin.api.users.get.query({ userId: id });
  expect(await record(ann)).toMatchObject({ gamesPlayed: 0, gamesWon: 0 });
  expect(await record(bob)).toMatchObject({ gamesPlayed: 1, gamesWon: 0 });
});

test('a move that a ban overtakes still stands, and sees the forfeit', async () => {
  const { server, ban, ann, bob } = await scene();
  const game = await startGame([ann, bob], { turnSeconds: null });
  const hold = holdNextCall(server.services.gameStates, 'replay');
  const moving = game.move(ann, 0);
  await hold.reached;
  await ban(bob);
  await hold.release();
  expect(await moving).toEqual({ seq: 1 });
  await game.reaches(ann, { seq: 2 });
});

test('a ban and its forfeit are kept together or not at all', async () => {
  const { server, admin, ban, ann, bob } = await scene();
  const game = await startGame([ann, bob]);
  vi.spyOn(server.services.auditChain, 'append').mockRejectedValueOnce(new Error('Disk full'));
  expect(await outcome(ban(ann))).toBe('INTERNAL_ERROR');
  expect((await game.view(ann)).seats[0].forfeited).toBe(false);

  // As if the node had died at the commit.
  vi.spyOn(server.services.gameUpdates, 'sendAfterCommit').mockReturnValue();
  await ban(ann);
  const restarted = await server.restart();
  await restarted.clock.advance(1000);
  expect((await game.view({ api: restarted.api(admin) })).seq).toBe(1);
});

test('a game with no human left is abandoned', async () => {
  const { admin, ban, ann, bob } = await scene();
  const game = await startGame([bob, ann], { bots: 1 });
  await ann.api.games.leave.mutate({ gameId: game.gameId });
  expect(await outcome(game.move(ann, 0))).toBe('PERMISSION_DENIED');
  await ban(bob);
  expect(await game.view(admin)).toMatchObject({
    status: 'abandoned',
    endReason: 'No players are left.',
  });
});

test('a forfeited seat that the rules name the winner does not win, and nobody loses to it', async () => {
  const server = await startServer(countingGame());
  const [admin, stayer, cheat] = [
    await server.admin(),
    await server.player(),
    await server.player(),
  ];
  const game = await startGame([stayer, cheat], { until: 2 });
  await game.move(stayer, 0);
  await admin.api.users.ban.mutate({ userId: cheat.id, reason: 'Cheating', durationSeconds: null });
  await server.clock.advance(1000);

  const result = { winner: null, winnerForfeited: true };
  await game.reaches(stayer, { status: 'completed', result });
  expect((await stayer.api.games.mine.query()).items).toMatchObject([{ result }]);
  expect(await admin.api.games.inspect.query({ gameId: game.gameId })).toMatchObject({ result });
});
