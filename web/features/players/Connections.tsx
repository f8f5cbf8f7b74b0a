import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { LiveConnection } from '../../../shared/schemas/users.ts';
import { trpc } from '../../client/api.ts';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { labelOf } from '../../ui/format.ts';
import { AddressLink } from '../../ui/links.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';

const columns: Column<LiveConnection>[] = [
  { header: 'Address', width: '20%', cell: (row) => <AddressLink {...row} /> },
  { header: 'Through', width: 110, cell: (row) => labelOf(row.scope) },
  { header: 'Connected', width: 140, cell: (row) => <Time value={row.connectedAt} /> },
  { header: 'Client', cell: (row) => <Muted>{row.userAgent ?? 'Unknown'}</Muted> },
  { header: 'Node', width: 150, wideOnly: true, cell: (row) => <Mono>{row.nodeId}</Mono> },
];

export function Connections({ userId }: { userId: string }): ReactNode {
  const connections = useQuery(trpc.users.connections.queryOptions({ userId }));
  return (
    <QueryView query={connections}>
      {(rows) => (
        <DataTable
          label="Live connections"
          columns={columns}
          rows={rows}
          rowKey={(row) => row.connectionId}
          empty={{ title: 'Not connected' }}
        />
      )}
    </QueryView>
  );
}
