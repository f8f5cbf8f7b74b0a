import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { createLogger } from '../base/logger.ts';
import { TestClock } from '../testing/clock.ts';
import { onCluster } from '../testing/storage.ts';
import { AUTO_BAN_PREFIX, CONNECT_PREFIX } from './cluster.ts';
import { createMemoryCluster } from './memory/cluster.ts';
import { createRedisCluster } from './redis/cluster.ts';

/** One suite for both forms: in memory `a` and `b` are the same node, on Redis they are two. */
async function scene(clocks = [new TestClock()]) {
  const namespace = randomUUID();
  const join = async (id: string, clock: TestClock) => {
    const node = { id, host: 'test', version: '0', startedAt: clock.now() };
    const url = inject('daemons')?.redisUrl;
    const cluster = url
      ? await createRedisCluster({ url, namespace, node, clock, log: createLogger('silent') })
      : createMemoryCluster(node, clock);
    onTestFinished(() => cluster.close());
    return cluster;
  };
  const [clock, clockOfB = clock] = clocks;
  const a = await join('aaaa', clock);
  const b = onCluster ? await join('bbbb', clockOfB) : a;
  let opened = 0;
  const claim = async (node, userId: string, scope = 'gateway', connects = 100) => {
    opened += 1;
    const socket = {
      connectionId: `c${opened}`,
      nodeId: node.nodeId,
      userId,
      scope,
      connectedAt: clock.now(),
      address: '::1',
      userAgent: null,
    };
    return node.presence.claim(socket, {
      counterKey: `user:${userId}:${scope}`,
      connects,
      windowMs: MINUTE,
      sockets: 2,
    });
  };
  return { a, b, clock, claim, namespace };
}

test('hits at once are each counted, in a window that opens with the first', async () => {
  const { a, b, clock } = await scene();
  const hits = await Promise.all(
    Array.from({ length: 20 }, (_, n) => [a, b][n % 2].limiter.hit('x:1', MINUTE)),
  );
  expect(new Set(hits.map(({ count }) => count)).size).toBe(20);
  await a.limiter.refund('x:1');
  expect(await b.limiter.peek('x:1')).toEqual({ count: 19, resetAt: clock.now() + MINUTE });
  await clock.advance(MINUTE);
  expect(await b.limiter.peek('x:1')).toBeNull();
  expect((await b.limiter.hit('x:1', MINUTE)).count).toBe(1);
});

test('a counter is listed from its threshold until it is cleared', async () => {
  const { a, b } = await scene();
  for (const key of ['x:low', 'x:high', 'x:high', 'y:high', 'y:high'])
    await a.limiter.hit(key, MINUTE, 2);
  expect([...(await b.limiter.listed('x:', 10)).counters.keys()]).toEqual(['high']);
  await b.limiter.clear('x:high');
  await b.limiter.refund('x:never-hit');
  expect((await a.limiter.listed('x:', 10)).total).toBe(0);
  expect(await a.limiter.peek('x:never-hit')).toBeNull();
});

test('attempts are allowed, then limited, then banned until the ban ends', async () => {
  const { a, b, clock } = await scene();
  const rule = { limit: 2, windowMs: MINUTE, banAfter: 4, banMs: 5 * MINUTE };
  const outcomes = [];
  for (let n = 0; n < 6; n += 1)
    outcomes.push((await [a, b][n % 2].limiter.attemptConnect('::/64', rule)).outcome);
  expect(outcomes).toEqual(['allowed', 'allowed', 'limited', 'limited', 'banned', 'banned']);
  for (const prefix of [AUTO_BAN_PREFIX, CONNECT_PREFIX])
    expect([...(await a.limiter.listed(prefix, 5)).counters.keys()]).toEqual(['::/64']);
  await clock.advance(5 * MINUTE - 1);
  expect(await a.limiter.attemptConnect('::/64', rule)).toEqual({
    outcome: 'banned',
    until: clock.now() + 1,
  });
  await clock.advance(1);
  expect(await b.limiter.attemptConnect('::/64', rule)).toEqual({ outcome: 'allowed' });
});

