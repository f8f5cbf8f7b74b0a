import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { RegisterInput } from '../../shared/schemas/auth.ts';
import { NewAccountForm } from '../ui/credentials.tsx';
import { EntryPage } from '../ui/EntryPage.tsx';
import { Notice } from '../ui/Notice.tsx';
import { QueryView } from '../ui/QueryView.tsx';
import { GuestButton } from './account/guests.tsx';
import { client } from './api.ts';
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

export function SignUpPage({ inviteCode }: { inviteCode: string }): ReactNode {
  const status = useQuery(statusQuery);
  const footer = (
    <>
      Already have an account? <PlayLink to={cameFrom() ?? '/play'}>Sign in</PlayLink>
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
      {inviteCode && status.data && status.data.registration !== 'closed' && (
        <GuestButton inviteCode={inviteCode} onDone={goOn} />
      )}
    </EntryPage>
  );
}
