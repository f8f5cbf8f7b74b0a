import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { ClusterStatusView } from '../../../shared/schemas/cluster.ts';
import { SECOND } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';
import { Notice } from '../../ui/Notice.tsx';

/** Polled, because news that Redis or a node has gone cannot come through them. */
export function useClusterStatus(): UseQueryResult<ClusterStatusView, unknown> {
  return useQuery({
    ...trpc.cluster.status.queryOptions(),
    refetchInterval: ({ state }) => (state.data?.redis === 'unused' ? false : 3 * SECOND),
  });
}

export function RedisOutageNotice({ className }: { className?: string }): ReactNode {
  if (useClusterStatus().data?.redis !== 'down') return null;
  return (
    <div className={className}>
      <Notice tone="warning" title="Redis is down">
        Bans still hold, and reach every node within seconds. Until it is back, limits and counts
        cover one node each, and players hear only those on their own node.
      </Notice>
    </div>
  );
}
