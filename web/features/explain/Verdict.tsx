import { Group, Stack, Text } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { can } from '../../../shared/permissions.ts';
import type { Blocker, Explanation, RuleCounter } from '../../../shared/schemas/explain.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { AddressLink, PlayerLink, TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Facts, Panel, Section } from '../../ui/Page.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import { AddressesSeen } from './AddressesSeen.tsx';
import { exemptAction, liftActions } from './blocker-actions.tsx';
import { RULE_LABELS, STOPS_LABELS, usageOf } from './rules.ts';

function Headline({ explanation, user }: { explanation: Explanation; user?: User }): ReactNode {
  const { allowed, canConnect, blockers } = explanation;
  const links = user && (
    <span>
      <PlayerLink {...user} /> ·{' '}
      <TextLink to="/security" search={{ userId: user.id }}>
        Security events
      </TextLink>
    </span>
  );
  if (allowed) {
    return (
      <Notice tone="good" title="Nothing blocks them" action={links}>
        If they still cannot get in, their login may have ended. A sign-in from a banned address
        leaves no name, so ask for their address and look that up.
      </Notice>
    );
  }
  if (blockers.every(({ stops }) => stops === 'excess')) {
    return (
      <Notice tone="warning" title="They are being held back" action={links}>
        They can connect, but they send so much that they have to wait for other players.
      </Notice>
    );
  }
  const rules = blockers.length === 1 ? 'One rule blocks' : `${blockers.length} rules block`;
  if (canConnect) {
    const step = blockers.some(({ stops }) => stops === 'signIn') ? 'Sign-in' : 'Sign-up';
    return (
      <Notice tone="warning" title={`${step} is blocked`} action={links}>
        {rules} them now. A device that is already signed in still connects.
      </Notice>
    );
  }
  return (
    <Notice tone="danger" title="Connections are blocked" action={links}>
      {rules} them now.
    </Notice>
  );
}

const NOTES: Partial<Record<Blocker['rule'], string>> = {
  autoBan: 'Players who hold a pass for this address still get in.',
  connectsPerAddress: 'Players who hold a pass for this address still get in.',
  maxSockets: 'The operator can raise the limit on sockets, or add a node.',
  fairShare: 'It ends when they send less. A faulty client may be the cause.',
  publishBytesPerSecond: 'It ends when they send less, or the listener catches up.',
  lockout: 'Each address that the owner has signed in from has an allowance of its own.',
  passwordReset: 'If the link is lost, force another reset from the player’s page.',
};

function BlockerCard({ blocker, user }: { blocker: Blocker; user?: User }): ReactNode {
  const viewer = useViewer();
  const { rule, address, addressRef, counter, limit } = blocker;
  const actions = liftActions(viewer, blocker, user);
  if (address && addressRef && rule !== 'addressBan')
    actions.push(exemptAction(viewer, address, addressRef));
  const needsAdmin =
    actions.length > 0 &&
    !can(viewer.role, 'addresses.manage') &&
    actions.every(({ hidden }) => hidden);
  return (
    <Panel>
      <Stack gap="sm">
        <Group justify="space-between" gap="xs">
          <Group gap="xs">
            <Text fw={600}>{RULE_LABELS[rule]}</Text>
            <Badge tone={blocker.stops === 'everything' ? 'danger' : 'warning'}>
              {STOPS_LABELS[blocker.stops]}
            </Badge>
          </Group>
          {needsAdmin ? <Muted>An admin can lift this</Muted> : <ActionButtons actions={actions} />}
        </Group>
        <Text>
          <bdi>{blocker.message}</bdi> <Muted>{NOTES[rule]}</Muted>
        </Text>
        <Facts
          facts={{
            ...(address !== null && { Address: <AddressLink {...blocker} /> }),
            ...(counter !== null && limit !== null && { Counter: usageOf(counter, limit) }),
            Ends: <Time value={blocker.until} fallback="Not by itself" />,
            'Error code': (
              <Text size="xs" lh="inherit">
                {blocker.code}
              </Text>
            ),
          }}
        />
      </Stack>
    </Panel>
  );
}

const counterColumns: Column<RuleCounter>[] = [
  { header: 'Rule', cell: ({ rule }) => RULE_LABELS[rule] },
  {
    header: 'Address',
    cell: (row) => (row.address ? <AddressLink {...row} /> : <Muted>Any</Muted>),
  },
  { header: 'Count', width: 130, cell: ({ count, limit }) => usageOf(count, limit) },
  { header: 'Resets', width: 150, cell: ({ resetsAt }) => <Time value={resetsAt} fallback="–" /> },
];

export function Verdict({
  explanation,
  userId,
}: {
  explanation: Explanation;
  userId?: string;
}): ReactNode {
  const { data: user } = useQuery(trpc.users.get.queryOptions(userId ? { userId } : skipToken));
  const { blockers, counters, addresses } = explanation;
  return (
    <>
      <Headline explanation={explanation} user={user} />
      {blockers.length > 0 && (
        <Section title="Blockers">
          {blockers.map((blocker) => (
            <BlockerCard
              key={`${blocker.rule} ${blocker.addressRef}`}
              blocker={blocker}
              user={user}
            />
          ))}
        </Section>
      )}
      <Section title="Addresses checked">
        <AddressesSeen addresses={addresses} />
      </Section>
      <Section title="Counters">
        <DataTable
          label="Counters"
          columns={counterColumns}
          rows={counters}
          rowKey={({ rule, addressRef }) => `${rule} ${addressRef}`}
          empty={{ title: 'Nothing is counted for an exempt address' }}
        />
      </Section>
    </>
  );
}
