import { expect, onTestFinished, test } from 'vitest';
import { SECOND } from '../../shared/time.ts';
import { STOP_MS } from '../app.ts';
import { whileAnswering } from '../db/postgres/silence.ts';
import { TestClock } from '../testing/clock.ts';
import { startServer } from '../testing/server.ts';
import { ownDaemon } from '../testing/two-nodes.ts';

test.for([
  ['postgresql', 'GATEHOUSE_DATABASE_URL'],
  ['redis', 'GATEHOUSE_REDIS_URL'],
] as const)(
  'a node whose %s is frozen stops by its deadline',
  async ([name, variable], context) => {
    const daemon = await ownDaemon(name, context);
    const server = await startServer({ [variable]: daemon.url });
    const socket = await (await server.player()).connect();
    daemon.freeze(true);
    onTestFinished(() => daemon.freeze(false));

    const stopped = server.node.close();
    expect((await socket.closed).code).toBe(1012);
    await server.clock.advance(STOP_MS);
    await stopped;
    // Calls to Redis have a shorter limit of their own, which may come first.
    if (name === 'postgresql')
      expect(server.logs.filter(({ event }) => event === 'stop_timed_out')).toHaveLength(1);
    await expect(fetch(`${server.url}/healthz`)).rejects.toThrow();
  },
);

test('a command gives up on a PostgreSQL that has gone silent', async (context) => {
  const postgres = await ownDaemon('postgresql', context);
  const clock = new TestClock();
  postgres.freeze(true);
  onTestFinished(() => postgres.freeze(false));
  const command = whileAnswering(postgres.url, clock, new Promise(() => {}));
  const failure = expect(command).rejects.toThrow('has not answered for 15 seconds');
  await clock.advance(5 * SECOND);
  await new Promise(setImmediate);
  await clock.advance(15 * SECOND);
  await failure;
});
