import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { expect, onTestFinished, type TestContext } from 'vitest';
import { MINUTE, SECOND } from '../../shared/time.ts';
import { createLogger } from '../base/logger.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { createRedisCluster } from '../cluster/redis/cluster.ts';
import { TestClock } from './clock.ts';
import { type Daemon, startRedis } from './daemons.ts';
import { needProgram } from './programs.ts';

/** A node's side of Redis, with no server around it. It has a clock of its own. */
export interface RedisNode extends Cluster {
  clock: TestClock;
  logs: string[];
  /** Moves its clock on by one heartbeat. */
  beat(): Promise<void>;
  /** Seats a socket whose connection id is the user's id. */
  seat(userId: string): Promise<unknown>;
}

export async function joinRedis(url: string, namespace = 'test'): Promise<RedisNode> {
  const clock = new TestClock();
  const logs: string[] = [];
  const log = createLogger('info', { write: (line) => void logs.push(JSON.parse(line).msg) });
  const node = { id: randomUUID(), host: 'test', version: '0', startedAt: clock.now() };
  const cluster = await createRedisCluster({ url, namespace, node, clock, log });
  onTestFinished(() => cluster.close());
  const socket = { nodeId: node.id, scope: 'gateway', address: '::1', userAgent: null };
  return {
    ...cluster,
    clock,
    logs,
    beat: () => clock.advance(2 * SECOND),
    seat: (userId) =>
      cluster.presence.claim(
        { ...socket, userId, connectionId: userId, connectedAt: clock.now() },
        { counterKey: `user:${userId}`, connects: 100, windowMs: MINUTE, sockets: 3 },
      ),
  };
}

/** A client for looking into Redis and changing it, until the test ends. */
export function redisClient(url: string): Redis {
  const redis = new Redis(url).on('error', () => {});
  onTestFinished(() => redis.disconnect());
  return redis;
}

/** A Redis for this test alone, with further arguments. */
export async function ownRedis(
  context: Pick<TestContext, 'skip'>,
  ...more: string[]
): Promise<Daemon> {
  const redis = await startRedis(needProgram('redis', context), undefined, more);
  onTestFinished(() => redis.remove());
  return redis;
}

/** Passes once a message from one node reaches the other. */
export async function expectHeard(from: Cluster, to: Cluster): Promise<void> {
  const channel = randomUUID();
  let heard = false;
  await to.bus.subscribe(channel, () => {
    heard = true;
  });
  await expect
    .poll(() => {
      from.bus.publishToOthers(channel, { kind: 'nudge' });
      return heard;
    })
    .toBe(true);
}
