import { IconArrowBackUp, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { BanSummary, ExpectedOfUser, User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import type { ActionValues } from '../../ui/ActionDialog.tsx';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { SanctionDialog } from '../players/SanctionDialog.tsx';

interface Target {
  userId: string;
  username: string;
}

export function BanDialog({ user }: { user: User }): ReactNode {
  const { id: userId, username } = user;
  return (
    <SanctionDialog
      sanction="ban"
      user={user}
      onConfirm={(values) => api.users.ban.mutate({ userId, ...values })}
      done={`Banned ${username}`}
    />
  );
}

function expectedOf({ id, reason, createdAt, expiresAt }: BanSummary): ExpectedOfUser {
  return { ban: { id, reason, createdAt, expiresAt } };
}

function AmendDialog({ ban }: { ban: BanSummary & Target }): ReactNode {
  /** Only what was edited: the reason may be shown masked, and the end stays to the millisecond. */
  const amend = ({ reason, durationSeconds, keepsEnd, expected }: ActionValues): Promise<unknown> =>
    api.bans.amend.mutate({
      banId: ban.id,
      reason: reason === ban.reason ? undefined : reason,
      durationSeconds: keepsEnd ? undefined : durationSeconds,
      expected,
    });
  return (
    <ActionDialog
      title={`Amend the ban on ${ban.username}`}
      description="A new duration counts from now. The earlier terms stay in the ban’s history."
      confirmLabel="Amend ban"
      sanction="ban"
      reason={{ initial: ban.reason }}
      duration={{ currentEnd: ban.expiresAt }}
      expected={expectedOf(ban)}
      onConfirm={amend}
      done={`Amended the ban on ${ban.username}`}
    />
  );
}

function UnbanDialog({ userId, username, ...ban }: BanSummary & Target): ReactNode {
  return (
    <ActionDialog
      title={`Unban ${username}`}
      description="They can sign in again at once. The ban stays in their history."
      confirmLabel="Unban"
      reason={{ optional: true }}
      expected={expectedOf(ban)}
      onConfirm={({ reason, expected }) =>
        api.users.unban.mutate({ userId, reason: reason || undefined, expected })
      }
      done={`Unbanned ${username}`}
    />
  );
}

/** What can be done to a ban that is in force. */
export function banActions(ban: BanSummary & Target): Action[] {
  return [
    { label: 'Amend ban', icon: IconPencil, run: () => openDialog(<AmendDialog ban={ban} />) },
    { label: 'Unban', icon: IconArrowBackUp, run: () => openDialog(<UnbanDialog {...ban} />) },
  ];
}
