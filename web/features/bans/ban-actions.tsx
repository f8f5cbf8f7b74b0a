import { IconArrowBackUp, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { BanSummary } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { SanctionDialog } from '../players/SanctionDialog.tsx';

interface Target {
  userId: string;
  username: string;
}

export function BanDialog({ userId, username }: Target): ReactNode {
  return (
    <SanctionDialog
      sanction="ban"
      username={username}
      onConfirm={(values) => api.users.ban.mutate({ userId, ...values })}
      done={`Banned ${username}`}
    />
  );
}

function AmendDialog({ ban }: { ban: BanSummary & Target }): ReactNode {
  return (
    <ActionDialog
      title={`Amend the ban on ${ban.username}`}
      description="A new duration counts from now. The earlier terms stay in the ban’s history."
      confirmLabel="Amend ban"
      sanction="ban"
      reason={{ initial: ban.reason }}
      duration={{ currentEnd: ban.expiresAt }}
      onConfirm={(values) => api.bans.amend.mutate({ banId: ban.id, ...values })}
      done={`Amended the ban on ${ban.username}`}
    />
  );
}

function UnbanDialog({ userId, username }: Target): ReactNode {
  return (
    <ActionDialog
      title={`Unban ${username}`}
      description="They can sign in again at once. The ban stays in their history."
      confirmLabel="Unban"
      reason={{ optional: true }}
      onConfirm={({ reason }) => api.users.unban.mutate({ userId, reason: reason || undefined })}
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
