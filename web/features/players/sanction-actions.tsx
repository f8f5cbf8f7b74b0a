import { TextInput } from '@mantine/core';
import {
  IconAlertCircle,
  IconForms,
  IconNote,
  IconVolume,
  IconVolumeOff,
} from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { User } from '../../../shared/schemas/users.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { notify } from '../../ui/notify.ts';
import { NoteForm } from './NoteForm.tsx';

function WarnDialog({ user }: { user: User }): ReactNode {
  return (
    <ActionDialog
      title={`Warn ${user.username}`}
      description="They must acknowledge it. If they are away, they get it when they next connect."
      confirmLabel="Warn"
      sanction="warn"
      note
      onConfirm={({ reason, note }) => api.users.warn.mutate({ userId: user.id, reason, note })}
      done={`Warned ${user.username}`}
    />
  );
}

function MuteDialog({ user }: { user: User }): ReactNode {
  return (
    <ActionDialog
      title={`Mute ${user.username}`}
      description="Stops their chat at once. They can still play."
      confirmLabel="Mute"
      sanction="mute"
      duration
      note
      onConfirm={(values) => api.users.mute.mutate({ userId: user.id, ...values })}
      done={`Muted ${user.username}`}
    />
  );
}

function UnmuteDialog({ user }: { user: User }): ReactNode {
  return (
    <ActionDialog
      title={`Unmute ${user.username}`}
      description="They can chat again at once. The mute stays in their timeline."
      confirmLabel="Unmute"
      reason={{ optional: true }}
      onConfirm={({ reason }) =>
        api.users.unmute.mutate({ userId: user.id, reason: reason || undefined })
      }
      done={`Unmuted ${user.username}`}
    />
  );
}

function RenameDialog({ user }: { user: User }): ReactNode {
  const [name, setName] = useState('');
  const username = name.trim() || undefined;
  return (
    <ActionDialog
      title={`Rename ${user.username}`}
      description="They are told why. The old name still signs them in, and nobody else can take it."
      confirmLabel="Rename"
      sanction="rename"
      note
      onConfirm={({ reason, note }) =>
        api.users.rename.mutate({ userId: user.id, username, reason, note })
      }
      done={(renamed) => `${user.username} is now ${renamed.username}`}
    >
      <TextInput
        label="New name (optional)"
        description="Without one, a neutral name is made up."
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        dir="auto"
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </ActionDialog>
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
export function sanctionActions(user: User): Action[] {
  return [
    {
      label: 'Add note',
      icon: IconNote,
      rare: true,
      run: () => openDialog(<NoteDialog user={user} />),
    },
    {
      label: 'Rename',
      icon: IconForms,
      rare: true,
      run: () => openDialog(<RenameDialog user={user} />),
    },
    { label: 'Warn', icon: IconAlertCircle, run: () => openDialog(<WarnDialog user={user} />) },
    user.muted
      ? { label: 'Unmute', icon: IconVolume, run: () => openDialog(<UnmuteDialog user={user} />) }
      : { label: 'Mute', icon: IconVolumeOff, run: () => openDialog(<MuteDialog user={user} />) },
  ];
}
