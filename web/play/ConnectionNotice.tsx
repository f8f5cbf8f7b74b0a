import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice.tsx';
import { gateway, useConnection } from './gateway.ts';

const TITLES: Record<string, string> = {
  KICKED: 'A moderator disconnected you',
  CONCURRENT_LIMIT_EXCEEDED: 'You are playing in too many other tabs',
};

export function ConnectionNotice(): ReactNode {
  const { status, error } = useConnection();
  if (!error) return null;

  const reconnect = (
    <Button size="xs" variant="default" onClick={() => gateway().reconnect()}>
      Reconnect
    </Button>
  );
  if (status !== 'closed') {
    // Trying again before `retryAfter` would only count against the player.
    return (
      <Notice tone="warning" title="Reconnecting…" action={!error.retryAfter && reconnect}>
        {error.message} You keep your seat.
      </Notice>
    );
  }
  const { reason } = error.details;
  return (
    <Notice tone="danger" title={TITLES[error.code] ?? 'Disconnected'} action={reconnect}>
      {typeof reason === 'string' ? (
        <>
          Reason: <bdi>{reason}</bdi>
        </>
      ) : (
        error.message
      )}
    </Notice>
  );
}
