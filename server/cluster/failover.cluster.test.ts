import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../testing/daemons.ts';
import { expectHeard, joinRedis, ownRedis, redisClient } from '../testing/redis-nodes.ts';

/** Two nodes behind an address that can be moved. As with DNS, open connections stay where they are. */
async function scene(context) {
  const [old, next] = await Promise.all([ownRedis(context), ownRedis(context)]);
  let target = old;
  const proxy = createServer((client) => {
    const server = connect(Number(new URL(target.url).port), '127.0.0.1');
    for (const [from, to] of [
      [client, server],
      [server, client],
    ])
      from
        .on('error', () => {})
        .on('close', () => to.destroy())
        .pipe(to);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  const url = Object.assign(new URL(old.url), { port: proxy.address().port }).href;
  const [a, b] = [await joinRedis(url), await joinRedis(url)];
  await Promise.all([a.seat('ann'), b.seat('bob')]);
  return {
    old,
    a,
    b,
    beat: () => Promise.all([a.beat(), b.beat()]),
    move() {
      target = next;
    },
    async expectRecovery() {
      for (const node of [a, b])
        await expect.poll(async () => (await node.status()).redis).toBe('up');
      await expect.poll(() => a.presence.totals()).toEqual({ connections: 2, users: 2 });
      await expectHeard(a, b);
      await expectHeard(b, a);
    },
  };
}

test('nodes leave a primary that has become a replica, though the address moves later', async (context) => {
  const { old, a, beat, move, expectRecovery } = await scene(context);
  const oldRedis = redisClient(old.url);
  // It follows nobody, so a node that went on listening here would hear nothing.
  await oldRedis.replicaof('127.0.0.1', await freePort());
  await beat();
  expect((await a.status()).redis).toBe('down');
  const refusals = async () =>
    Number((await oldRedis.info('errorstats')).match(/READONLY:count=(\d+)/)[1]);
  const before = await refusals();
  await expect.poll(refusals).toBeGreaterThan(before);

  move();

  await expectRecovery();
  expect(a.logs).toEqual([expect.stringContaining('not answering'), 'Redis is back']);
});

test('nodes leave a primary that has gone silent', async (context) => {
  const { old, beat, move, expectRecovery } = await scene(context);
  old.freeze(true);
  move();
  await beat();
  await expectRecovery();
});
