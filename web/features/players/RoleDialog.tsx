import { Checkbox } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Role } from '../../../shared/permissions.ts';
import { outranks, ROLES } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { api, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { countOf, optionsOf } from '../../ui/format.ts';
import { ProfileField } from '../team/ProfileField.tsx';

const ROLE_POWERS: Record<Role, string> = {
  player: 'Has no access to the console.',
  moderator:
    'Can view, sanction and ban players, and work on cases and appeals. Sees emails and addresses masked.',
  admin: 'Can do everything, which includes changing your role.',
};

export function RoleDialog({ user }: { user: User }): ReactNode {
  const [role, setRole] = useState(user.role);
  const [chosenProfile, setProfile] = useState(user.profile);
  const profile = role === 'moderator' ? chosenProfile : null;
  const [review, setReview] = useState(false);
  const [revokeKeys, setRevokeKeys] = useState(false);
  const [revokeInvites, setRevokeInvites] = useState(false);
  const navigate = useNavigate();
  const demotes = outranks(user.role, role);
  const offersReview =
    demotes || (user.role === 'moderator' && profile !== null && profile !== user.profile);
  const theirs = demotes ? { createdBy: user.id } : skipToken;
  const keys = useQuery(trpc.apiKeys.list.queryOptions(theirs));
  const invites = useQuery(trpc.invites.list.queryOptions(theirs));
  const refused = role === 'admin' && user.ban !== null;
  return (
    <ActionDialog
      title={`Change the role of ${user.username}`}
      description="A demotion takes effect at once. A promotion does when they next sign in."
      confirmLabel="Change role"
      disabled={
        (role === user.role && profile === user.profile) ||
        refused ||
        keys.isLoading ||
        invites.isLoading
      }
      expected={{ role: user.role, profile: user.profile }}
      onConfirm={({ reason, expected }) =>
        api.users.setRole
          .mutate({
            userId: user.id,
            role,
            profile,
            reason,
            expected,
            ...(demotes && { revokeKeys, revokeInvites }),
          })
          .then(() =>
            offersReview && review
              ? navigate({ to: '/shift', search: { actorId: user.id } })
              : undefined,
          )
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
      {role === 'moderator' && <ProfileField value={profile} onChange={setProfile} />}
      {offersReview && (
        <Checkbox
          label="Then review their last shift, to undo it"
          checked={review}
          onChange={(event) => setReview(event.target.checked)}
        />
      )}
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
