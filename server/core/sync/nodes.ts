import type { ClusterStatusView } from '../../../shared/schemas/cluster.ts';
import { SECOND, toIso } from '../../../shared/time.ts';
import type { ServingLock } from '../../db/database.ts';
import type { Lifecycle } from '../module.ts';
import type { Needs } from '../services.ts';

const RENEW_MS = 2 * SECOND;

/** The nodes that serve this installation: who may be one, and who is. */
export class Nodes implements Lifecycle {
  private lock: ServingLock | undefined;

  constructor(private readonly deps: Needs<'config' | 'db' | 'cluster' | 'jobs'>) {}

  async status(): Promise<ClusterStatusView> {
    const { db, cluster } = this.deps;
    const { redis, nodes } = await cluster.status();
    return {
      database: db.dialect,
      redis,
      nodes: nodes
        .toSorted((a, b) => b.startedAt - a.startedAt || a.id.localeCompare(b.id))
        .map((node) => ({
          ...node,
          transport: node.transport ?? 'uws',
          startedAt: toIso(node.startedAt),
          seenAt: toIso(node.seenAt),
          answering: node.id === cluster.nodeId,
        })),
    };
  }

  /** Without Redis two nodes would each keep their own limits and rooms, so the second is refused. */
  async start(): Promise<void> {
    const { config, db, jobs } = this.deps;
    this.lock = await db.lockForServing(config.redisUrl === null ? 'alone' : 'together');
    jobs.every('hold the serving lock', RENEW_MS, this.lock.renew);
  }

  async stop(): Promise<void> {
    await this.lock?.release();
  }
}
