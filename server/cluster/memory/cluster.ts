import { MINUTE } from '../../../shared/time.ts';
import type { Clock } from '../../base/clock.ts';
import type { Cluster } from '../cluster.ts';
import { MemoryBus } from './bus.ts';
import { MemoryLimiter } from './limiter.ts';
import { MemoryPresence } from './presence.ts';

/** The cluster of one node. */
export function createMemoryCluster(nodeId: string, clock: Clock): Cluster {
  const limiter = new MemoryLimiter(clock);
  const stopSweeping = clock.every(MINUTE, () => limiter.sweep());
  return {
    nodeId,
    bus: new MemoryBus(),
    limiter,
    presence: new MemoryPresence(limiter),
    close: async () => stopSweeping(),
  };
}
