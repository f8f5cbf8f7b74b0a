import { Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { trpc } from '../client/api.ts';
import { followChanges, liveState } from '../client/live.ts';
import { countOf } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { useStore } from '../ui/store.ts';
import classes from './Shell.module.css';

/** Holds the socket open while it is mounted, and says so when it cannot. */
export function LiveConnection(): ReactNode {
  const state = useStore(liveState);
  const [attempt, setAttempt] = useState(0);
  useEffect(followChanges, [attempt]);
  if (state === 'live' || state === 'connecting') return null;

  const reconnect = (
    <Button size="xs" variant="default" onClick={() => setAttempt(attempt + 1)}>
      Reconnect now
    </Button>
  );
  return (
    <div className={classes.banner}>
      <Notice
        tone="warning"
        title={state === 'lost' ? 'Connection lost. Reconnecting…' : 'Live updates have stopped'}
        action={reconnect}
      >
        What you see may be out of date.
      </Notice>
    </div>
  );
}

export function OnlineCount(): ReactNode {
  const state = useStore(liveState);
  const { data } = useQuery(trpc.gateway.stats.queryOptions());
  const live = state === 'live' && data !== undefined;
  const otherwise = state === 'lost' || state === 'stopped' ? 'Not connected' : 'Connecting…';
  return (
    <Group gap={14} px={12} py={6} wrap="nowrap">
      <span className={classes.dot} data-tone={live ? 'good' : 'neutral'} />
      <Text c="dimmed">{live ? `${countOf(data.users, 'player')} online` : otherwise}</Text>
    </Group>
  );
}
