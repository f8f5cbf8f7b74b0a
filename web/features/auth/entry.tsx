import { Anchor, Button, Code, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LoginInput } from '../../../shared/schemas/auth.ts';
import { api, queryClient } from '../../client/api.ts';
import { signOut } from '../../client/session.ts';
import { SignInForm } from '../../ui/credentials.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { EntryPage } from '../../ui/EntryPage.tsx';

export async function signIn(input: LoginInput): Promise<void> {
  await api.auth.consoleLogin.mutate(input);
  await queryClient.invalidateQueries();
}

const forPlayers = (
  <>
    Here to play?{' '}
    <Anchor href="/play" underline="always">
      Go to the players’ page
    </Anchor>
  </>
);

export function SignInPage(): ReactNode {
  return (
    <EntryPage
      title="Sign in"
      description="The console is for moderators and admins."
      footer={forPlayers}
    >
      <SignInForm onSubmit={signIn} />
    </EntryPage>
  );
}

export function SignInDialog({ username }: { username: string }): ReactNode {
  return (
    <Dialog
      blocking
      narrow
      title="Sign in again"
      description="Your login has ended. What you were writing is still here."
    >
      <SignInForm username={username} onSubmit={signIn} />
      <Button variant="subtle" color="gray" size="xs" onClick={() => window.location.reload()}>
        Use another account
      </Button>
    </Dialog>
  );
}

export function SetupNeededPage(): ReactNode {
  return (
    <EntryPage title="Finish setting up" description="This server has no admin yet.">
      <Text>
        Open the set-up link that the server printed when it started, or run{' '}
        <Code>gatehouse admin create</Code> on its machine.
      </Text>
    </EntryPage>
  );
}

export function NotStaffPage(): ReactNode {
  return (
    <EntryPage
      title="Staff only"
      description="This login has no staff role. If you have just been given one, sign in again."
      footer={forPlayers}
    >
      <Button onClick={signOut}>Sign out</Button>
    </EntryPage>
  );
}
