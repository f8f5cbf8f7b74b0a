import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { ChangePasswordForm } from '../ui/credentials.tsx';
import { notifyFailure } from '../ui/notify.ts';
import { Facts, Page, Panel, Section } from '../ui/Page.tsx';
import { api, client, impersonating, loginEnded } from './api.ts';
import { useMe } from './me.ts';
import { KeptAppealLink } from './moderation/appeal-links.tsx';
import { MyReports } from './moderation/MyReports.tsx';
import { redirect } from './navigation.tsx';
import { Writes } from './Writes.tsx';

function signOut(): void {
  client.logout().catch(notifyFailure);
  loginEnded.set(false);
  redirect('/play');
}

export function AccountPage(): ReactNode {
  const { username, gamesPlayed, gamesWon } = useMe();
  const signOutButton = (
    <Button variant="default" disabled={impersonating} onClick={signOut}>
      Sign out
    </Button>
  );
  return (
    <Page title="Your account" actions={signOutButton} narrow>
      <Panel>
        <Facts
          facts={{
            Username: <bdi>{username}</bdi>,
            'Games played': gamesPlayed,
            'Games won': gamesWon,
          }}
        />
      </Panel>
      <MyReports />
      <Section title="Password" description="Changing it signs you out everywhere else.">
        <Panel>
          <Writes>
            <ChangePasswordForm
              username={username}
              onSubmit={(input) => api.auth.changePassword.mutate(input)}
            />
          </Writes>
        </Panel>
      </Section>
      <KeptAppealLink />
    </Page>
  );
}
