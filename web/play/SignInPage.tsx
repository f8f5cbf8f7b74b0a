import { Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { LoginInput } from '../../shared/schemas/auth.ts';
import { SignInForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { useStore } from '../ui/store.ts';
import { GuestButton } from './account/guests.tsx';
import { client, loginEnded } from './api.ts';
import { AppealLink, KeptAppealLink } from './moderation/appeal-links.tsx';
import { PlayLink } from './navigation.tsx';
import { statusQuery } from './status.ts';

export function SignInPage(): ReactNode {
  const { data: status } = useQuery(statusQuery);
  const signIn = useMutation({
    mutationFn: (input: LoginInput) => client.login(input),
    networkMode: 'always',
    gcTime: 0,
  });
  const description = useStore(loginEnded) && 'Your login has ended. Sign in again to go on.';
  const footer = status && status.registration !== 'closed' && (
    <>
      New here? <PlayLink to="/play/sign-up">Create an account</PlayLink>
    </>
  );
  return (
    <EntryPage title="Sign in" description={description} footer={footer}>
      <SignInForm onSubmit={(input) => signIn.mutateAsync(input)} />
      <AppealLink error={signIn.error} />
      {(status?.registration === 'open' || client.hasGuest) && <GuestButton />}
      {status?.mail && (
        <Text ta="center">
          <PlayLink to="/play/forgot">Forgot your password?</PlayLink>
        </Text>
      )}
      <KeptAppealLink />
    </EntryPage>
  );
}
