import {
  IconAlertCircle,
  IconForms,
  IconNote,
  IconVolume,
  IconVolumeOff,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import type { Viewer } from '../../client/session.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { notify } from '../../ui/notify.ts';
import { NoteForm } from './NoteForm.tsx';
import { keptMuteOf, muteStateOf, SanctionDialog } from './SanctionDialog.tsx';

function UnmuteDialog({ user }: { user: User }): ReactNode {
  return (
    <ActionDialog
      title={`Unmute ${user.username}`}
      description="They can chat again at once. The mute stays in their timeline."
      confirmLabel="Unmute"
      reason={{ optional: true }}
      expected={muteStateOf(user)}
      onConfirm={({ reason, expected }) =>
        api.users.unmute.mutate({ userId: user.id, reason: reason || undefined, expected })
      }
      done={`Unmuted ${user.username}`}
    />
  );
}

function NoteDialog({ user }: { user: User }): ReactNode {
  function finish(): void {
    closeDialog();
    notify(`Added a note on ${user.username}`);
  }
  return (
    <Dialog title={`Add a note on ${user.username}`} description="It goes into their timeline.">
      <NoteForm userId={user.id} onAdded={finish} />
    </Dialog>
  );
}

/** What stops short of a ban. */
export function sanctionActions(viewer: Viewer, user: User): Action[] {
  const denied = (action: string): boolean => !viewer.may(action, user);
  const { id: userId, username } = user;
  const warn = (
    <SanctionDialog
      sanction="warn"
      user={user}
      onConfirm={({ reason, note }) => api.users.warn.mutate({ userId, reason, note })}
      done={`Warned ${username}`}
    />
  );
  const mute = (
    <SanctionDialog
      sanction="mute"
      user={user}
      onConfirm={(values) => api.users.mute.mutate({ userId, ...values })}
      done={({ kept }) => (kept ? keptMuteOf(username) : `Muted ${username}`)}
    />
  );
  const rename = (
    <SanctionDialog
      sanction="rename"
      user={user}
      onConfirm={({ durationSeconds: _, ...values }) =>
        api.users.rename.mutate({ userId, ...values })
      }
      done={(renamed) => `${username} is now ${renamed.username}`}
    />
  );
  return [
    {
      label: 'Add note',
      icon: IconNote,
      rare: true,
      hidden: denied('user.add_note'),
      run: () => openDialog(<NoteDialog user={user} />),
    },
    {
      label: 'Rename',
      icon: IconForms,
      rare: true,
      hidden: denied('user.rename'),
      run: () => openDialog(rename),
    },
    {
      label: 'Warn',
      icon: IconAlertCircle,
      hidden: denied('user.warn'),
      run: () => openDialog(warn),
    },
    {
      label: user.muted ? 'Mute again' : 'Mute',
      icon: IconVolumeOff,
      rare: user.muted,
      hidden: denied('user.mute'),
      run: () => openDialog(mute),
    },
    {
      label: 'Unmute',
      icon: IconVolume,
      hidden: denied('user.unmute'),
      run: () => openDialog(<UnmuteDialog user={user} />),
    },
  ];
}
