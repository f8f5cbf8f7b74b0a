import { Checkbox } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Role } from '../../../shared/permissions.ts';
import { outranks, ROLES } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { api, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { countOf, optionsOf } from '../../ui/format.ts';

const ROLE_POWERS: Record<Role, string> = {
  player: 'Has no access to the console.',
  moderator:
    'Can view, sanction and ban players, and work on cases and appeals. Sees emails and addresses masked.',
  admin: 'Can do everything, which includes changing your role.',
};

export function RoleDialog({ user }: { user: User }): ReactNode {
  const [role, setRole] = useState(user.role);
  const [revokeKeys, setRevokeKeys] = useState(false);
  const [revokeInvites, setRevokeInvites] = useState(false);
  const demotes = outranks(user.role, role);
  const theirs = demotes ? { createdBy: user.id } : skipToken;
  const keys = useQuery(trpc.apiKeys.list.queryOptions(theirs));
  const invites = useQuery(trpc.invites.list.queryOptions(theirs));
  const refused = role === 'admin' && user.ban !== null;
  return (
    <ActionDialog
      title={`Change the role of ${user.username}`}
      description="A demotion takes effect at once. A promotion does when they next sign in."
      confirmLabel="Change role"
      disabled={role === user.role || refused || keys.isLoading || invites.isLoading}
      expected={{ role: user.role }}
      onConfirm={({ reason, expected }) =>
        api.users.setRole.mutate({
          userId: user.id,
          role,
          reason,
          expected,
          ...(demotes && { revokeKeys, revokeInvites }),
        })
      }
      done={`${user.username} is now ${role === 'admin' ? 'an' : 'a'} ${role}`}
    >
      <ChoiceField
        label="Role"
        options={optionsOf(ROLES)}
        description={
          refused ? 'Lift their ban first. Nobody could lift an admin’s.' : ROLE_POWERS[role]
        }
        value={role}
        onChange={(value) => setRole(value as Role)}
      />
      {keys.data && keys.data.total > 0 && (
        <Checkbox
          label={`Revoke the ${countOf(keys.data.total, 'API key')} that they made`}
          description={`They may have kept a copy. Whatever uses one stops working: ${keys.data.items.map(({ name }) => name).join(', ')}.`}
          checked={revokeKeys}
          onChange={(event) => setRevokeKeys(event.target.checked)}
        />
      )}
      {invites.data && invites.data.total > 0 && (
        <Checkbox
          label={`Revoke the ${countOf(invites.data.total, 'open invite')} that they made`}
          checked={revokeInvites}
          onChange={(event) => setRevokeInvites(event.target.checked)}
        />
      )}
    </ActionDialog>
  );
}
