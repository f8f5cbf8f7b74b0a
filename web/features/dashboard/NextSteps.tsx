import { Anchor, Button, Group, Stack, Title } from '@mantine/core';
import { IconCircle, IconCircleCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { holds } from '../../../shared/permissions.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { Panel } from '../../ui/Page.tsx';
import { Muted } from '../../ui/text.tsx';
import { useDismissal } from '../../ui/use-dismissal.ts';
import classes from './Dashboard.module.css';

const HIDDEN = 'gatehouse.next-steps-hidden';
const ONE = { limit: 1 };

const any = (list?: { total: number }): boolean | undefined => list && list.total > 0;

interface Step {
  title: string;
  to: string;
  how: string;
  /** `undefined` until it is known. */
  done: boolean | undefined;
}

function useSteps(): Step[] {
  return [
    {
      title: 'Connect your game',
      to: '/api-keys',
      how: 'Make a key with the server scope, and give it to your game server.',
      done: any(useQuery(trpc.apiKeys.list.queryOptions(ONE)).data),
    },
    {
      title: 'Bring your players and bans',
      to: '/imports',
      how: 'Import them before you open, or the rules take everyone for new for a day.',
      done: any(useQuery(trpc.imports.list.queryOptions(ONE)).data),
    },
    {
      title: 'Add a volunteer',
      to: '/team',
      how: 'They can work the queue, within limits, and you can undo what they do.',
      done: any(useQuery(trpc.users.search.queryOptions({ ...ONE, role: 'moderator' })).data),
    },
    {
      title: 'Hear of trouble at night',
      to: '/webhooks',
      how: 'A webhook posts raids and reports to Discord, or to your own server.',
      done: any(useQuery(trpc.webhooks.list.queryOptions(ONE)).data),
    },
    {
      title: 'Protect your own account',
      to: '/account',
      how: 'Add an authenticator app, since an admin can do everything.',
      done: useQuery(trpc.auth.totpStatus.queryOptions()).data?.enabled,
    },
  ];
}

function Checklist({ onHide }: { onHide(): void }): ReactNode {
  const steps = useSteps();
  if (steps.some(({ done }) => done === undefined) || steps.every(({ done }) => done)) return null;
  return (
    <Panel>
      <Stack component="section" aria-label="What to do next" gap="xs">
        <Group justify="space-between">
          <Title order={2}>What to do next</Title>
          <Button size="xs" variant="subtle" color="gray" onClick={onHide}>
            Hide these steps
          </Button>
        </Group>
        <ol className={classes.steps}>
          {steps.map(({ title, to, how, done }) => (
            <li key={to} data-done={done}>
              {done ? (
                <IconCircleCheck size={18} role="img" aria-label="Done" />
              ) : (
                <IconCircle size={18} aria-hidden />
              )}
              <span>
                <Anchor component={Link} to={to} fw={500}>
                  {title}
                </Anchor>
                {!done && <Muted>. {how}</Muted>}
              </span>
            </li>
          ))}
        </ol>
      </Stack>
    </Panel>
  );
}

/** Shown to admins until all of it is done, or they hide it. */
export function NextSteps(): ReactNode {
  const [hidden, hide] = useDismissal(HIDDEN);
  if (!holds(useViewer(), 'settings.manage') || hidden) return null;
  return <Checklist onHide={hide} />;
}
