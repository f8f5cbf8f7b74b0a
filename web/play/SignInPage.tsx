import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { LoginInput } from '../../shared/schemas/auth.ts';
import { SignInForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { api, setToken } from './api.ts';
import { PlayLink } from './navigation.tsx';
import { statusQuery } from './status.ts';

async function signIn(input: LoginInput): Promise<void> {
  setToken((await api.auth.login.mutate(input)).token);
}

export function SignInPage({ description }: { description?: string }): ReactNode {
  const { data: status } = useQuery(statusQuery);
  const footer = status && status.registration !== 'closed' && (
    <>
      New here? <PlayLink to="/play/sign-up">Create an account</PlayLink>
    </>
  );
  return (
    <EntryPage title="Sign in" description={description} footer={footer}>
      <SignInForm onSubmit={signIn} />
    </EntryPage>
  );
}
