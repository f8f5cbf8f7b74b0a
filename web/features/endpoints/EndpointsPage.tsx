import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Endpoint } from '../../../shared/schemas/endpoints.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { FilterBar, SelectFilter } from '../../ui/FilterBar.tsx';
import { optionsOf } from '../../ui/format.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';
import { oneOf, useFilters } from '../../ui/use-filters.ts';
import { PlayerFilter } from '../players/PlayerFilter.tsx';
import { endpointActions } from './endpoint-actions.tsx';

const STATUSES = ['enabled', 'disabled'] as const;

function Status({ disabledAt, disabledReason }: Endpoint): ReactNode {
  if (disabledAt === null) return <Badge tone="good">Enabled</Badge>;
  return (
    <>
      <Badge tone="danger">Disabled</Badge> <Time value={disabledAt} />
      <Text size="xs" c="dimmed" mt={4}>
        <bdi>{disabledReason}</bdi>
      </Text>
    </>
  );
}

const columns: Column<Endpoint>[] = [
  {
    header: 'Endpoint',
    cell: ({ id, name }) => (
      <>
        <Text fw={500} inherit>
          <bdi>{name}</bdi>
        </Text>
        <Text c="dimmed">
          <Mono>{id}</Mono>
        </Text>
      </>
    ),
  },
  { header: 'Owner', width: '15%', cell: ({ owner }) => <PlayerLink {...owner} /> },
  { header: 'Mode', width: 80, cell: ({ mode }) => <Mono>{mode}</Mono> },
  { header: 'Status', width: '22%', cell: (endpoint) => <Status {...endpoint} /> },
  {
    header: 'Last active',
    width: 130,
    cell: (endpoint) => <Time value={endpoint.lastActivityAt} />,
  },
  {
    header: 'Created',
    width: 130,
    wideOnly: true,
    cell: ({ createdAt }) => <Time value={createdAt} />,
  },
];

export function EndpointsPage(): ReactNode {
  const filters = useFilters();
  const status = oneOf(STATUSES, filters.status);
  const viewer = useViewer();
  const input = { ownerId: filters.ownerId, disabled: status && status === 'disabled' };
  return (
    <Page
      title="Endpoints"
      description="Relays that players run for games and devices with a protocol of their own."
    >
      <FilterBar>
        <SelectFilter
          name="status"
          label="Status"
          unset="Any status"
          options={optionsOf(STATUSES)}
        />
        <PlayerFilter name="ownerId" label="Owned by" />
      </FilterBar>
      <PagedTable
        label="Endpoints"
        query={(page) => trpc.endpoints.list.queryOptions({ ...input, ...page })}
        columns={columns}
        menu={(endpoint) => ({ name: endpoint.name, actions: endpointActions(viewer, endpoint) })}
        empty={
          status || filters.ownerId
            ? { title: 'No endpoints match', hint: 'Clear the filters to see them all.' }
            : { title: 'No endpoints yet', hint: 'Players create them at /play, or by the API.' }
        }
      />
    </Page>
  );
}
