import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { RegisterInput } from '../../../shared/schemas/auth.ts';
import { NewAccountForm } from '../../ui/credentials.tsx';
import { ErrorNotice } from '../../ui/ErrorNotice.tsx';
import { notify } from '../../ui/notify.ts';
import { Panel, Section } from '../../ui/Page.tsx';
import { client } from '../api.ts';
import { setMe, useMe } from '../me.ts';
import { AppealLink } from '../moderation/appeal-links.tsx';
import { Writes } from '../Writes.tsx';

export function GuestButton(props: { inviteCode?: string; onDone?(): void }): ReactNode {
  const enter = useMutation({
    mutationFn: () => client.guest({ inviteCode: props.inviteCode }),
    onSuccess: props.onDone,
    networkMode: 'always',
  });
  return (
    <>
      <Button variant="default" loading={enter.isPending} onClick={() => enter.mutate()}>
        {client.hasGuest && !enter.isPending ? 'Continue as a guest' : 'Play as a guest'}
      </Button>
      {enter.error && <ErrorNotice error={enter.error} />}
      <AppealLink error={enter.error} />
    </>
  );
}

async function upgrade({ username, email, password }: RegisterInput): Promise<void> {
  setMe(await client.upgrade({ username, email, password }));
  notify('You have a full account now');
}

export function UpgradeSection(): ReactNode {
  return (
    <Section
      title="Become a full account"
      description="A guest lives in this browser only. Set a password to keep your games and sign in anywhere."
    >
      <Panel>
        <Writes>
          <NewAccountForm
            submitLabel="Keep my account"
            username={useMe().username}
            onSubmit={upgrade}
          />
        </Writes>
      </Panel>
    </Section>
  );
}
