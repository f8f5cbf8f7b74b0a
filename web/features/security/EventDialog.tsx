import { Group, Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { MouseEvent, ReactNode } from 'react';
import type { SecurityEvent } from '../../../shared/schemas/security.ts';
import { trpc } from '../../client/api.ts';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { labelOf } from '../../ui/format.ts';
import { AddressLink, TextLink } from '../../ui/links.tsx';
import { Facts, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import ui from '../../ui/ui.module.css';
import { ShiftLink } from '../undo/BurstAlerts.tsx';
import { EVENT_LABELS, EventMessage, EventPlayer, Repeats, SeverityBadge } from './event-parts.tsx';
import classes from './Security.module.css';

const RELATED = 5;

/** An event's name, which opens its details. */
export function EventButton({ event }: { event: SecurityEvent }): ReactNode {
  return (
    <span>
      <button
        type="button"
        className={`${ui.link} ${classes.plain}`}
        onClick={() => openDialog(<EventDialog event={event} />)}
      >
        {EVENT_LABELS[event.type]}
      </button>
      <Repeats count={event.count} />
    </span>
  );
}

interface RelatedProps {
  title: string;
  event: SecurityEvent;
  filter: { userId: string } | { address: string };
}

function Related({ title, event, filter }: RelatedProps): ReactNode {
  const related = useQuery(trpc.security.events.queryOptions({ ...filter, limit: RELATED + 1 }));
  const showAll = (
    <TextLink to="/security" search={filter}>
      Show all
    </TextLink>
  );
  return (
    <Section title={title} actions={showAll}>
      <QueryView query={related}>
        {({ items }) => {
          const others = items.filter(({ id }) => id !== event.id).slice(0, RELATED);
          if (others.length === 0) return <Muted>No other events</Muted>;
          return others.map((other) => (
            <div key={other.id} className={classes.related}>
              <span>
                <SeverityBadge severity={other.severity} />
              </span>
              <EventButton event={other} />
              <Time value={other.createdAt} />
            </div>
          ));
        }}
      </QueryView>
    </Section>
  );
}

function factsOf(event: SecurityEvent): Record<string, ReactNode> {
  const { route, connectionId, userAgent } = event;
  const details = Object.entries(event.details).map(([key, value]) => [
    labelOf(key),
    <Mono key={key}>{typeof value === 'string' ? value : JSON.stringify(value)}</Mono>,
  ]);
  const facts = {
    When: <Time value={event.createdAt} exact />,
    Blocked: event.blocked ? 'Yes' : 'No',
    Player: <EventPlayer event={event} />,
    Address: <AddressLink {...event} />,
    Threat: labelOf(event.threat),
    ...(route && { Route: <Mono>{route}</Mono> }),
    ...(connectionId && { Connection: <Mono>{connectionId}</Mono> }),
    ...(userAgent && { Client: <bdi>{userAgent}</bdi> }),
  };
  return { ...facts, ...Object.fromEntries(details.filter(([label]) => !(`${label}` in facts))) };
}

/** A dialog outlives its page, so following a link has to close it. */
function closeOnLink({ target, ctrlKey, metaKey }: MouseEvent): void {
  if (target instanceof Element && target.closest('a') && !ctrlKey && !metaKey) closeDialog();
}

function EventDialog({ event }: { event: SecurityEvent }): ReactNode {
  const { userId, addressRef } = event;
  return (
    <Dialog title={EVENT_LABELS[event.type]}>
      <Group gap="xs" onClick={closeOnLink}>
        <SeverityBadge severity={event.severity} />
        <Text>
          <EventMessage event={event} />
          <Repeats count={event.count} />
        </Text>
      </Group>
      <Stack onClick={closeOnLink}>
        <ShiftLink event={event} />
        <Facts facts={factsOf(event)} />
        {userId && <Related title="Same player" event={event} filter={{ userId }} />}
        {addressRef && (
          <Related title="Same address" event={event} filter={{ address: addressRef }} />
        )}
      </Stack>
    </Dialog>
  );
}
