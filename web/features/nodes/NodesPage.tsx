import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ClusterNode, ClusterStatusView } from '../../../shared/schemas/cluster.ts';
import { Badge } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { Facts, Page, Panel } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';
import { useClusterStatus } from './cluster-status.tsx';

const LISTENERS: Record<ClusterNode['transport'], string> = {
  uws: 'uWebSockets.js',
  node: 'Node and ws',
};

const columns: Column<ClusterNode>[] = [
  {
    header: 'Node',
    cell: ({ id, answering }) => (
      <Group gap="xs">
        <Mono>{id}</Mono>
        {answering && <Badge tone="neutral">Answering you</Badge>}
      </Group>
    ),
  },
  { header: 'Host', cell: (node) => node.host },
  { header: 'Sockets', width: 100, cell: (node) => node.connections.toLocaleString() },
  { header: 'Players', width: 100, cell: (node) => node.users.toLocaleString() },
  { header: 'Version', width: 100, cell: (node) => node.version },
  { header: 'Listener', width: 150, cell: (node) => LISTENERS[node.transport] },
  { header: 'Started', width: 130, cell: (node) => <Time value={node.startedAt} /> },
  { header: 'Last heard', width: 130, cell: (node) => <Time value={node.seenAt} /> },
];

const REDIS: Record<ClusterStatusView['redis'], ReactNode> = {
  unused: 'Not used: this is a single node',
  up: <Badge tone="good">Up</Badge>,
  down: <Badge tone="danger">Down</Badge>,
};

export function NodesPage(): ReactNode {
  return (
    <Page title="Nodes" description="The processes that serve this installation.">
      <QueryView query={useClusterStatus()}>
        {({ database, redis, nodes }) => (
          <>
            <Panel>
              <Facts
                facts={{
                  Database: database === 'sqlite' ? 'SQLite' : 'PostgreSQL',
                  Redis: REDIS[redis],
                }}
              />
            </Panel>
            <DataTable
              label="Nodes"
              columns={columns}
              rows={nodes}
              rowKey={(node) => node.id}
              empty={{ title: 'No nodes' }}
            />
          </>
        )}
      </QueryView>
    </Page>
  );
}
