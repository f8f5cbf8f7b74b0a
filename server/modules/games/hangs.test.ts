import { expect, test } from 'vitest';
import { MINUTE } from '../../../shared/time.ts';
import { outcome, refusal } from '../../testing/client.ts';
import { countingGame, openLobby, startGame } from '../../testing/games.ts';
import { startServer } from '../../testing/server.ts';

const LOOP = '{ for (;;); }';
const serve = (members: string) =>
  startServer({ ...countingGame(members), GATEHOUSE_GAME_CALL_MS: '100' });

test('a game whose bot loops is set aside for good, and staff can inspect and end it', async () => {
  const first = await serve(`bot() ${LOOP}`);
  const [admin, host, guest] = [await first.admin(), await first.player(), await first.player()];
  const socket = await host.connect();
  const game = await startGame([host, guest], { bots: 1 });
  const { gameId } = game;
  await game.move(host, 0);
  await expect.poll(() => socket.frames.at(-1)?.data?.problem).toContain('set aside');

  const server = await first.restart();
  const [staff, player] = [server.api(admin).games, { api: server.api(host) }];
  await server.clock.advance(10 * MINUTE);
  expect(await refusal(game.view(player))).toMatchObject({ code: 'CONFLICT' });
  await player.api.games.leave.mutate({ gameId });
  await server.clock.advance(10 * MINUTE);
  expect(await staff.inspect.query({ gameId })).toMatchObject({
    status: 'running',
    setAside: true,
    moves: [{ seq: 1 }],
    problem: expect.stringContaining('set aside'),
  });
  expect(await staff.end.mutate({ gameId, reason: 'Hung' })).toMatchObject({ status: 'abandoned' });
  expect(await server.events('game_hung')).toMatchObject([
    { count: 1, userId: host.id, details: { gameId, function: 'bot' } },
  ]);
});

test('a hang in the middle of a move names its function, and stores nothing', async () => {
  const server = await serve(`result({ count }) { if (count === 1) ${LOOP} }`);
  const host = await server.player();
  const game = await startGame([host], { bots: 1 });
  expect(await outcome(game.move(host, 0))).toBe('CONFLICT');
  expect((await host.api.games.mine.query()).items).toMatchObject([{ seq: 0 }]);
  expect(await server.events('game_hung')).toMatchObject([{ details: { function: 'result' } }]);
});

test('a lobby whose setup loops is set aside, though its start is rolled back', async () => {
  const server = await serve(`setup() ${LOOP}`);
  const host = await server.player();
  const { gameId } = await openLobby([host], { bots: 1 });
  const start = () => outcome(host.api.games.start.mutate({ gameId }));
  expect([await start(), await start()]).toEqual(['CONFLICT', 'CONFLICT']);
  await expect
    .poll(async () => (await host.api.games.mine.query()).items)
    .toMatchObject([{ status: 'waiting', setAside: true }]);
  expect(await server.events('game_hung')).toMatchObject([{ count: 1 }]);
});

test('hangs made on purpose pause the module for their maker, then for a minute for all', async () => {
  const server = await serve(`options({ hang }) { if (hang) ${LOOP} return { until: 4 }; }`);
  const create = async (options: Record<string, unknown>, by?: typeof maker, game = 'count') =>
    outcome((by ?? (await server.player())).api.games.create.mutate({ game, options }));
  const maker = await server.player();
  const hang = { hang: true };
  for (const code of ['INTERNAL_ERROR', 'INTERNAL_ERROR', 'UNAVAILABLE'])
    expect(await create(hang, maker)).toBe(code);
  expect(await create({})).toBe('ok');

  for (let n = 0; n < 3; n++) await create(hang);
  expect([await create({}), await create({}, maker, 'golf')]).toEqual(['UNAVAILABLE', 'ok']);
  await server.clock.advance(MINUTE);
  expect([await create({}), await create({}, maker)]).toEqual(['ok', 'UNAVAILABLE']);
});

test('a call that runs out of time without the CPU, as in a frozen process, is made again', async () => {
  const server = await serve(`options() {
    this.calls = (this.calls ?? 0) + 1;
    if (this.calls === 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    return { until: 4 };
  }`);
  await openLobby([await server.player()]);
  expect(await server.events('game_hung')).toEqual([]);
});
