import { Button, Divider } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { HTTP_STATUS } from '../../shared/errors.ts';
import { ChangePasswordForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { ErrorNotice } from '../ui/ErrorNotice.tsx';
import { failureOf } from '../ui/failure.ts';
import { notifyFailure } from '../ui/notify.ts';
import { Section } from '../ui/Page.tsx';
import { QueryView } from '../ui/QueryView.tsx';
import { useStore } from '../ui/store.ts';
import { api, setToken, token } from './api.ts';
import { SignInPage } from './SignInPage.tsx';

async function signOut(): Promise<void> {
  try {
    await api.auth.logout.mutate();
  } catch (error) {
    // A refusal means that the login is already over. With no answer, it may live on.
    if (failureOf(error).code === null) notifyFailure(error);
  }
  setToken(null);
}

export function HomePage(): ReactNode {
  const current = useStore(token);
  const me = useQuery({
    queryKey: ['me', current],
    queryFn: current ? () => api.auth.me.query() : skipToken,
  });
  const refusal = me.isError ? failureOf(me.error).code : null;

  if (!current) return <SignInPage />;
  if (refusal && HTTP_STATUS[refusal] === 401) {
    return <SignInPage description="Your login has ended. Sign in again to go on." />;
  }

  const signOutButton = (
    <Button variant="default" onClick={refusal ? () => setToken(null) : signOut}>
      Sign out
    </Button>
  );
  if (refusal) {
    return (
      <EntryPage title="Your account">
        <ErrorNotice error={me.error} onRetry={me.refetch} />
        {signOutButton}
      </EntryPage>
    );
  }
  return (
    <EntryPage
      title="Your account"
      description={
        me.data && (
          <>
            Signed in as <bdi>{me.data.username}</bdi>
          </>
        )
      }
    >
      {signOutButton}
      <Divider />
      <QueryView query={me}>
        {({ username }) => (
          <Section title="Password" description="Changing it signs you out everywhere else.">
            <ChangePasswordForm
              username={username}
              onSubmit={(input) => api.auth.changePassword.mutate(input)}
            />
          </Section>
        )}
      </QueryView>
    </EntryPage>
  );
}
