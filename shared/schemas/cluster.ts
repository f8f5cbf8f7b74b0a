import { z } from 'zod';
import { id, time } from './common.ts';

export const TRANSPORTS = ['uws', 'node'] as const;
export type Transport = (typeof TRANSPORTS)[number];

export const clusterNode = z.object({
  id,
  host: z.string(),
  version: z.string(),
  transport: z.enum(TRANSPORTS),
  startedAt: time,
  seenAt: time,
  connections: z.number(),
  users: z.number(),
  /** Whether this is the node that answered. */
  answering: z.boolean(),
});
export type ClusterNode = z.infer<typeof clusterNode>;

export const clusterStatus = z.object({
  database: z.enum(['sqlite', 'postgres']),
  /** As the answering node sees it. While it is `down`, that node knows of no others. */
  redis: z.enum(['unused', 'up', 'down']),
  nodes: z.array(clusterNode),
});
export type ClusterStatusView = z.infer<typeof clusterStatus>;
