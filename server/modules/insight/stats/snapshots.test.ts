import { expect, test } from 'vitest';
import { DAY, MINUTE } from '../../../../shared/time.ts';
import { refusal } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';

const stored = ({ services: { db } }) => db.read.select().from(db.tables.statsSnapshots);

test('history has peaks and sums for each step, and no point where no node ran', async () => {
  const server = await startServer();
  const { api } = await server.moderator();
  const history = (range) => api.stats.history.query({ range });
  expect((await history('24h')).points).toEqual([]);

  await (await server.player()).connect();
  await server.clock.advance(5 * MINUTE);
  await (await server.player()).connect();
  await server.clock.advance(5 * MINUTE);
  await server.clock.advance(60 * MINUTE);

  const quiet = { activeGames: 0, gameEvents: 0 };
  expect(await history('24h')).toEqual({
    from: '2031-03-03T13:30:00.000Z',
    to: '2031-03-04T13:30:00.000Z',
    stepSeconds: 1800,
    points: [
      { at: '2031-03-04T12:00:00.000Z', online: 2, signUps: 3, ...quiet },
      { at: '2031-03-04T13:00:00.000Z', online: 2, signUps: 0, ...quiet },
    ],
  });
  for (const range of ['7d', '30d'])
    expect((await history(range)).points).toMatchObject([{ online: 2, signUps: 3 }]);
  expect(await refusal(history('1y'))).toMatchObject({ code: 'INVALID_INPUT' });
});

test('a period keeps its first row when another node offers one, until it is pruned', async () => {
  const first = await startServer();
  await (await first.player()).connect();
  await first.clock.advance(5 * MINUTE);
  const second = await first.restart();
  await second.clock.advance(MINUTE);
  expect(await stored(second)).toMatchObject([{ online: 1, signUps: 1 }]);
  expect(second.logs.filter(({ job }) => job)).toEqual([]);

  await second.clock.advance(32 * DAY);
  expect(await stored(second)).toMatchObject([{ online: 0, signUps: 0 }]);
});
