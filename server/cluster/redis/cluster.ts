import { MINUTE, SECOND } from '../../../shared/time.ts';
import type { Clock } from '../../base/clock.ts';
import { coalesce } from '../../base/jobs.ts';
import type { Logger } from '../../base/logger.ts';
import type { Cluster, ClusterStatus, NodeIdentity, NodeInfo } from '../cluster.ts';
import { MemoryLimiter } from '../memory/limiter.ts';
import { MemoryPresence } from '../memory/presence.ts';
import { RedisBus } from './bus.ts';
import { RedisLimiter } from './limiter.ts';
import { RedisLink } from './link.ts';
import { RedisPresence } from './presence.ts';

export interface RedisClusterOptions {
  url: string;
  /** The same on all nodes of one installation. */
  namespace: string;
  node: NodeIdentity;
  clock: Clock;
  log: Logger;
}

const HEARTBEAT_MS = 2 * SECOND;

export async function createRedisCluster({
  url,
  namespace,
  node,
  clock,
  log,
}: RedisClusterOptions): Promise<Cluster> {
  const link = new RedisLink(url, `gatehouse:${namespace}:`, log);
  await link.connect();
  const bus = new RedisBus(url, link, node.id, log);
  await bus.connect();

  const localLimiter = new MemoryLimiter(clock);
  const localPresence = new MemoryPresence(localLimiter);
  const presence = new RedisPresence(link, localPresence, clock, node.id);
  const self = async (): Promise<NodeInfo> => ({
    ...node,
    ...(await localPresence.totals()),
    seenAt: clock.now(),
  });

  let closed = false;
  const beat = coalesce(async () => {
    if (closed) return;
    await Promise.all([link.beat(async () => presence.heartbeat(await self())), bus.probe()]);
  });
  link.redis.on('ready', beat);
  const timers = [clock.every(HEARTBEAT_MS, beat), clock.every(MINUTE, () => localLimiter.sweep())];
  await beat();

  return {
    nodeId: node.id,
    bus,
    limiter: new RedisLimiter(link, localLimiter, clock),
    presence,
    async status(): Promise<ClusterStatus> {
      const others = (await presence.nodes()).filter(({ id }) => id !== node.id);
      return { redis: link.up && bus.listening ? 'up' : 'down', nodes: [await self(), ...others] };
    },
    async close(): Promise<void> {
      closed = true;
      for (const cancel of timers) cancel();
      await beat();
      await presence.leave();
      link.close();
      bus.close();
    },
  };
}
