import { Stack, Text } from '@mantine/core';
import { IconListDetails, IconSend } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { UserRef } from '../../../shared/schemas/common.ts';
import type { WebhookAttempt, WebhookDelivery } from '../../../shared/schemas/webhooks.ts';
import { DELIVERY_STATUSES, WEBHOOK_EVENT_LABELS } from '../../../shared/webhooks.ts';
import { api, trpc } from '../../client/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { Dialog, openDialog } from '../../ui/Dialog.tsx';
import { FilterBar, SelectFilter } from '../../ui/FilterBar.tsx';
import { countOf, exactTime, labelOf, optionsOf } from '../../ui/format.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { notify, notifyFailure } from '../../ui/notify.ts';
import { Section } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import { oneOf, useFilters } from '../../ui/use-filters.ts';
import { Body } from './webhook-actions.tsx';

const TONES = { pending: 'warning', delivered: 'good', failed: 'danger' } as const;

const HELD_UP = {
  paused: 'The receiver asked for a pause',
  disabled: 'The webhook is disabled',
  deleted: 'The webhook was deleted',
};

const resultOf = ({ error, status }: WebhookAttempt): string => error ?? `Answered ${status}.`;

function DeliveryDialog({ id, webhookName, payload, attempts }: WebhookDelivery): ReactNode {
  return (
    <Dialog
      title={`${WEBHOOK_EVENT_LABELS[payload.type]}, to ${webhookName}`}
      description={<Mono>{id}</Mono>}
    >
      <Stack component="ol" gap={4} m={0} p={0} aria-label="Attempts">
        {attempts.map((attempt, index) => (
          <Text component="li" display="block" key={index}>
            <Muted>{exactTime(attempt.at)}</Muted> {resultOf(attempt)}{' '}
            <Muted>{attempt.durationMs.toLocaleString()} ms</Muted>
          </Text>
        ))}
      </Stack>
      <Body>{JSON.stringify(payload, null, 2)}</Body>
    </Dialog>
  );
}

function Attempts({ attempts, nextAttemptAt }: WebhookDelivery): ReactNode {
  const last = attempts.at(-1);
  if (!last) return <Muted>Not tried yet</Muted>;
  return (
    <>
      {resultOf(last)}
      {(attempts.length > 1 || nextAttemptAt) && (
        <Text size="xs" c="dimmed">
          {countOf(attempts.length, 'attempt')}
          {nextAttemptAt && `, next at ${exactTime(nextAttemptAt)}`}
        </Text>
      )}
    </>
  );
}

const columns: Column<WebhookDelivery>[] = [
  { header: 'Event', width: '17%', cell: ({ payload }) => WEBHOOK_EVENT_LABELS[payload.type] },
  {
    header: 'Player',
    width: '14%',
    cell: ({ payload }) => {
      const player = payload.data.player as UserRef | null | undefined;
      return player && <PlayerLink id={player.id} username={player.username ?? 'Erased account'} />;
    },
  },
  { header: 'Webhook', width: '15%', cell: ({ webhookName }) => <bdi>{webhookName}</bdi> },
  {
    header: 'Status',
    width: 100,
    cell: ({ status, heldUp }) => (
      <>
        <Badge tone={TONES[status]}>{labelOf(status)}</Badge>
        {heldUp && status !== 'delivered' && (
          <Text size="xs" c="dimmed">
            {HELD_UP[heldUp]}
          </Text>
        )}
      </>
    ),
  },
  { header: 'Last attempt', cell: (delivery) => <Attempts {...delivery} /> },
  { header: 'Queued', width: 120, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

function resend(deliveryId: string): void {
  api.webhooks.resend.mutate({ deliveryId }).then(() => notify('Queued again'), notifyFailure);
}

export function Deliveries(): ReactNode {
  const filters = useFilters();
  const input = { webhookId: filters.webhookId, status: oneOf(DELIVERY_STATUSES, filters.status) };
  const { data: webhooks } = useQuery(trpc.webhooks.list.queryOptions());
  return (
    <Section title="Deliveries">
      <FilterBar>
        <SelectFilter
          name="webhookId"
          label="Webhook"
          unset="Any webhook"
          options={webhooks?.items.map(({ id, name }) => ({ value: id, label: name })) ?? []}
        />
        <SelectFilter
          name="status"
          label="Status"
          unset="Any status"
          options={optionsOf(DELIVERY_STATUSES)}
        />
      </FilterBar>
      <PagedTable
        label="Deliveries"
        query={(page) => trpc.webhooks.deliveries.queryOptions({ ...input, ...page })}
        columns={columns}
        menu={(delivery) => ({
          name: `${WEBHOOK_EVENT_LABELS[delivery.payload.type]}, to ${delivery.webhookName}`,
          actions: [
            {
              label: 'Attempts and payload',
              icon: IconListDetails,
              run: () => openDialog(<DeliveryDialog {...delivery} />),
            },
            {
              label: delivery.status === 'pending' ? 'Send now' : 'Send again',
              icon: IconSend,
              hidden: delivery.heldUp !== null,
              run: () => resend(delivery.id),
            },
          ],
        })}
        empty={{
          title: input.webhookId || input.status ? 'No deliveries match' : 'No deliveries yet',
        }}
      />
    </Section>
  );
}
