import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { SCOPES } from '../../../shared/permissions.ts';
import type { ApiKey } from '../../../shared/schemas/integration.ts';
import { trpc } from '../../client/api.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { ActiveFilter, FilterBar } from '../../ui/FilterBar.tsx';
import { ActorLink, TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import { useFilters } from '../../ui/use-filters.ts';
import { keyActions, newKeyAction } from './key-actions.tsx';

const columns: Column<ApiKey>[] = [
  {
    header: 'Key',
    width: '22%',
    cell: ({ name, hint }) => (
      <>
        <bdi>{name}</bdi>
        <Text c="dimmed">
          <Mono>{hint}…</Mono>
        </Text>
      </>
    ),
  },
  {
    header: 'Status',
    width: 100,
    cell: ({ revokedAt }) =>
      revokedAt ? <Badge>Revoked</Badge> : <Badge tone="good">Active</Badge>,
  },
  {
    header: 'Scopes',
    cell: ({ scopes }) => (
      <Group gap={4}>
        {SCOPES.filter((scope) => scopes.includes(scope)).map((scope) => (
          <Badge key={scope}>{scope}</Badge>
        ))}
      </Group>
    ),
  },
  {
    header: 'Last used',
    width: 130,
    cell: ({ lastUsedAt }) => (lastUsedAt ? <Time value={lastUsedAt} /> : <Muted>Never</Muted>),
  },
  { header: 'Made by', width: '12%', cell: (key) => <ActorLink actor={key.createdBy} /> },
  { header: 'Made', width: 120, wideOnly: true, cell: (key) => <Time value={key.createdAt} /> },
  {
    header: 'Audit log',
    width: 100,
    cell: ({ id }) => (
      <TextLink to="/audit" search={{ keyId: id }}>
        Its actions
      </TextLink>
    ),
  },
];

export function ApiKeysPage(): ReactNode {
  const includeInactive = useFilters().status !== 'active';
  return (
    <Page
      title="API keys"
      description="For your own servers and tools. A key never outranks a moderator."
      actions={<ActionButtons actions={[newKeyAction]} />}
    >
      <FilterBar>
        <ActiveFilter />
      </FilterBar>
      <PagedTable
        label="API keys"
        query={(page) => trpc.apiKeys.list.queryOptions({ includeInactive, ...page })}
        columns={columns}
        menu={(key) => ({ name: key.name, actions: keyActions(key) })}
        empty={{
          title: includeInactive ? 'No keys yet' : 'No active keys',
          hint: 'Make one to let your game server check, sign in or ban players.',
        }}
      />
    </Page>
  );
}
