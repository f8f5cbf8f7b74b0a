import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AuditEntry } from '../../../shared/schemas/audit.ts';
import { AUDIT_ACTIONS, AUDIT_TARGET_TYPES, type AuditAction } from '../../../shared/vocabulary.ts';
import { trpc } from '../../client/api.ts';
import { Badge, type Tone } from '../../ui/Badge.tsx';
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
import { changesOf } from './changes.ts';

/** An action that is missing here shows under its own name. */
const ACTIONS: Record<string, { label: string; tone?: Tone }> = {
  'user.ban': { label: 'Ban', tone: 'danger' },
  'user.unban': { label: 'Unban', tone: 'good' },
  'user.amend_ban': { label: 'Ban amended', tone: 'warning' },
  'user.kick': { label: 'Kick', tone: 'warning' },
  'user.warn': { label: 'Warning', tone: 'warning' },
  'user.mute': { label: 'Mute', tone: 'severe' },
  'user.unmute': { label: 'Unmute', tone: 'good' },
  'user.rename': { label: 'Renamed', tone: 'warning' },
  'user.add_note': { label: 'Note added' },
  'case.claim': { label: 'Case claimed' },
  'case.release': { label: 'Case released' },
  'case.decide': { label: 'Case decided', tone: 'info' },
  'appeal.decide': { label: 'Appeal answered', tone: 'info' },
  'announcement.send': { label: 'Announcement', tone: 'info' },
  'user.set_role': { label: 'Role changed', tone: 'info' },
  'user.force_reset': { label: 'Reset forced', tone: 'warning' },
  'user.unlock': { label: 'Unlock', tone: 'good' },
  'user.clear_attempts': { label: 'Attempts cleared' },
  'user.flag': { label: 'Flagged', tone: 'warning' },
  'user.unflag': { label: 'Flag removed' },
  'user.reset_totp': { label: 'TOTP reset', tone: 'warning' },
  'user.impersonate': { label: 'Seen as player', tone: 'info' },
  'user.erase': { label: 'Erased', tone: 'danger' },
  'user.notify': { label: 'Notice sent' },
  'game.view': { label: 'Game viewed' },
  'game.end': { label: 'Game ended', tone: 'warning' },
  'webhook.create': { label: 'Webhook added', tone: 'info' },
  'webhook.update': { label: 'Webhook changed', tone: 'info' },
  'webhook.delete': { label: 'Webhook deleted', tone: 'warning' },
  'webhook.rotate_secret': { label: 'Webhook secret rotated', tone: 'info' },
  'webhook.test': { label: 'Webhook tested', tone: 'neutral' },
  'webhook.resend': { label: 'Delivery re-sent', tone: 'neutral' },
  'endpoint.disable': { label: 'Endpoint disabled', tone: 'danger' },
  'endpoint.enable': { label: 'Endpoint enabled', tone: 'good' },
  'admin.create': { label: 'Admin created', tone: 'info' },
  'admin.reset': { label: 'Admin reset', tone: 'info' },
  'address.ban': { label: 'Address banned', tone: 'danger' },
  'address.unban': { label: 'Address unbanned', tone: 'good' },
  'address.import': { label: 'Addresses imported', tone: 'danger' },
  'address.remove_import': { label: 'Import removed', tone: 'good' },
  'invite.create': { label: 'Invite created' },
  'invite.revoke': { label: 'Invite revoked' },
  'api_key.create': { label: 'API key created', tone: 'info' },
  'api_key.revoke': { label: 'API key revoked', tone: 'warning' },
  'mail.test': { label: 'Test mail' },
  'limit.clear': { label: 'Limit cleared', tone: 'good' },
  'export.create': { label: 'Export' },
  'settings.update': { label: 'Settings changed' },
} satisfies Partial<Record<AuditAction, { label: string; tone?: Tone }>>;

const actionLabel = (action: string): string => ACTIONS[action]?.label ?? labelOf(action);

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
      {changesOf(details, reason).map(({ label, before, after }) => (
        <Text key={label} size="xs" c="dimmed" lh={1.6}>
          {label}
          {after === undefined && ' (before)'}: <bdi>{before}</bdi>
          {before !== undefined && after !== undefined && ' → '}
          <bdi>{after}</bdi>
        </Text>
      ))}
    </>
  );
}

const columns: Column<AuditEntry>[] = [
  {
    header: 'Action',
    width: 140,
    cell: ({ action }) => <Badge tone={ACTIONS[action]?.tone}>{actionLabel(action)}</Badge>,
  },
  { header: 'Target', width: '16%', cell: (entry) => <Target {...entry} /> },
  { header: 'Details', cell: (entry) => <Details {...entry} /> },
  { header: 'By', width: '13%', cell: (entry) => <ActorLink actor={entry.actor} /> },
  { header: 'Address', width: 140, cell: (entry) => entry.address && <AddressLink {...entry} /> },
  { header: 'When', width: 130, cell: (entry) => <Time value={entry.createdAt} /> },
];

export function AuditPage(): ReactNode {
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
          options={optionsOf(AUDIT_ACTIONS, actionLabel)}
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
