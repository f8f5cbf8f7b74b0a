import { Anchor } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { trpc } from '../../client/api.ts';
import { signOut, useLogin } from '../../client/session.ts';
import { SignInForm } from '../../ui/credentials.tsx';
import { EntryPage } from '../../ui/EntryPage.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { TotpEnrolment } from '../account/TotpEnrolment.tsx';
import { signIn } from './entry.tsx';

/** All that the console offers to staff whose login was made without a code, when one is required. */
export function TotpRequiredPage(): ReactNode {
  const { username } = useLogin().user;
  const totp = useQuery(trpc.auth.totpStatus.queryOptions());
  return (
    <EntryPage
      title={totp.data?.enabled ? 'Sign in again with a code' : 'Set up an authenticator'}
      description="Staff on this server need a code from an authenticator app as well as their password."
      footer={
        <Anchor component="button" underline="always" onClick={signOut}>
          Sign out
        </Anchor>
      }
    >
      <QueryView query={totp}>
        {({ enabled }) =>
          enabled ? <SignInForm username={username} onSubmit={signIn} /> : <TotpEnrolment />
        }
      </QueryView>
    </EntryPage>
  );
}
