import type { ReactNode } from 'react';
import { userRoom } from '../../../shared/protocol.ts';
import type { UserRef } from '../../../shared/schemas/common.ts';
import { api } from '../../client/api.ts';
import { MessageDialog } from '../../ui/MessageDialog.tsx';

export function NoticeDialog({ user }: { user: UserRef }): ReactNode {
  return (
    <MessageDialog
      title={`Send a notice to ${user.username}`}
      description="It reaches every connection that they have open now. If they are offline, they never see it."
      label="Notice"
      ifEmpty="Write a notice"
      onSend={(text) =>
        api.rooms.publish.mutate({ room: userRoom(user.id), event: 'notice', data: { text } })
      }
      done={`Sent a notice to ${user.username}`}
    />
  );
}
