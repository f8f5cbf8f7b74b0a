import { Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';

export function EraseDialog({ user }: { user: User }): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <ActionDialog
      title={`Erase ${user.username}`}
      description="This cannot be undone. It signs them out everywhere and forfeits their seats."
      confirmLabel="Erase"
      danger
      disabled={typed.trim().normalize('NFC') !== user.username}
      reason={{ hint: 'Goes into the audit log, so leave their personal data out.' }}
      onConfirm={({ reason }) => api.users.erase.mutate({ userId: user.id, reason })}
      done="Erased the account"
    >
      <Text>
        <b>What goes:</b> name, email, password, authenticator, addresses, devices, login history,
        security events, rooms, endpoints, ended bans, and the personal details in their audit
        entries.
      </Text>
      <Text>
        <b>What stays:</b> the id, and their moves and results in games.
        {user.ban &&
          ' So does their ban, which refuses a new account with the same email or device while it lasts.'}{' '}
        Backups and logs are not touched.
      </Text>
      <TextInput
        label="Type their name to confirm"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        dir="auto"
        data-autofocus
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
    </ActionDialog>
  );
}
