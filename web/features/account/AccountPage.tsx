import type { ReactNode } from 'react';
import { api } from '../../client/api.ts';
import { useLogin } from '../../client/session.ts';
import { ChangePasswordForm } from '../../ui/credentials.tsx';
import { labelOf } from '../../ui/format.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { Facts, Page, Panel, Section } from '../../ui/Page.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import { TotpSection } from './TotpSection.tsx';

export function AccountPage(): ReactNode {
  const { user, role, expiresAt } = useLogin();
  return (
    <Page title="Your account" narrow>
      <Panel>
        <Facts
          facts={{
            Username: <PlayerLink {...user} />,
            Email: user.email ?? <Muted>None</Muted>,
            Role: labelOf(role),
            'This login ends': <Time value={expiresAt} />,
          }}
        />
      </Panel>
      <Section title="Password" description="Changing it signs you out everywhere else.">
        <Panel>
          <ChangePasswordForm
            username={user.username}
            onSubmit={(input) => api.auth.changePassword.mutate(input)}
          />
        </Panel>
      </Section>
      <TotpSection />
    </Page>
  );
}
