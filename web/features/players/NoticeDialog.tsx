import { Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { userRoom } from '../../../shared/protocol.ts';
import type { UserRef } from '../../../shared/schemas/common.ts';
import { api } from '../../client/api.ts';
import { closeDialog, Dialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { notify } from '../../ui/notify.ts';
import { lengthWithin } from '../../ui/rules.ts';

const checkLength = lengthWithin({ min: 0, max: 500 });

export function NoticeDialog({ user }: { user: UserRef }): ReactNode {
  const form = useForm({
    initialValues: { text: '' },
    validate: {
      text: (text) => (text.trim() === '' ? 'Write a notice' : checkLength(text.trim())),
    },
  });

  async function send({ text }: typeof form.values): Promise<void> {
    const data = { text: text.trim() };
    await api.rooms.publish.mutate({ room: userRoom(user.id), event: 'notice', data });
    closeDialog();
    notify(`Sent a notice to ${user.username}`);
  }

  return (
    <Dialog
      title={`Send a notice to ${user.username}`}
      description="It reaches every connection that they have open now. If they are offline, they never see it."
    >
      <Form form={form} onSubmit={send} onCancel={closeDialog} submitLabel="Send">
        <Textarea
          label="Notice"
          rows={3}
          dir="auto"
          data-autofocus
          {...form.getInputProps('text')}
        />
      </Form>
    </Dialog>
  );
}
