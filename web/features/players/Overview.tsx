import { Grid } from '@mantine/core';
import type { ReactNode } from 'react';
import { holds, isStaff } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { useViewer } from '../../client/session.ts';
import { TextLink } from '../../ui/links.tsx';
import { Facts, Panel, Section } from '../../ui/Page.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import { PlayerBans } from '../bans/ban-tables.tsx';
import { BlockedNotice } from '../explain/BlockedNotice.tsx';
import { RiskNotice } from '../risk/PlayerRisk.tsx';
import { Connections } from './Connections.tsx';
import { LinkedAccounts } from './LinkedAccounts.tsx';
import { Timeline } from './Timeline.tsx';

function Profile({ user }: { user: User }): ReactNode {
  const viewer = useViewer();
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
          ...(user.guest && { Account: 'Guest, signs in from one device' }),
          ...(user.externalId !== null && { 'External id': <Mono>{user.externalId}</Mono> }),
          Joined: <Time value={user.createdAt} />,
          'Last seen': <Time value={user.lastSeenAt} />,
          Games: `${user.gamesPlayed.toLocaleString()} played, ${user.gamesWon.toLocaleString()} won`,
          Access: (
            <TextLink to="/explain" search={{ userId: user.id }}>
              Why can’t they connect?
            </TextLink>
          ),
          Id: <Mono>{user.id}</Mono>,
          Activity: (
            <TextLink to="/security" search={{ userId: user.id }}>
              Security events
            </TextLink>
          ),
          ...(holds(viewer, 'audit.view') && { 'Audit log': auditLinks }),
        }}
      />
    </Panel>
  );
}

export function Overview({ user }: { user: User }): ReactNode {
  const viewer = useViewer();
  return (
    <>
      {user.status === 'active' && <BlockedNotice userId={user.id} />}
      {holds(viewer, 'risk.manage') && <RiskNotice userId={user.id} />}
      <Profile user={user} />
      <Grid>
        <Grid.Col span={{ base: 12, md: 7 }}>
          <Section title="Timeline">
            <Timeline userId={user.id} />
          </Section>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 5 }}>
          <Section title="Linked accounts">
            <LinkedAccounts userId={user.id} />
          </Section>
        </Grid.Col>
      </Grid>
      <Section title="Live connections">
        <Connections userId={user.id} />
      </Section>
      <Section title="Ban history">
        <PlayerBans userId={user.id} />
      </Section>
    </>
  );
}
