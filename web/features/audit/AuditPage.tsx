import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AuditEntry } from '../../../shared/schemas/audit.ts';
import { AUDIT_TARGET_TYPES } from '../../../shared/vocabulary.ts';
import { trpc } from '../../client/api.ts';
import { useStaffActions } from '../../client/staff-actions.ts';
import { Badge } from '../../ui/Badge.tsx';
import { ChangeLine } from '../../ui/ChangeLine.tsx';
import { changesOf } from '../../ui/changes.ts';
import type { Column } from '../../ui/DataTable.tsx';
import { dayRange } from '../../ui/days.ts';
import { DayRangeFilter, FilterBar, LinkedFilter, SelectFilter } from '../../ui/FilterBar.tsx';
import { labelOf, optionsOf } from '../../ui/format.ts';
import { ActorLink, AddressLink, PlayerLink, TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { useFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { PlayerFilter } from '../players/PlayerFilter.tsx';

/** An action that only another version declares shows under its own name. */
function ActionBadge({ name }: { name: string }): ReactNode {
  const declared = useStaffActions().find((action) => action.name === name);
  return <Badge tone={declared?.tone}>{declared?.label ?? labelOf(name)}</Badge>;
}

function Target({ targetType, targetId, targetName }: AuditEntry): ReactNode {
  if (targetType === 'user' && targetId) {
    return <PlayerLink id={targetId} username={targetName ?? 'Erased account'} />;
  }
  if (targetType === 'game' && targetId) {
    return (
      <TextLink to="/games/$gameId" params={{ gameId: targetId }}>
        {targetName ?? 'Game'}
      </TextLink>
    );
  }
  if (targetType === 'endpoint')
    return <TextLink to="/endpoints">{targetName ?? 'Endpoint'}</TextLink>;
  if (targetType === 'address' && targetName)
    return (
      <TextLink to="/addresses" search={{ address: targetName }}>
        {targetName}
      </TextLink>
    );
  if (targetType === 'address' || targetType === 'address_import')
    return <TextLink to="/addresses">{targetName ?? 'Address bans'}</TextLink>;
  if (targetType === 'invite')
    return (
      <TextLink to="/invites" search={{ inviteId: targetId ?? '' }}>
        {targetName ?? 'Invite'}
      </TextLink>
    );
  if (targetType === 'api_key') return <TextLink to="/api-keys">{targetName}</TextLink>;
  if (targetType === 'webhook')
    return <TextLink to="/webhooks">{targetName ?? 'Webhook'}</TextLink>;
  if (targetType === 'mail') return <TextLink to="/mail">Mail</TextLink>;
  if (targetType === 'everyone') return 'Everyone online';
  if (targetType === 'export') return labelOf(targetName ?? targetType);
  if (targetType === 'settings') return <TextLink to="/settings">Settings</TextLink>;
  return targetName ?? labelOf(targetType);
}

function Details({ reason, details }: AuditEntry): ReactNode {
  return (
    <>
      {reason && <bdi>{reason}</bdi>}
      {changesOf(details, reason).map((change) => (
        <Text key={change.label} size="xs" c="dimmed" lh={1.6}>
          <ChangeLine {...change} />
        </Text>
      ))}
    </>
  );
}

const columns: Column<AuditEntry>[] = [
  {
    header: 'Action',
    width: 140,
    cell: ({ action }) => <ActionBadge name={action} />,
  },
  { header: 'Target', width: '16%', cell: (entry) => <Target {...entry} /> },
  { header: 'Details', cell: (entry) => <Details {...entry} /> },
  { header: 'By', width: '13%', cell: (entry) => <ActorLink actor={entry.actor} /> },
  { header: 'Address', width: 140, cell: (entry) => entry.address && <AddressLink {...entry} /> },
  { header: 'When', width: 130, cell: (entry) => <Time value={entry.createdAt} /> },
];

export function AuditPage(): ReactNode {
  const actions = useStaffActions();
  const filters = useFilters();
  const { action, keyId, actorId = keyId, targetType, targetId } = filters;
  const input = { action, actorId, targetType, targetId, ...dayRange(filters) };
  return (
    <Page
      title="Audit log"
      description="Everything that staff have done, newest first."
      actions={<ExportButton dataset="audit" filters={input} />}
    >
      <FilterBar>
        <SelectFilter
          name="action"
          label="Action"
          unset="Any action"
          options={actions
            .map(({ name, label }) => ({ value: name, label }))
            .sort((a, b) => a.label.localeCompare(b.label))}
        />
        <SelectFilter
          name="targetType"
          label="Kind of target"
          unset="Any target"
          options={optionsOf(AUDIT_TARGET_TYPES, (type) => labelOf(type).replace('Api', 'API'))}
        />
        <PlayerFilter name="targetId" label="Done to" />
        <PlayerFilter name="actorId" label="Done by" />
        <LinkedFilter name="keyId" label="Done by one API key" />
        <DayRangeFilter />
      </FilterBar>
      <PagedTable
        label="Audit log"
        query={(page) => trpc.audit.list.queryOptions({ ...input, ...page })}
        columns={columns}
        empty={{ title: 'No entries match', hint: 'Widen the days, or clear the filters.' }}
      />
    </Page>
  );
}
