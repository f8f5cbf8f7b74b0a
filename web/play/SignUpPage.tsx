import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { RegisterInput } from '../../shared/schemas/auth.ts';
import { NewAccountForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { Notice } from '../ui/Notice.tsx';
import { QueryView } from '../ui/QueryView.tsx';
import { api, setToken } from './api.ts';
import { PlayLink, redirect } from './navigation.tsx';
import { statusQuery } from './status.ts';

async function signUp(input: RegisterInput): Promise<void> {
  setToken((await api.auth.register.mutate(input)).token);
  redirect('/play');
}

export function SignUpPage({ inviteCode }: { inviteCode: string }): ReactNode {
  const status = useQuery(statusQuery);
  const footer = (
    <>
      Already have an account? <PlayLink to="/play">Sign in</PlayLink>
    </>
  );
  return (
    <EntryPage title="Create an account" footer={footer}>
      <QueryView query={status}>
        {({ registration }) =>
          registration === 'closed' ? (
            <Notice title="Registration is closed">No new accounts can be made for now.</Notice>
          ) : (
            <NewAccountForm
              submitLabel="Create account"
              inviteCode={inviteCode}
              inviteRequired={registration === 'invite'}
              onSubmit={signUp}
            />
          )
        }
      </QueryView>
    </EntryPage>
  );
}
