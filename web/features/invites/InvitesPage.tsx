import { Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Invite } from '../../../shared/schemas/invites.ts';
import { trpc } from '../../client/api.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { ActiveFilter, FilterBar, LinkedFilter } from '../../ui/FilterBar.tsx';
import { ActorLink, PlayerLink, TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';
import { useFilters } from '../../ui/use-filters.ts';
import { InviteBadge } from './InviteBadge.tsx';
import { inviteActions, newInviteAction } from './invite-actions.tsx';

const NAMES_SHOWN = 3;

const EFFECT_OF_MODE = {
  open: 'Registration is open, so anyone can sign up without an invite.',
  invite: 'Registration is by invite: signing up takes one of these codes.',
  closed: 'Registration is closed, so invites admit nobody.',
};

function Joined({ invite }: { invite: Invite }): ReactNode {
  if (invite.useCount === 0) return null;
  return (
    <Group gap="0 10px">
      {invite.joined.slice(0, NAMES_SHOWN).map((user) => (
        <PlayerLink key={user.id} {...user} />
      ))}
      {invite.useCount > NAMES_SHOWN && (
        <TextLink to="/players" search={{ inviteId: invite.id }}>
          and {(invite.useCount - NAMES_SHOWN).toLocaleString()} more
        </TextLink>
      )}
    </Group>
  );
}

const columns: Column<Invite>[] = [
  {
    header: 'Code',
    width: '22%',
    cell: ({ code, note }) => (
      <>
        <Mono>{code}</Mono>
        {note && <Text c="dimmed">{note}</Text>}
      </>
    ),
  },
  {
    header: 'Status',
    width: 100,
    cell: (invite) => <InviteBadge {...invite} />,
  },
  {
    header: 'Used',
    width: 100,
    cell: ({ useCount, maxUses }) => `${useCount.toLocaleString()} of ${maxUses.toLocaleString()}`,
  },
  { header: 'Joined', cell: (invite) => <Joined invite={invite} /> },
  { header: 'Made by', width: '13%', cell: (invite) => <ActorLink actor={invite.createdBy} /> },
  {
    header: 'Made',
    width: 120,
    wideOnly: true,
    cell: (invite) => <Time value={invite.createdAt} />,
  },
  {
    header: 'Expiry',
    width: 120,
    cell: (invite) => <Time value={invite.revokedAt ?? invite.expiresAt} />,
  },
];

export function InvitesPage(): ReactNode {
  const { status: wanted, inviteId } = useFilters();
  const includeInactive = wanted !== 'active';
  const { data: status } = useQuery(trpc.auth.status.queryOptions());
  return (
    <Page
      title="Invites"
      description={
        status && (
          <>
            {EFFECT_OF_MODE[status.registration]} <TextLink to="/settings">Change that</TextLink>
          </>
        )
      }
      actions={<ActionButtons actions={[newInviteAction]} />}
    >
      <FilterBar>
        <ActiveFilter />
        <LinkedFilter name="inviteId" label="One invite" />
      </FilterBar>
      <PagedTable
        label="Invites"
        query={(page) => trpc.invites.list.queryOptions({ includeInactive, inviteId, ...page })}
        columns={columns}
        menu={(invite) => ({ name: invite.code, actions: inviteActions(invite) })}
        empty={{
          title: includeInactive ? 'No invites yet' : 'No active invites',
          hint: 'Make one, and send its link to the people you want to let in.',
        }}
      />
    </Page>
  );
}
