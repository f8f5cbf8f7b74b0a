import type { ReactNode } from 'react';
import { useMe } from '../me.ts';
import { ReportButton } from '../moderation/ReportButton.tsx';
import classes from '../play.module.css';
import type { Message } from './use-messages.ts';

export function ChatMessage({ room, from, text }: Message & { room: string }): ReactNode {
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
