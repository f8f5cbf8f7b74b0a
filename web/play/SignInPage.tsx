import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { SignInForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { useStore } from '../ui/store.ts';
import { client, loginEnded } from './api.ts';
import { PlayLink } from './navigation.tsx';
import { statusQuery } from './status.ts';

export function SignInPage(): ReactNode {
  const { data: status } = useQuery(statusQuery);
  const description = useStore(loginEnded) && 'Your login has ended. Sign in again to go on.';
  const footer = status && status.registration !== 'closed' && (
    <>
      New here? <PlayLink to="/play/sign-up">Create an account</PlayLink>
    </>
  );
  return (
    <EntryPage title="Sign in" description={description} footer={footer}>
      <SignInForm onSubmit={(input) => client.login(input)} />
    </EntryPage>
  );
}
