import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { can, holds, ROLES } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { USER_STATUSES } from '../../../shared/vocabulary.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import {
  FilterBar,
  LinkedFilter,
  MomentFilter,
  SearchFilter,
  SelectFilter,
  TextFilter,
} from '../../ui/FilterBar.tsx';
import { optionsOf } from '../../ui/format.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import { oneOf, timeIn, useFilters } from '../../ui/use-filters.ts';
import { announceAction } from '../announcements/announce-action.tsx';
import { ExportButton } from '../exports/ExportButton.tsx';
import { AddressFilter } from '../security/AddressFilter.tsx';
import { bulkSanctions } from './BulkSanctionDialog.tsx';
import { StaffBadge, StatusBadges } from './badges.tsx';
import { playerActions } from './player-actions.tsx';
import { selectionActions } from './selection-actions.ts';

const columns: Column<User>[] = [
  {
    header: 'Player',
    width: '28%',
    cell: (user) => (
      <Group gap={8}>
        <PlayerLink {...user} />
        <StaffBadge role={user.role} />
      </Group>
    ),
  },
  { header: 'Status', width: '20%', cell: (user) => <StatusBadges user={user} /> },
  { header: 'Email', cell: (user) => user.email && <Muted>{user.email}</Muted> },
  { header: 'Last seen', width: 140, cell: (user) => <Time value={user.lastSeenAt} /> },
  { header: 'Joined', width: 140, wideOnly: true, cell: (user) => <Time value={user.createdAt} /> },
];

/** A short name can be pages behind the newer ones that contain it. */
function WholeName({ username, listed }: { username: string; listed: User[] }): ReactNode {
  const user = useQuery(trpc.users.search.queryOptions({ username })).data?.items[0];
  if (!user || listed.some(({ id }) => id === user.id)) return null;
  return (
    <Group gap={8}>
      <Muted>The player of exactly this name:</Muted>
      <PlayerLink {...user} />
      <StatusBadges user={user} />
    </Group>
  );
}

export function PlayersPage(): ReactNode {
  const viewer = useViewer();
  const filters = useFilters();
  const input = {
    query: filters.query,
    status: oneOf(USER_STATUSES, filters.status),
    role: oneOf(ROLES, filters.role),
    inviteId: filters.inviteId,
    joinedFrom: timeIn(filters.joinedFrom),
    joinedTo: timeIn(filters.joinedTo),
    address: filters.address?.trim() || undefined,
    said: filters.said?.trim() || undefined,
    online: filters.now === 'online' || undefined,
    muted: filters.now === 'muted' || undefined,
  };
  const { status: _, role: __, ...narrowing } = input;
  const forAll = Object.values(narrowing).some(Boolean)
    ? bulkSanctions(viewer, { filter: input }, 'all who match').map((action) => ({
        ...action,
        label: `${action.label} all who match`,
        danger: false,
      }))
    : [];
  return (
    <Page
      title="Players"
      actions={
        <Group gap={8}>
          <ExportButton dataset="accounts" filters={input} />
          <ActionButtons actions={[announceAction(viewer)]} />
        </Group>
      }
    >
      <FilterBar>
        <SearchFilter
          name="query"
          label="Search players"
          hint={`Search by ${can(viewer.role, 'personalData.view') ? 'name, email' : 'name'}, id or external id`}
        />
        <SelectFilter
          name="status"
          label="Status"
          unset="Active or banned"
          options={optionsOf(USER_STATUSES)}
        />
        <SelectFilter name="role" label="Role" unset="Any role" options={optionsOf(ROLES)} />
        <SelectFilter
          name="now"
          label="Right now"
          unset="Online or not"
          options={optionsOf(['online', 'muted'])}
        />
        <MomentFilter name="joinedFrom" label="Joined from" />
        <MomentFilter name="joinedTo" label="Joined until" />
        {holds(viewer, 'chat.view') && <TextFilter name="said" label="What they said" />}
        <AddressFilter />
        <LinkedFilter name="inviteId" label="Joined by one invite" />
      </FilterBar>
      <PagedTable
        label="Players"
        query={(page) => trpc.users.search.queryOptions({ ...input, ...page })}
        summary={({ items, total }) => (
          <>
            {input.query && <WholeName username={input.query} listed={items} />}
            {total > 1 && forAll.some(({ hidden }) => !hidden) && (
              <ActionButtons actions={forAll} />
            )}
          </>
        )}
        columns={columns}
        menu={(user) => ({ name: user.username, actions: playerActions(viewer, user) })}
        bulk={
          !holds(viewer, 'users.bulk')
            ? undefined
            : {
                name: (user) => user.username,
                selectable: (user) =>
                  viewer.may('user.ban', user) || viewer.may('user.unban', user),
                actions: (users) =>
                  selectionActions(
                    viewer,
                    users.map(({ id, ban }) => ({ userId: id, banned: ban !== null })),
                  ),
              }
        }
        empty={{
          title: 'No players match',
          hint: 'Try a shorter part of the name, or clear the filters.',
        }}
      />
    </Page>
  );
}
