import { randomUUID } from 'node:crypto';
import { expect, inject, test } from 'vitest';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { joinRedis, redisClient } from '../testing/redis-nodes.ts';

async function scene() {
  const [url, namespace] = [inject('daemons').redisUrl, randomUUID()];
  const [redis, prefix] = [redisClient(url), `gatehouse:${namespace}:`];
  const join = () => joinRedis(url, namespace);
  const [a, b] = [await join(), await join()];
  await Promise.all([a.seat('ann'), a.seat('amy'), b.seat('bob')]);
  const evict = async (pattern: string) =>
    expect(await redis.del(await redis.keys(prefix + pattern))).toBeGreaterThan(0);
  return { a, b, redis, prefix, join, evict };
}

const KEYS = ['sockets', 'totals', 'leases', 'nodes', 'users-of:*', '*'];

test.for(KEYS)('counts heal after %s is evicted and written again', async (key) => {
  const { a, b, evict, redis, prefix } = await scene();
  await evict(key);
  a.presence.release('amy', 'amy');
  await b.seat('ben');

  for (const node of [a, b, a, b]) await node.beat();

  expect(await a.presence.totals()).toEqual({ connections: 3, users: 3 });
  expect(await b.presence.socketsOf('ann')).toHaveLength(1);
  expect((await a.status()).nodes).toHaveLength(2);
  for (const name of await redis.keys(`${prefix}*`))
    expect(await redis.pttl(name), name).toBeGreaterThan(0);
});

test.for(KEYS)("a dead node's sockets leave though %s was evicted", async (key) => {
  const { a, b, evict } = await scene();
  await evict(key);
  await a.beat();
  await b.seat('ben');

  await a.clock.advance(10 * SECOND);
  await a.beat();

  expect(await a.presence.totals()).toEqual({ connections: 2, users: 2 });
  for (const user of ['bob', 'ben']) expect(await a.presence.socketsOf(user)).toEqual([]);
  expect((await a.status()).nodes).toHaveLength(1);
});

test('a node that joins or leaves disturbs no count, also among keys that have no marks', async () => {
  const { a, redis, prefix, join } = await scene();
  await redis
    .multi()
    .hdel(`${prefix}sockets`, 'mark')
    .hdel(`${prefix}totals`, 'mark')
    .zrem(`${prefix}leases`, 'mark')
    .exec();
  const c = await join();
  for (let n = 0; n < 250; n += 1) await c.seat(`user${n}`);
  expect((await a.presence.totals()).connections).toBe(253);
  await c.close();
  expect((await a.presence.totals()).connections).toBe(3);
});

test('an evicted counter leaves its list', async () => {
  const { a, evict } = await scene();
  await a.limiter.hit('x:1', MINUTE, 1);
  await evict('count:x:1');
  expect(await a.limiter.listed('x:', 10)).toEqual({ total: 0, counters: new Map() });
});
