import type { ReactNode } from 'react';
import type { Sender } from '../../../shared/protocol.ts';
import { useMe } from '../me.ts';
import { ReportButton } from '../moderation/ReportButton.tsx';
import classes from '../play.module.css';

export interface Message {
  key: number;
  room: string;
  /** `null` for the server. */
  from: Sender | null;
  text: string;
}

export function ChatMessage({ message: { room, from, text } }: { message: Message }): ReactNode {
  const isOwn = useMe().id === from?.userId;
  return (
    <div className={classes.message}>
      <p className={classes.grow}>
        <bdi className={classes.sender} data-own={isOwn || undefined}>
          {from?.username ?? '[Server]'}
        </bdi>{' '}
        <bdi>{text}</bdi>
      </p>
      {from && <ReportButton {...from} room={room} />}
    </div>
  );
}
