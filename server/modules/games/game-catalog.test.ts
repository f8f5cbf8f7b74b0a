import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { MINUTE } from '../../../shared/time.ts';
import { packagePath } from '../../base/paths.ts';
import { refusal } from '../../testing/client.ts';
import { countingGame, startGame } from '../../testing/games.ts';
import { startServer } from '../../testing/server.ts';

const run = promisify(execFile);

test("the manual's game loads, and the manual's client plays it to the end", async () => {
  const manual = readFileSync(packagePath('docs/games.md'), 'utf8');
  const client = packagePath(manual.match(/node (docs[\w/-]+\.js)/)[1]);
  const server = await startServer({ GATEHOUSE_GAMES: manual.match(/GATEHOUSE_GAMES=(\S+)/)[1] });
  const { games } = (await server.admin()).api;
  expect((await games.catalog.query()).map(({ name }) => name)).toEqual(['golf', 'guess']);

  const { stdout } = await run(process.execPath, [client, server.url]);

  const [{ id: gameId, seats, result }] = (await games.list.query({ status: 'completed' })).items;
  const { state, view, moves } = await games.inspect.query({ gameId, at: 0 });
  expect(stdout).toBe(`The number was ${state.secret}. ${seats[result.winner].username} won.\n`);
  expect(moves.at(-1)).toMatchObject({ seat: result.winner, move: { guess: state.secret } });
  expect(view.secret).toBeNull();
});

test('gatehouse/game is the contract that modules are written to', async () => {
  const script = "console.log(Object.keys(await import('gatehouse/game')).join())";
  const options = { cwd: packagePath() };
  const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script], options);
  expect(stdout).toBe('defineGame\n');
});

test('a bad module stops the start with its path and its fault', async () => {
  const unnamed = countingGame();
  writeFileSync(unnamed.GATEHOUSE_GAMES, 'export const game = {};');
  const cases = [
    [{ GATEHOUSE_GAMES: packagePath('no-such-game.js') }, 'does not exist'],
    [countingGame('x: JSON.parse("{")'), 'cannot be loaded: SyntaxError'],
    [unnamed, 'must have a game as its default export'],
    [countingGame('view: undefined'), 'is not a game. view: must be a function'],
    [countingGame('name: "golf"'), 'is named "golf"'],
  ];
  for (const [env, fault] of cases)
    await expect(startServer(env)).rejects.toThrow(`${env.GATEHOUSE_GAMES} ${fault}`);
});

test.each([
  ['have a new version', () => countingGame('version: 2'), 'has version 2'],
  ['are gone', () => ({ GATEHOUSE_GAMES: '' }), 'no longer has that game'],
])('a game whose rules %s is not replayed, but can be ended', async (_, changed, cause) => {
  const before = await startServer(countingGame());
  const players = [await before.player(), await before.player()];
  const game = await startGame(players);
  const { gameId } = game;
  await game.move(players[0], 0);

  const server = await before.restart(changed());
  await server.clock.advance(2 * MINUTE);

  const bob = { api: server.api(players[1]) };
  const says = expect.stringContaining(cause);
  expect(await refusal(game.view(bob))).toMatchObject({ code: 'CONFLICT', message: says });
  expect(await refusal(game.move(bob, 1))).toMatchObject({ code: 'CONFLICT', message: says });
  const { games } = (await server.moderator()).api;
  expect(await games.inspect.query({ gameId })).toMatchObject({
    state: null,
    problem: says,
    moves: [{ seq: 1 }],
  });
  const socket = await server.connect(players[1]);
  await games.end.mutate({ gameId, reason: 'Rules changed' });
  const ended = { endReason: 'Rules changed', view: null, problem: says };
  expect((await socket.next({ event: 'game:ended' })).data).toMatchObject(ended);
  expect(await game.view(bob)).toMatchObject(ended);
});
