import {
  IconBan,
  IconDeviceMobileOff,
  IconEraser,
  IconEye,
  IconKey,
  IconMessage,
  IconPlugConnectedX,
  IconShield,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { User } from '../../../shared/schemas/users.ts';
import { api, trpc } from '../../client/api.ts';
import type { Viewer } from '../../client/session.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { CopyDialog } from '../../ui/copy.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { exactTime } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { BanDialog, banActions } from '../bans/ban-actions.tsx';
import { EraseDialog } from './EraseDialog.tsx';
import { ImpersonateDialog } from './ImpersonateDialog.tsx';
import { NoticeDialog } from './NoticeDialog.tsx';
import { RoleDialog } from './RoleDialog.tsx';
import { sanctionActions } from './sanction-actions.tsx';

function KickDialog({ user }: { user: User }): ReactNode {
  return (
    <ActionDialog
      title={`Kick ${user.username}`}
      description="Closes all their connections. They stay signed in and can come straight back."
      confirmLabel="Kick"
      danger
      reason={{ hint: 'The player sees this.' }}
      onConfirm={({ reason }) => api.users.kick.mutate({ userId: user.id, reason })}
      done={`Kicked ${user.username}`}
    />
  );
}

function ForceResetDialog({ user }: { user: User }): ReactNode {
  return (
    <ActionDialog
      title={`Force a password reset for ${user.username}`}
      description="Signs them out everywhere, and their password stops working. You get a link to pass on, with which they set a new one. If mail is on, it also goes to their email."
      confirmLabel="Force reset"
      danger
      onConfirm={({ reason }) => api.users.forceReset.mutate({ userId: user.id, reason })}
      done={({ resetUrl, expiresAt, mailed }) => (
        <CopyDialog
          title={mailed ? `Reset link for ${user.username}` : `Send this link to ${user.username}`}
          description={`${mailed ? `It is on its way to ${user.email}.` : 'It was not mailed.'} It works once, until ${exactTime(expiresAt)}, and will not be shown again.`}
          values={{ 'Reset link': resetUrl }}
        />
      )}
    />
  );
}

function ResetTotpDialog({ user }: { user: User }): ReactNode {
  const { data } = useQuery(trpc.security.account.queryOptions({ userId: user.id }));
  const unused = data?.totpEnabled === false;
  return (
    <ActionDialog
      title={`Reset TOTP for ${user.username}`}
      description="Removes their authenticator and recovery codes, and signs them out everywhere. Their password alone then signs them in, so be sure who is asking."
      confirmLabel="Reset TOTP"
      danger
      onConfirm={({ reason }) => api.users.resetTotp.mutate({ userId: user.id, reason })}
      done={`Reset TOTP for ${user.username}`}
      disabled={unused}
    >
      {unused && <Notice>They do not use TOTP, so there is nothing to reset.</Notice>}
    </ActionDialog>
  );
}

/** All that `viewer` may do to `user` now. */
export function playerActions(viewer: Viewer, user: User): Action[] {
  const denied = (action: string): boolean => !viewer.may(action, user);
  const { ban, id: userId, username } = user;
  // The server would take a notice or a kick, but there is no socket to get it.
  const unreachable = ban !== null;
  return [
    {
      label: 'See as this player',
      icon: IconEye,
      hidden: denied('user.impersonate'),
      run: () => openDialog(<ImpersonateDialog user={user} />),
    },
    {
      label: 'Send a notice',
      icon: IconMessage,
      rare: true,
      hidden: denied('user.notify') || unreachable,
      run: () => openDialog(<NoticeDialog user={user} />),
    },
    {
      label: 'Change role',
      icon: IconShield,
      rare: true,
      hidden: denied('user.set_role'),
      run: () => openDialog(<RoleDialog user={user} />),
    },
    {
      label: 'Force reset',
      icon: IconKey,
      rare: true,
      hidden: denied('user.force_reset'),
      run: () => openDialog(<ForceResetDialog user={user} />),
    },
    {
      label: 'Reset TOTP',
      icon: IconDeviceMobileOff,
      rare: true,
      hidden: denied('user.reset_totp'),
      run: () => openDialog(<ResetTotpDialog user={user} />),
    },
    ...sanctionActions(viewer, user),
    {
      label: 'Kick',
      icon: IconPlugConnectedX,
      hidden: denied('user.kick') || unreachable,
      run: () => openDialog(<KickDialog user={user} />),
    },
    {
      label: 'Ban',
      icon: IconBan,
      danger: true,
      hidden: denied('user.ban'),
      run: () => openDialog(<BanDialog user={user} />),
    },
    ...(ban && !denied('user.unban') ? banActions({ ...ban, userId, username }) : []),
    {
      label: 'Erase',
      icon: IconEraser,
      danger: true,
      rare: true,
      hidden: denied('user.erase'),
      run: () => openDialog(<EraseDialog user={user} />),
    },
  ];
}
