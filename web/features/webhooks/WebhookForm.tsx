import { Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Webhook } from '../../../shared/schemas/webhooks.ts';
import {
  WEBHOOK_EVENT_LABELS,
  WEBHOOK_EVENTS,
  WEBHOOK_FORMATS,
  type WebhookFormat,
} from '../../../shared/webhooks.ts';
import { api, queryClient, trpc } from '../../client/api.ts';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { CopyDialog } from '../../ui/copy.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { optionsOf } from '../../ui/format.ts';
import { notify } from '../../ui/notify.ts';
import { required, writtenWithin } from '../../ui/rules.ts';

const ABOUT_FORMAT = {
  standard: 'Signed JSON for your own server.',
  discord: 'A message in a channel. Its URL is not shown again.',
};

export function SecretDialog({ title, secret }: { title: string; secret: string }): ReactNode {
  return (
    <CopyDialog
      title={title}
      description="Your receiver checks each delivery with this secret. Copy it now: it is not shown again."
      values={{ 'Signing secret': secret }}
    />
  );
}

/** Adds a webhook, or edits the one given. */
export function WebhookForm({ webhook }: { webhook?: Webhook }): ReactNode {
  const form = useForm({
    initialValues: {
      name: webhook?.name ?? '',
      format: (webhook?.format ?? 'standard') as WebhookFormat,
      url: webhook?.url ?? '',
      events: webhook?.events ?? [...WEBHOOK_EVENTS],
    },
    validate: {
      name: writtenWithin(64, 'Give it a name'),
      url: required('Enter the URL'),
      events: (events) => (events.length === 0 ? 'Choose at least one event' : null),
    },
  });

  async function save({ format, ...values }: typeof form.values, accepted: object): Promise<void> {
    let secret: string | undefined;
    if (webhook) {
      const { id: webhookId, name, url, events } = webhook;
      const expected = { name, url, events, ...accepted };
      await api.webhooks.update.mutate({ ...values, webhookId, expected });
    } else ({ secret } = await api.webhooks.create.mutate({ ...values, format }));
    void queryClient.invalidateQueries(trpc.webhooks.pathFilter());
    // Discord checks no signature, so the secret would only puzzle.
    if (secret && format === 'standard') {
      openDialog(<SecretDialog title="Webhook added" secret={secret} />);
    } else {
      closeDialog();
      notify(webhook ? 'Webhook saved' : 'Webhook added');
    }
  }

  return (
    <Dialog title={webhook ? `Edit ${webhook.name}` : 'New webhook'}>
      <Form
        form={form}
        onSubmit={save}
        onCancel={closeDialog}
        submitLabel={webhook ? 'Save' : 'Add webhook'}
      >
        <TextInput label="Name" autoComplete="off" data-autofocus {...form.getInputProps('name')} />
        {!webhook && (
          <ChoiceField
            label="Format"
            description={ABOUT_FORMAT[form.values.format]}
            options={optionsOf(WEBHOOK_FORMATS)}
            {...form.getInputProps('format')}
          />
        )}
        <TextInput
          label="URL"
          description={
            webhook?.url.endsWith('…') && 'The rest is hidden. Leave it, or paste a new URL.'
          }
          inputMode="url"
          autoComplete="off"
          spellCheck={false}
          {...form.getInputProps('url')}
        />
        <Checkbox.Group label="Events" {...form.getInputProps('events')}>
          <SimpleGrid cols={2} spacing="xs" my={6}>
            {WEBHOOK_EVENTS.map((event) => (
              <Checkbox key={event} value={event} label={WEBHOOK_EVENT_LABELS[event]} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
      </Form>
    </Dialog>
  );
}
