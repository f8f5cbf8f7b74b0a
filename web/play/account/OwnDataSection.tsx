import { Button, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { fold } from '../../../shared/text.ts';
import { MINUTE } from '../../../shared/time.ts';
import { verbatim } from '../../ui/credentials.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { notify, notifyFailure } from '../../ui/notify.ts';
import { Panel, Section } from '../../ui/Page.tsx';
import { givenPassword } from '../../ui/rules.ts';
import { api, client, loginEnded } from '../api.ts';
import { useMe } from '../me.ts';
import { redirect } from '../navigation.tsx';
import { Writes } from '../Writes.tsx';
import { OwnPasswordField } from './OwnPasswordField.tsx';

async function download(): Promise<void> {
  const data = await api.auth.exportData.mutate();
  const file = new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' });
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(file);
  anchor.download = `gatehouse-${data.user.username}.json`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), MINUTE);
}

function EraseDialog(): ReactNode {
  const me = useMe();
  const form = useForm({
    initialValues: { password: '', name: '' },
    validate: !me.guest
      ? { password: givenPassword }
      : {
          name: (name) =>
            fold(name.trim()) === fold(me.username) ? null : 'This is not your username',
        },
  });

  async function erase({ password }: typeof form.values): Promise<void> {
    await client.eraseAccount({ password: password || undefined });
    loginEnded.set(false);
    redirect('/play');
    notify('Your account has been erased');
  }

  return (
    <Dialog
      title="Erase your account?"
      description="Your name, email and history are removed, and you leave your games. Nobody can undo this, not even the staff."
    >
      <Form form={form} onSubmit={erase} onCancel={closeDialog} submitLabel="Erase for good" danger>
        {!me.guest ? (
          <OwnPasswordField data-autofocus {...form.getInputProps('password')} />
        ) : (
          <TextInput
            label="Your username"
            description={`Type ${me.username} to confirm.`}
            autoComplete="off"
            data-autofocus
            {...verbatim}
            {...form.getInputProps('name')}
          />
        )}
      </Form>
    </Dialog>
  );
}

export function OwnDataSection(): ReactNode {
  const save = useMutation({ mutationFn: download, onError: notifyFailure });
  return (
    <Section title="Your data" description="Take a copy of it, or remove it from this server.">
      <Panel>
        <Writes>
          <Group justify="space-between" gap="xs">
            <Button variant="default" loading={save.isPending} onClick={() => save.mutate()}>
              Download my data
            </Button>
            <Button variant="default" onClick={() => openDialog(<EraseDialog />)}>
              Erase my account
            </Button>
          </Group>
        </Writes>
      </Panel>
    </Section>
  );
}
