import { Checkbox, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconKeyOff, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { SCOPES, type Scope } from '../../../shared/permissions.ts';
import type { ApiKey } from '../../../shared/schemas/integration.ts';
import { SCOPE_ALLOWS } from '../../../shared/scopes.ts';
import { api, queryClient, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { CopyDialog } from '../../ui/copy.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { writtenWithin } from '../../ui/rules.ts';

/** For each scope a call, in the order in which they are offered: the harmless ones first. */
const EXAMPLES: [Scope, path: string, body?: object][] = [
  ['read', '/trpc/gateway.stats'],
  ['check', `/trpc/service.check?input=${encodeURIComponent('{"externalId":"example"}')}`],
  ['server', '/trpc/service.snapshot'],
  ['publish', '/trpc/rooms.create', { name: 'example', visibility: 'private' }],
  ['tokens', '/trpc/service.issueToken', { externalId: 'example' }],
  ['moderate', '/trpc/users.kick', { userId: 'PLAYER_ID', reason: 'Trying the key' }],
];

function exampleFor(key: string, scopes: Scope[]): string {
  const [, path, body] = EXAMPLES.find(([scope]) => scopes.includes(scope)) ?? [];
  const data = body ? ` -H 'Content-Type: application/json' -d '${JSON.stringify(body)}'` : '';
  return `curl '${location.origin}${path}' -H 'Authorization: Bearer ${key}'${data}`;
}

function NewKeyDialog(): ReactNode {
  const form = useForm({
    initialValues: { name: '', scopes: [] as Scope[] },
    validate: {
      name: writtenWithin(64, 'Give it a name'),
      scopes: (scopes) => (scopes.length === 0 ? 'Choose at least one scope' : null),
    },
  });

  async function create({ name, scopes }: typeof form.values): Promise<void> {
    const { key } = await api.apiKeys.create.mutate({ name: name.trim(), scopes });
    void queryClient.invalidateQueries(trpc.apiKeys.pathFilter());
    openDialog(
      <CopyDialog
        title="Key created"
        description="Copy it now: it is not shown again. Keep it on your servers, never in a game client."
        values={{ Key: key, 'Example request': exampleFor(key, scopes) }}
      />,
    );
  }

  return (
    <Dialog title="New API key" description="Give each program its own, with only what it needs.">
      <Form form={form} onSubmit={create} onCancel={closeDialog} submitLabel="Create key">
        <TextInput
          label="Name"
          description="What it does shows under this name in the audit log."
          autoComplete="off"
          dir="auto"
          data-autofocus
          {...form.getInputProps('name')}
        />
        <Checkbox.Group label="Scopes" {...form.getInputProps('scopes')}>
          <Stack gap={10} my={8}>
            {SCOPES.map((scope) => (
              <Checkbox key={scope} value={scope} label={scope} description={SCOPE_ALLOWS[scope]} />
            ))}
          </Stack>
        </Checkbox.Group>
      </Form>
    </Dialog>
  );
}

function RevokeDialog({ id: keyId, name }: Pick<ApiKey, 'id' | 'name'>): ReactNode {
  return (
    <ActionDialog
      title={`Revoke ${name}`}
      description="Its next request fails, and it cannot be brought back. Its bans stay in force, and players it signed in stay signed in."
      confirmLabel="Revoke"
      danger
      reason={{ optional: true }}
      onConfirm={({ reason }) => api.apiKeys.revoke.mutate({ keyId, reason: reason || undefined })}
      done="Key revoked"
    />
  );
}

export function keyActions({ id, name, revokedAt }: ApiKey): Action[] {
  if (revokedAt !== null) return [];
  const run = (): void => void openDialog(<RevokeDialog id={id} name={name} />);
  return [{ label: 'Revoke', icon: IconKeyOff, danger: true, run }];
}

export const newKeyAction: Action = {
  label: 'New key',
  icon: IconPlus,
  primary: true,
  run: () => openDialog(<NewKeyDialog />),
};