test('a claim evicts the oldest in its scope, and totals leave out console tabs', async () => {
  const { a, b, claim, clock } = await scene();
  for (const [node, user, scope] of [
    [a, 'ann'],
    [b, 'ann'],
    [a, 'ann', 'console'],
    [a, 'bob'],
    [b, 'cat', 'console'],
  ]) {
    expect(await claim(node, user, scope)).toEqual({ granted: true, evicted: [] });
  }
  expect(await claim(b, 'ann')).toMatchObject({
    evicted: [{ connectionId: 'c1', nodeId: a.nodeId }],
  });
  expect(await claim(b, 'bob', 'gateway', 1)).toEqual({
    granted: false,
    until: clock.now() + MINUTE,
  });
  expect((await a.presence.socketsOf('ann')).map(({ connectionId }) => connectionId)).toEqual([
    'c2',
    'c3',
    'c6',
  ]);
  expect(await b.presence.totals()).toEqual({ connections: 3, users: 2 });

  a.presence.release('ann', 'c1');
  a.presence.release('bob', 'c4');
  expect(await a.presence.totals()).toEqual({ connections: 2, users: 1 });
});

test('a message is heard once, in order, by those subscribed', async () => {
  const { a, b } = await scene();
  const heard = [];
  for (const channel of ['kept', 'left'])
    await b.bus.subscribe(channel, ({ frame }) => heard.push(frame));
  b.bus.unsubscribe('left');
  for (const [channel, frame] of [
    ['kept', '1'],
    ['left', '2'],
    ['kept', '{"3"}'],
  ])
    a.bus.publish(channel, { kind: 'frame', frame });
  await expect.poll(() => heard).toEqual(['1', '{"3"}']);
});

describe.runIf(onCluster)('on Redis', () => {
  function inspect() {
    const redis = new Redis(inject('daemons').redisUrl);
    onTestFinished(() => redis.disconnect());
    return redis;
  }

  test('every key expires, and a node is subscribed only to what it listens to', async () => {
    const { a, claim, namespace } = await scene();
    const redis = inspect();
    await claim(a, 'ann');
    await a.limiter.hit('x:1', MINUTE, 1);
    await a.limiter.attemptConnect('1', { limit: 0, windowMs: MINUTE, banAfter: 0, banMs: MINUTE });
    const keys = await redis.keys(`*${namespace}*`);
    expect(keys.length).toBeGreaterThan(8);
    for (const key of keys) expect(await redis.pttl(key), key).toBeGreaterThan(0);

    await a.bus.subscribe('room', () => {});
    expect(await redis.pubsub('CHANNELS', `*${namespace}*`)).toHaveLength(1);
    a.bus.unsubscribe('room');
    await expect.poll(() => redis.pubsub('CHANNELS', `*${namespace}*`)).toEqual([]);
  });

  test("a silent node's sockets are removed, and return if it was only paused", async () => {
    const [clockOfA, clockOfB] = [new TestClock(), new TestClock()];
    const { a, b, claim } = await scene([clockOfA, clockOfB]);
    await claim(a, 'ann');
    for (let n = 0; n < 450; n += 1) await claim(b, `user${n}`);

    await clockOfA.advance(9 * SECOND);
    expect((await a.presence.totals()).connections).toBe(451);
    await clockOfA.advance(2 * SECOND);
    expect(await a.presence.totals()).toEqual({ connections: 1, users: 1 });
    expect((await a.status()).nodes).toHaveLength(1);

    await clockOfB.advance(11 * SECOND);
    expect(await a.presence.totals()).toEqual({ connections: 451, users: 451 });
    expect((await a.status()).nodes).toHaveLength(2);
  });

  test('sockets are entered again after Redis is emptied', async () => {
    const { a, b, claim, clock, namespace } = await scene();
    const redis = inspect();
    await claim(a, 'ann');
    await claim(b, 'ann');
    await redis.del(await redis.keys(`*${namespace}*`));
    await clock.advance(2 * SECOND);
    expect(await a.presence.totals()).toEqual({ connections: 2, users: 1 });
  });
});
