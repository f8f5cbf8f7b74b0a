import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { RegisterInput } from '../../shared/schemas/auth.ts';
import { NewAccountForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { ErrorNotice } from '../ui/ErrorNotice.tsx';
import { failureOf } from '../ui/failure.ts';
import { Notice } from '../ui/Notice.tsx';
import { QueryView } from '../ui/QueryView.tsx';
import { GuestButton } from './account/guests.tsx';
import { api, client } from './api.ts';
import { cameFrom, PlayLink, redirect } from './navigation.tsx';
import { statusQuery } from './status.ts';

/** Someone who came by a link to a game goes on to it. */
function goOn(): void {
  redirect(cameFrom() ?? '/play');
}

async function signUp(input: RegisterInput): Promise<void> {
  await client.register(input);
  goOn();
}

/** The form stays, since another code can be typed into it. */
function InviteProblem({ token }: { token: string }): ReactNode {
  const { error } = useQuery({
    queryKey: ['invite', token],
    queryFn: () => api.auth.checkLink.mutate({ kind: 'invite', token }),
    staleTime: 'static',
  });
  return failureOf(error).code === 'INVITE_INVALID' && <ErrorNotice error={error} />;
}

export function SignUpPage({ inviteCode }: { inviteCode: string }): ReactNode {
  const status = useQuery(statusQuery);
  const footer = (
    <>
      Already have an account? <PlayLink to={cameFrom() ?? '/play'}>Sign in</PlayLink>
    </>
  );
  return (
    <EntryPage title="Create an account" footer={footer}>
      {inviteCode && <InviteProblem token={inviteCode} />}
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
      {inviteCode && status.data && status.data.registration !== 'closed' && (
        <GuestButton inviteCode={inviteCode} onDone={goOn} />
      )}
    </EntryPage>
  );
}
