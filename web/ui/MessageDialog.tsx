import { Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { closeDialog, Dialog } from './Dialog.tsx';
import { Form } from './Form.tsx';
import { notify } from './notify.ts';
import { writtenWithin } from './rules.ts';

const MAX_LENGTH = 500;

interface MessageDialogProps {
  title: string;
  description: string;
  label: string;
  ifEmpty: string;
  onSend(text: string): Promise<unknown>;
  done: string;
}

/** Asks for a short text that players will read. */
export function MessageDialog(props: MessageDialogProps): ReactNode {
  const form = useForm({
    initialValues: { text: '' },
    validate: { text: writtenWithin(MAX_LENGTH, props.ifEmpty) },
  });

  async function send({ text }: typeof form.values): Promise<void> {
    await props.onSend(text.trim());
    closeDialog();
    notify(props.done);
  }

  return (
    <Dialog title={props.title} description={props.description}>
      <Form form={form} onSubmit={send} onCancel={closeDialog} submitLabel="Send">
        <Textarea
          label={props.label}
          rows={3}
          dir="auto"
          data-autofocus
          {...form.getInputProps('text')}
        />
      </Form>
    </Dialog>
  );
}
