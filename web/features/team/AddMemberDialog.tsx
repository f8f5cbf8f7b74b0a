import { type ReactNode, useState } from 'react';
import { isStaff } from '../../../shared/permissions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { LooseField } from '../../ui/Form.tsx';
import { ProfileField } from './ProfileField.tsx';

async function candidateNamed(username: string): Promise<User> {
  const [user] = (await api.users.search.query({ username })).items;
  if (!user) throw new Error(`Nobody is named ${username}. Ask them to sign up first.`);
  if (isStaff(user.role))
    throw new Error(`${user.username} is on the team already. Use Change role on their page.`);
  if (user.guest) throw new Error(`${user.username} is a guest, with no password to sign in with.`);
  return user;
}

export function AddMemberDialog(): ReactNode {
  const [username, setUsername] = useState('');
  const [profile, setProfile] = useState<string | null>('volunteer');
  return (
    <ActionDialog
      title="Add a member"
      description={`They need an account with a password, which they can make at ${location.origin}/play. With it they then sign in to this console.`}
      confirmLabel="Add to the team"
      disabled={username.trim() === ''}
      onConfirm={async ({ reason }) => {
        const { id: userId, role } = await candidateNamed(username.trim());
        return api.users.setRole.mutate({
          userId,
          role: 'moderator',
          profile,
          reason,
          expected: { role },
        });
      }}
      done={(user) => `${user.username} is on the team, and can sign in here now`}
    >
      <LooseField
        path="username"
        label="Username"
        autoComplete="off"
        dir="auto"
        data-autofocus
        value={username}
        onChange={(event) => setUsername(event.target.value)}
      />
      <ProfileField value={profile} onChange={setProfile} />
    </ActionDialog>
  );
}
