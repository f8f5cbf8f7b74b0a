import { Button, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/Badge.tsx';
import { verbatim } from '../../ui/credentials.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { notify, notifyFailure } from '../../ui/notify.ts';
import { Panel, Section } from '../../ui/Page.tsx';
import { givenPassword } from '../../ui/rules.ts';
import { api } from '../api.ts';
import { setMe, useMe } from '../me.ts';
import { statusQuery } from '../status.ts';
import { Writes } from '../Writes.tsx';
import { OwnPasswordField } from './OwnPasswordField.tsx';

function EmailDialog({ current }: { current: string | null }): ReactNode {
  const form = useForm({
    initialValues: { email: current ?? '', password: '' },
    validate: { password: givenPassword },
  });

  async function save({ email, password }: typeof form.values): Promise<void> {
    const user = await api.auth.setEmail.mutate({ email: email.trim() || null, password });
    setMe(user);
    closeDialog();
    notify(user.email === null ? 'Your account has no email now' : 'Email saved');
  }

  return (
    <Dialog title={current ? 'Change your email' : 'Add an email'} narrow>
      <Form form={form} onSubmit={save} onCancel={closeDialog} submitLabel="Save">
        <TextInput
          label="Email"
          description={current && 'Leave it empty to remove it.'}
          inputMode="email"
          autoComplete="email"
          data-autofocus
          {...verbatim}
          {...form.getInputProps('email')}
        />
        <OwnPasswordField {...form.getInputProps('password')} />
      </Form>
    </Dialog>
  );
}

export function EmailSection(): ReactNode {
  const { email, emailVerified } = useMe();
  const mail = useQuery(statusQuery).data?.mail;
  const send = useMutation({
    mutationFn: () => api.auth.sendVerification.mutate(),
    onSuccess: () => notify('A link is on its way'),
    onError: notifyFailure,
  });
  const unverified = mail && email !== null && !emailVerified;
  return (
    <Section
      title="Email"
      description={`You can sign in with it${mail ? ', and get back in if you forget your password' : ''}.`}
    >
      <Panel>
        <Writes>
          <Group justify="space-between">
            <Group gap="xs" miw={0}>
              {email === null ? <Text c="dimmed">None yet</Text> : <Text miw={0}>{email}</Text>}
              {emailVerified && <Badge tone="good">Verified</Badge>}
              {unverified && <Badge tone="warning">Not verified</Badge>}
            </Group>
            <Group gap="xs">
              {unverified && (
                <Button variant="default" loading={send.isPending} onClick={() => send.mutate()}>
                  Send a new link
                </Button>
              )}
              <Button variant="default" onClick={() => openDialog(<EmailDialog current={email} />)}>
                {email === null ? 'Add an email' : 'Change email'}
              </Button>
            </Group>
          </Group>
        </Writes>
      </Panel>
    </Section>
  );
}
