import { Button, Code, Group } from '@mantine/core';
import {
  IconKey,
  IconPencil,
  IconPlayerPause,
  IconPlayerPlay,
  IconPlus,
  IconTrash,
} from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Webhook, WebhookTestResult } from '../../../shared/schemas/webhooks.ts';
import { api, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { closeDialog, Dialog, isDialogOpen, openDialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { notify, notifyFailure } from '../../ui/notify.ts';
import { SecretDialog, WebhookForm } from './WebhookForm.tsx';

export function Body({ children }: { children: string }): ReactNode {
  return (
    <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
      {children}
    </Code>
  );
}

function TestResult({ name, result }: { name: string; result: WebhookTestResult }): ReactNode {
  const { error, status, durationMs, response } = result;
  return (
    <Dialog title={`Test of ${name}`}>
      <Notice tone={error ? 'danger' : 'good'} title={error ? 'Not delivered' : 'Delivered'}>
        {error ?? `Answered ${status} in ${durationMs.toLocaleString()} ms.`}
      </Notice>
      {response && <Body>{response}</Body>}
      <Group justify="flex-end">
        <Button data-autofocus onClick={closeDialog}>
          Done
        </Button>
      </Group>
    </Dialog>
  );
}

export function TestButton({ id, name }: Webhook): ReactNode {
  const test = useMutation(
    trpc.webhooks.test.mutationOptions({
      // A slow answer must not take the place of a dialog that was opened meanwhile.
      onSuccess: (result) =>
        isDialogOpen()
          ? notify(`Test of ${name}: ${result.error ?? 'delivered'}`)
          : openDialog(<TestResult name={name} result={result} />),
      onError: notifyFailure,
    }),
  );
  return (
    <Button
      size="compact-sm"
      variant="default"
      aria-label={`Send test to ${name}`}
      aria-busy={test.isPending}
      onClick={() => test.isPending || test.mutate({ webhookId: id })}
    >
      {test.isPending ? 'Sending…' : 'Send test'}
    </Button>
  );
}

export function webhookActions(webhook: Webhook): Action[] {
  const { id: webhookId, name, enabled, disabled } = webhook;
  const input = (reason: string): { webhookId: string; reason?: string } => ({
    webhookId,
    reason: reason || undefined,
  });
  const caution = disabled?.automatic
    ? ' Its receiver turned it away, so mend that or edit the URL first, or it is disabled again.'
    : '';
  const toggle = enabled ? 'Disable' : 'Enable';
  return [
    { label: 'Edit', icon: IconPencil, run: () => openDialog(<WebhookForm webhook={webhook} />) },
    {
      label: toggle,
      icon: enabled ? IconPlayerPause : IconPlayerPlay,
      run: () =>
        openDialog(
          <ActionDialog
            title={`${toggle} ${name}`}
            description={
              enabled
                ? 'It misses whatever happens while it is disabled. Deliveries already queued wait.'
                : `It gets the deliveries that were waiting, and new events from now on.${caution}`
            }
            confirmLabel={toggle}
            reason={{ optional: true }}
            expected={{ enabled }}
            onConfirm={({ reason, expected }) =>
              api.webhooks.update.mutate({ ...input(reason), enabled: !enabled, expected })
            }
            done={`${toggle}d ${name}`}
          />,
        ),
    },
    {
      label: 'Rotate secret',
      icon: IconKey,
      hidden: webhook.format === 'discord',
      run: () =>
        openDialog(
          <ActionDialog
            title={`Rotate the secret of ${name}`}
            description="For 24 hours deliveries are signed with both the old and the new secret."
            confirmLabel="Rotate"
            reason={{ optional: true }}
            onConfirm={({ reason }) => api.webhooks.rotateSecret.mutate(input(reason))}
            done={({ secret }) => <SecretDialog title="Secret rotated" secret={secret} />}
          />,
        ),
    },
    {
      label: 'Delete',
      icon: IconTrash,
      danger: true,
      run: () =>
        openDialog(
          <ActionDialog
            title={`Delete ${name}`}
            description="Its deliveries go with it, those still waiting too."
            confirmLabel="Delete"
            danger
            reason={{ optional: true }}
            onConfirm={({ reason }) => api.webhooks.delete.mutate(input(reason))}
            done={`Deleted ${name}`}
          />,
        ),
    },
  ];
}

export const newWebhookAction: Action = {
  label: 'New webhook',
  icon: IconPlus,
  primary: true,
  run: () => openDialog(<WebhookForm />),
};
