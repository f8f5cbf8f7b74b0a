import { IconSpeakerphone } from '@tabler/icons-react';
import { can, type Ranked } from '../../../shared/permissions.ts';
import { api } from '../../client/api.ts';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { MessageDialog } from '../../ui/MessageDialog.tsx';

export function announceAction({ role }: Ranked): Action {
  const dialog = (
    <MessageDialog
      title="Announce to everyone online"
      description="It cannot be taken back. Players who connect later never see it."
      label="Announcement"
      ifEmpty="Write an announcement"
      onSend={(text) => api.announcements.send.mutate({ text })}
      done="Announced to everyone online"
    />
  );
  return {
    label: 'Announce',
    icon: IconSpeakerphone,
    hidden: !can(role, 'announcements.send'),
    run: () => openDialog(dialog),
  };
}
