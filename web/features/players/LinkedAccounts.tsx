import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { LinkedAccount } from '../../../shared/schemas/links.ts';
import { trpc } from '../../client/api.ts';
import { Entries, Entry } from '../../ui/entries.tsx';
import { countOf } from '../../ui/format.ts';
import { AddressLink, PlayerLink } from '../../ui/links.tsx';
import { EmptyState } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { StaffBadge, StatusBadges } from './badges.tsx';

function Account({ user, score, links }: LinkedAccount): ReactNode {
  return (
    <Entry
      alarming={user.ban !== null}
      head={
        <>
          <PlayerLink {...user} />
          <StaffBadge role={user.role} />
          {(user.status !== 'active' || user.muted) && <StatusBadges user={user} />}
        </>
      }
      aside={score < 1 ? 'Under 1 point' : countOf(Math.round(score), 'point')}
    >
      {user.ban && (
        <Text size="xs">
          Ban reason: <bdi>{user.ban.reason}</bdi>
        </Text>
      )}
      {links.map((link, position) => (
        <Text key={position} size="xs" c="dimmed">
          {link.explanation} {link.address && <AddressLink {...link} />}
        </Text>
      ))}
    </Entry>
  );
}

/** Strongest link first. */
export function LinkedAccounts({ userId }: { userId: string }): ReactNode {
  const linked = useQuery(trpc.users.linked.queryOptions({ userId }));
  return (
    <QueryView query={linked}>
      {(accounts) =>
        accounts.length === 0 ? (
          <EmptyState title="Nobody shares a device, an address or an invite" />
        ) : (
          <Entries label="Accounts, strongest link first">
            {accounts.map((account) => (
              <Account key={account.user.id} {...account} />
            ))}
          </Entries>
        )
      }
    </QueryView>
  );
}
