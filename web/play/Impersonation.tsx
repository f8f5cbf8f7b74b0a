import { Button, Group, Text } from '@mantine/core';
import { useInterval } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { type PropsWithChildren, type ReactNode, useState } from 'react';
import type { AuthStatus } from '../../shared/schemas/auth.ts';
import { SECOND, secondsUntil } from '../../shared/time.ts';
import { serverNow } from '../ui/clock.ts';
import { EntryPage } from '../ui/EntryPage.tsx';
import { forgetImpersonation } from '../ui/impersonation-token.ts';
import { notifyFailure } from '../ui/notify.ts';
import { QueryView } from '../ui/QueryView.tsx';
import { useStore } from '../ui/store.ts';
import { client, login } from './api.ts';
import classes from './play.module.css';
import { statusQuery } from './status.ts';

function stop(): void {
  forgetImpersonation();
  client.logout().then(() => window.close(), notifyFailure);
}

function TimeLeft({ until }: { until: string }): ReactNode {
  const [now, setNow] = useState(serverNow);
  useInterval(() => setNow(serverNow()), SECOND, { autoInvoke: true });
  const seconds = Math.max(0, secondsUntil(Date.parse(until), now));
  return (
    <Text role="timer" style={{ fontVariantNumeric: 'tabular-nums' }}>
      {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')} left
    </Text>
  );
}

function Banner({ user, impersonatedBy, expiresAt }: NonNullable<AuthStatus['login']>): ReactNode {
  return (
    <Group
      component="aside"
      aria-label="Impersonation"
      className={classes.impersonation}
      gap="sm"
      wrap="nowrap"
    >
      <Text flex={1} miw={0}>
        <bdi>{impersonatedBy}</bdi>, you are seeing as{' '}
        <b>
          <bdi>{user.username}</bdi>
        </b>
        . Nothing can be changed.
      </Text>
      <TimeLeft until={expiresAt} />
      <Button size="xs" variant="default" onClick={stop}>
        Stop
      </Button>
    </Group>
  );
}

function Ended(): ReactNode {
  return (
    <EntryPage
      title="No longer seeing as a player"
      description="To look again, start from their page in the console."
    >
      <Button onClick={() => window.close()}>Close this tab</Button>
    </EntryPage>
  );
}

/** Shows the player's pages under the banner, and never without it. */
export function Impersonation({ children }: PropsWithChildren): ReactNode {
  const token = useStore(login);
  const status = useQuery({
    ...statusQuery,
    enabled: token !== null,
    refetchInterval: 15 * SECOND,
  });
  if (token === null) return <Ended />;
  return (
    <QueryView query={status}>
      {({ login: current }) =>
        current ? (
          <>
            <Banner {...current} />
            {children}
          </>
        ) : (
          <Ended />
        )
      }
    </QueryView>
  );
}
