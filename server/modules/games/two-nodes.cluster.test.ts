import { expect, test } from 'vitest';
import { outcome } from '../../testing/client.ts';
import { countingGame, startGame, updatesOn } from '../../testing/games.ts';
import { startProduct } from '../../testing/product.ts';
import { signUp, startTwoNodes } from '../../testing/two-nodes.ts';

test('two nodes take turns with one game: one of two moves wins, and a timer fires once', async () => {
  const { a, b, admin } = await startTwoNodes(countingGame());
  const accounts = [await signUp(a, 'ann'), await signUp(b, 'bob')];
  const on = (node, seat) => ({ api: node.api(accounts[seat]) });
  const game = await startGame([on(a, 0), on(b, 1)], { until: 20 });
  const socket = await b.connect(accounts[1]);

  for (let seq = 0; seq < 20; seq += 1) {
    const racing = [a, b].map((node) => outcome(game.move(on(node, seq % 2), seq)));
    expect((await Promise.all(racing)).sort()).toEqual(['STALE_MOVE', 'ok']);
  }

  expect((await socket.next({ event: 'game:ended' })).data.view).toEqual({ count: 20, seat: 1 });
  await expect.poll(() => updatesOn(socket).filter(({ seq }) => seq > 0)).toHaveLength(20);
  expect(await on(a, 1).api.auth.me.query()).toMatchObject({ gamesPlayed: 1, gamesWon: 1 });

  const timed = await startGame([on(a, 0), on(b, 1)], { until: 2, turnSeconds: 1 });
  await timed.reaches(on(b, 0), { status: 'completed' });
  const { moves } = await a.api(admin).games.inspect.query({ gameId: timed.gameId });
  expect(moves).toMatchObject([
    { seat: 0, by: 'timeout' },
    { seat: 1, by: 'timeout' },
  ]);
  expect((await on(a, 0).api.auth.me.query()).gamesPlayed).toBe(2);
});

test('a game that one node set aside is not run again by the node that made its last move', async () => {
  const { a, b, admin } = await startTwoNodes({
    ...countingGame('result({ count }) { if (count === 2) for (;;); }'),
    GATEHOUSE_GAME_CALL_MS: '100',
  });
  const [ann, bob] = [await signUp(a, 'ann'), await signUp(b, 'bob')];
  const game = await startGame([{ api: b.api(ann) }, { api: b.api(bob) }]);
  await game.move({ api: b.api(ann) }, 0);
  expect(await outcome(game.move({ api: a.api(bob) }, 1))).toBe('CONFLICT');
  await expect
    .poll(async () => (await b.api(ann).games.mine.query()).items)
    .toMatchObject([{ setAside: true }]);

  expect(await outcome(game.move({ api: b.api(bob) }, 1))).toBe('CONFLICT');
  // Stopping writes the events that wait.
  await Promise.all([a.stop(), b.stop()]);
  const { security } = (await startProduct(a.env)).api(admin);
  expect((await security.events.query({ type: 'game_hung' })).items).toMatchObject([{ count: 1 }]);
});
