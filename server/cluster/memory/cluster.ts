import { MINUTE } from '../../../shared/time.ts';
import type { Clock } from '../../base/clock.ts';
import type { Cluster, NodeIdentity } from '../cluster.ts';
import { MemoryBus } from './bus.ts';
import { MemoryLimiter } from './limiter.ts';
import { MemoryPresence } from './presence.ts';

/** The cluster of one node. */
export function createMemoryCluster(node: NodeIdentity, clock: Clock): Cluster {
  const limiter = new MemoryLimiter(clock);
  const presence = new MemoryPresence(limiter);
  const stopSweeping = clock.every(MINUTE, () => limiter.sweep());
  return {
    nodeId: node.id,
    bus: new MemoryBus(),
    limiter,
    presence,
    status: async () => ({
      redis: 'unused',
      nodes: [{ ...node, ...(await presence.totals()), seenAt: clock.now() }],
    }),
    close: async () => stopSweeping(),
  };
}
