import { expect, test } from 'vitest';
import { PASSWORD } from '../../testing/client.ts';
import { startGame } from '../../testing/games.ts';
import { startProduct } from '../../testing/product.ts';
import { freshStorage } from '../../testing/storage.ts';
import { FIRST_ADMIN, signUp } from '../../testing/two-nodes.ts';

test('a server killed in mid-game resumes with every move that it acknowledged', async () => {
  const env = { ...(await freshStorage()), ...FIRST_ADMIN };
  const first = await startProduct(env);
  const accounts = [await signUp(first, 'ann'), await signUp(first, 'bob')];
  const playersOn = (node) => accounts.map((account) => ({ api: node.api(account) }));
  const players = playersOn(first);
  const games = await Promise.all([1, 2, 3].map(() => startGame(players, {}, 'golf')));

  async function playOne(game, players) {
    const player = players[(await game.view(players[0])).turn];
    const { seq, legalMoves, view } = await game.view(player);
    const move = legalMoves[seq % legalMoves.length];
    return { game, move, viewBefore: view, ...(await game.move(player, seq, move)) };
  }

  const acknowledged = [];
  await Promise.allSettled(
    games.map(async (game) => {
      for (;;) {
        if (acknowledged.push(await playOne(game, players)) === 45) void first.stop('SIGKILL');
      }
    }),
  );
  expect(acknowledged.length).toBeGreaterThanOrEqual(45);

  const second = await startProduct(env);
  const admin = await second.api().auth.login.mutate({ username: 'admin', password: PASSWORD });
  for (const { game, seq, move, viewBefore } of acknowledged) {
    const input = { gameId: game.gameId, at: seq - 1 };
    const { moves, view } = await second.api(admin).games.inspect.query(input);
    expect(moves[seq - 1].move).toEqual(move);
    expect(view.hands).toEqual(viewBefore.hands);
  }
  for (const game of games) await playOne(game, playersOn(second));
});
