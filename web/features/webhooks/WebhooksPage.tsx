import { Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Webhook, WebhookDisabling } from '../../../shared/schemas/webhooks.ts';
import { WEBHOOK_EVENT_LABELS, WEBHOOK_EVENTS } from '../../../shared/webhooks.ts';
import { trpc } from '../../client/api.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { countOf, labelOf } from '../../ui/format.ts';
import { TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import { Deliveries } from './Deliveries.tsx';
import { newWebhookAction, TestButton, webhookActions } from './webhook-actions.tsx';

function Since({ at, why }: { at: string; why: string | null }): ReactNode {
  return (
    <>
      {' '}
      <Time value={at} />
      {why && (
        <Text size="xs" c="dimmed" mt={4}>
          {why}
        </Text>
      )}
    </>
  );
}

function Health({ enabled, disabled, lastAttempt }: Webhook): ReactNode {
  if (!enabled)
    return (
      <>
        <Badge tone={disabled?.automatic ? 'danger' : undefined}>Disabled</Badge>
        {disabled && <Since at={disabled.at} why={whyDisabled(disabled)} />}
      </>
    );
  if (!lastAttempt) return <Badge>Not used yet</Badge>;
  const { error, at } = lastAttempt;
  return (
    <>
      <Badge tone={error ? 'danger' : 'good'}>{error ? 'Failing' : 'Healthy'}</Badge>
      <Since at={at} why={error} />
    </>
  );
}

function whyDisabled({ automatic, reason }: WebhookDisabling): string | null {
  if (automatic) return reason;
  return reason ? `By an admin: ${reason}` : 'By an admin.';
}

function Undelivered(webhook: Webhook): ReactNode {
  const statuses = (['pending', 'failed'] as const).filter((status) => webhook[status] > 0);
  if (statuses.length === 0) return <Muted>None</Muted>;
  return (
    <Group gap="0 10px">
      {statuses.map((status) => (
        <TextLink key={status} to="/webhooks" search={{ webhookId: webhook.id, status }}>
          {webhook[status].toLocaleString()} {status}
        </TextLink>
      ))}
    </Group>
  );
}

function eventsOf({ events }: Webhook): string {
  if (events.length === WEBHOOK_EVENTS.length) return 'All';
  if (events.length > 2) return countOf(events.length, 'event');
  return events.map((event) => WEBHOOK_EVENT_LABELS[event]).join(', ');
}

const columns: Column<Webhook>[] = [
  {
    header: 'Webhook',
    cell: ({ name, url }) => (
      <>
        <Text fw={500} inherit>
          <bdi>{name}</bdi>
        </Text>
        <Text c="dimmed" lineClamp={2}>
          <Mono>{url}</Mono>
        </Text>
      </>
    ),
  },
  { header: 'Format', width: 90, wideOnly: true, cell: ({ format }) => labelOf(format) },
  { header: 'Events', width: '13%', cell: eventsOf },
  { header: 'Health', width: '22%', cell: (webhook) => <Health {...webhook} /> },
  { header: 'Undelivered', width: '13%', cell: (webhook) => <Undelivered {...webhook} /> },
  { header: 'Test', width: 115, cell: (webhook) => <TestButton {...webhook} /> },
];

export function WebhooksPage(): ReactNode {
  const webhooks = useQuery(trpc.webhooks.list.queryOptions());
  return (
    <Page
      title="Webhooks"
      description="Tell your own servers, or a Discord channel, of sanctions, reports, appeals and attacks."
      actions={<ActionButtons actions={[newWebhookAction]} />}
    >
      <QueryView query={webhooks}>
        {({ items }) => (
          <>
            <DataTable
              label="Webhooks"
              columns={columns}
              rows={items}
              rowKey={({ id }) => id}
              menu={(webhook) => ({ name: webhook.name, actions: webhookActions(webhook) })}
              empty={{
                title: 'No webhooks yet',
                hint: 'Add one, and your game server hears of a ban as it is made.',
              }}
            />
            {items.length > 0 && <Deliveries />}
          </>
        )}
      </QueryView>
    </Page>
  );
}
