import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { can, isStaff } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { BanTerms } from '../../ui/ErrorNotice.tsx';
import { TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Facts, Page, Panel, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import { PlayerBans } from '../bans/ban-tables.tsx';
import { PlayerGames } from '../games/GameTable.tsx';
import { StaffBadge, StatusBadges } from './badges.tsx';
import { Connections } from './Connections.tsx';
import { playerActions } from './player-actions.tsx';

function Profile({ user }: { user: User }): ReactNode {
  const { role } = useViewer();
  const auditLinks = (
    <>
      <TextLink to="/audit" search={{ targetId: user.id }}>
        Actions on them
      </TextLink>
      {isStaff(user.role) && (
        <>
          {' · '}
          <TextLink to="/audit" search={{ actorId: user.id }}>
            Actions by them
          </TextLink>
        </>
      )}
    </>
  );
  return (
    <Panel>
      <Facts
        facts={{
          Email: user.email ?? <Muted>None</Muted>,
          Joined: <Time value={user.createdAt} />,
          'Last seen': <Time value={user.lastSeenAt} />,
          Games: `${user.gamesPlayed.toLocaleString()} played, ${user.gamesWon.toLocaleString()} won`,
          Id: <Mono>{user.id}</Mono>,
          ...(can(role, 'audit.view') && { 'Audit log': auditLinks }),
        }}
      />
    </Panel>
  );
}

export function PlayerPage(): ReactNode {
  const { userId } = useParams({ from: '/players/$userId' });
  const viewer = useViewer();
  const player = useQuery(trpc.users.get.queryOptions({ userId }));
  const { data } = player;

  return (
    <Page
      title={data?.username ?? 'Player'}
      parent={
        <TextLink to="/players" activeOptions={{ exact: true }}>
          Players
        </TextLink>
      }
      badges={
        data && (
          <>
            <StaffBadge role={data.role} />
            <StatusBadges user={data} />
          </>
        )
      }
      actions={data && <ActionButtons actions={playerActions(viewer, data)} />}
    >
      <QueryView query={player}>
        {(user) => (
          <>
            {user.ban && (
              <Notice tone="danger">
                <BanTerms {...user.ban} />
              </Notice>
            )}
            <Profile user={user} />
            <Section title="Live connections">
              <Connections userId={user.id} />
            </Section>
            <Section title="Games">
              <PlayerGames userId={user.id} />
            </Section>
            <Section title="Ban history">
              <PlayerBans userId={user.id} />
            </Section>
          </>
        )}
      </QueryView>
    </Page>
  );
}
