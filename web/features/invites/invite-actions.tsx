import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconCopy, IconLink, IconPlus, IconTicketOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Invite } from '../../../shared/schemas/invites.ts';
import { api, queryClient, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { CopyDialog, copyText } from '../../ui/copy.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { countOf, optionsOf } from '../../ui/format.ts';
import { wholeNumber } from '../../ui/rules.ts';
import { bulkAction } from '../bans/bulk-actions.tsx';

const LIFETIMES = [
  ...optionsOf(['1', '7', '30', '90'], (days) => countOf(Number(days), 'day')),
  { value: 'never', label: 'Never' },
];

function NewInviteDialog(): ReactNode {
  const form = useForm({
    initialValues: { note: '', maxUses: '1', lifetime: '7' },
    validate: { maxUses: wholeNumber },
  });

  async function create({ note, maxUses, lifetime }: typeof form.values): Promise<void> {
    const { url, code } = await api.invites.create.mutate({
      note: note.trim() || undefined,
      maxUses: Number(maxUses),
      expiresInDays: lifetime === 'never' ? null : Number(lifetime),
    });
    void queryClient.invalidateQueries(trpc.invites.pathFilter());
    openDialog(
      <CopyDialog
        title="Invite created"
        description="Send the link, or the code for a game that has its own sign-up form."
        values={{ 'Invite link': url, 'Invite code': code }}
      />,
    );
  }

  return (
    <Dialog title="New invite" description="Lets people sign up while registration is by invite.">
      <Form form={form} onSubmit={create} onCancel={closeDialog} submitLabel="Create invite">
        <TextInput
          label="Note (optional)"
          description="Who it is for. Only admins see this."
          autoComplete="off"
          data-autofocus
          {...form.getInputProps('note')}
        />
        <TextInput label="Number of uses" inputMode="numeric" {...form.getInputProps('maxUses')} />
        <ChoiceField
          label="Expires after"
          options={LIFETIMES}
          {...form.getInputProps('lifetime')}
        />
      </Form>
    </Dialog>
  );
}

function RevokeDialog({ invite }: { invite: Invite }): ReactNode {
  return (
    <ActionDialog
      title={`Revoke ${invite.code}`}
      description="Nobody else can sign up with it. Those who already have keep their accounts."
      confirmLabel="Revoke"
      danger
      reason={{ optional: true }}
      onConfirm={({ reason }) =>
        api.invites.revoke.mutate({ inviteId: invite.id, reason: reason || undefined })
      }
      done="Invite revoked"
    />
  );
}

function admittedActions({ id: inviteId, code, useCount }: Invite): Action[] {
  if (useCount === 0) return [];
  return (['ban', 'unban'] as const).map((verb) => {
    const action = bulkAction(verb, { inviteId }, `everyone admitted by ${code}`);
    return { ...action, label: `${action.label} everyone admitted` };
  });
}

export function inviteActions(invite: Invite): Action[] {
  if (invite.status !== 'active') return admittedActions(invite);
  return [
    { label: 'Copy link', icon: IconLink, run: () => copyText('Invite link', invite.url) },
    { label: 'Copy code', icon: IconCopy, run: () => copyText('Invite code', invite.code) },
    {
      label: 'Revoke',
      icon: IconTicketOff,
      danger: true,
      run: () => openDialog(<RevokeDialog invite={invite} />),
    },
    ...admittedActions(invite),
  ];
}

export const newInviteAction: Action = {
  label: 'New invite',
  icon: IconPlus,
  primary: true,
  run: () => openDialog(<NewInviteDialog />),
};
