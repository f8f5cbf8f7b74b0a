import type { ReactNode } from 'react';
import type { ModerationEvents } from '../../../shared/moderation.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Time } from '../../ui/Time.tsx';

export function MuteNotice({ reason, expiresAt }: ModerationEvents['moderation:muted']): ReactNode {
  return (
    <Notice tone="warning" title="You are muted">
      <div>
        Reason: <bdi>{reason}</bdi>
      </div>
      <div>
        {expiresAt === null ? (
          'The mute lasts until a moderator lifts it.'
        ) : (
          <>
            The mute ends <Time value={expiresAt} />.
          </>
        )}{' '}
        You can still play.
      </div>
    </Notice>
  );
}
