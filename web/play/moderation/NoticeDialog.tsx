import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Notice as PlayerNotice } from '../../../shared/schemas/sanctions.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Time } from '../../ui/Time.tsx';
import { api } from '../api.ts';
import { useMe } from '../me.ts';
import { refreshStanding } from './standing.ts';

export function NoticeDialog({ notice }: { notice: PlayerNotice }): ReactNode {
  const { username } = useMe();
  const form = useForm();
  const renamed = notice.kind === 'rename';
  const description = renamed ? (
    <>
      Others now see you as <bdi>{username}</bdi>. Your old name still signs you in.
    </>
  ) : (
    'If it happens again, you may be muted or banned.'
  );
  return (
    <Dialog
      title={renamed ? 'A moderator changed your name' : 'A moderator warned you'}
      description={description}
      blocking
    >
      {/* Focus lands here, so that a key meant for the game or the chat acknowledges nothing. */}
      <div tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
        <Notice tone="warning" title={<bdi>{notice.reason}</bdi>}>
          <Time value={notice.createdAt} />
        </Notice>
      </div>
      <Form
        form={form}
        onSubmit={() =>
          api.notices.acknowledge.mutate({ noticeId: notice.id }).then(refreshStanding)
        }
        submitLabel="I understand"
      />
    </Dialog>
  );
}
