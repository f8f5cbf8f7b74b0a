import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { holds } from '../../../shared/permissions.ts';
import { api, queryClient, trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { serverNow } from '../../ui/clock.ts';
import { notify, notifyFailure, undoOffer } from '../../ui/notify.ts';
import { Panel } from '../../ui/Page.tsx';
import { useDismissal } from '../../ui/use-dismissal.ts';
import classes from './rules.module.css';

type Mode = 'watch' | 'enforce';

const DISMISSED = 'gatehouse.preset-dismissed';

export async function applyPreset(mode: Mode): Promise<void> {
  const since = serverNow();
  await api.rules.applyPreset.mutate({ preset: 'recommended', mode });
  notify(undoOffer.get()(mode === 'watch' ? 'The rules are watching' : 'Protection is on', since));
  await queryClient.invalidateQueries();
}

export function PresetEffects(): ReactNode {
  return (
    <ul className={classes.effects}>
      <li>
        Slurs and threats are blocked and reported. Repeating them earns a warning, then mutes.
      </li>
      <li>Profanity and sexual words are masked. Insults are only watched.</li>
      <li>Repeats and floods are stopped, and accounts under a day old cannot post links.</li>
      <li>Offensive names are refused, and names like Admin, Moderator and Server are reserved.</li>
      <li>Line breaks, direction overrides and piled-up marks are tidied.</li>
      <li>In a raid the shield goes up by itself, and keeps the newest accounts out of chat.</li>
      <li>Chat is kept for 72 hours, and staff can search it. The built-in words are English.</li>
    </ul>
  );
}

/** Shown to admins until some rule is enforced. */
export function PresetOffer({ dismissible = false }: { dismissible?: boolean }): ReactNode {
  const [dismissed, dismiss] = useDismissal(DISMISSED);
  const wanted = holds(useViewer(), 'settings.manage') && !(dismissible && dismissed);
  const modes = useQuery(trpc.rules.modes.queryOptions(wanted ? undefined : skipToken)).data;
  const { mutate, isPending } = useMutation({ mutationFn: applyPreset, onError: notifyFailure });
  if (!wanted || modes?.enforce !== 0) return null;

  return (
    <Panel>
      <Stack gap="xs">
        <Title order={2}>
          {modes.watch > 0 ? 'The rules only watch so far' : 'Nothing protects your chat yet'}
        </Title>
        <Text size="sm">With protection on:</Text>
        <PresetEffects />
        <Group gap={8}>
          <Button size="xs" disabled={isPending} onClick={() => mutate('enforce')}>
            Turn on protection
          </Button>
          {modes.watch === 0 && (
            <Button
              size="xs"
              variant="default"
              disabled={isPending}
              onClick={() => mutate('watch')}
            >
              Only watch at first
            </Button>
          )}
          {dismissible && (
            <Button size="xs" variant="subtle" color="gray" onClick={dismiss}>
              Not now
            </Button>
          )}
        </Group>
      </Stack>
    </Panel>
  );
}
