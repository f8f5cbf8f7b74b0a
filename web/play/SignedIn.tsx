import { Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type PropsWithChildren, type ReactNode, useEffect } from 'react';
import { closeDialog } from '../ui/Dialog.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { ErrorNotice } from '../ui/ErrorNotice.tsx';
import { failureOf } from '../ui/failure.ts';
import { Loading } from '../ui/QueryView.tsx';
import { useStore } from '../ui/store.ts';
import { api, client, impersonating, login } from './api.ts';
import { MeContext } from './me.ts';
import { AppealLink } from './moderation/appeal-links.tsx';
import { Shell } from './Shell.tsx';
import { SignInPage } from './SignInPage.tsx';

function Admitted({ children }: PropsWithChildren): ReactNode {
  const me = useQuery({ queryKey: ['me'], queryFn: () => api.auth.me.query() });
  useEffect(() => closeDialog, []);

  if (me.isError && (!me.data || failureOf(me.error).code === 'USER_BANNED')) {
    return (
      <EntryPage title="Your account">
        <ErrorNotice error={me.error} onRetry={me.refetch} />
        <AppealLink error={me.error} />
        {failureOf(me.error).code === 'USER_BANNED' && (
          <Text c="dimmed" ta="center">
            For a copy of your data, or to erase your account, ask the staff.
          </Text>
        )}
        <Button variant="default" disabled={impersonating} onClick={() => client.setToken(null)}>
          Sign out
        </Button>
      </EntryPage>
    );
  }
  if (!me.data) return <Loading />;
  return (
    <MeContext value={me.data}>
      <Shell>{children}</Shell>
    </MeContext>
  );
}

/** Asks for a login in place, so that a link to a game still leads there afterwards. */
export function SignedIn({ children }: PropsWithChildren): ReactNode {
  const current = useStore(login);
  return current ? <Admitted key={current}>{children}</Admitted> : <SignInPage />;
}
