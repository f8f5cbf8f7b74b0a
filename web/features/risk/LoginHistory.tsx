import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { LoginHistory as History, SignInAttempt } from '../../../shared/schemas/risk.ts';
import { trpc } from '../../client/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { SelectFilter } from '../../ui/FilterBar.tsx';
import { labelOf, optionsOf } from '../../ui/format.ts';
import { AddressLink } from '../../ui/links.tsx';
import { Facts, Panel } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono, Muted } from '../../ui/text.tsx';
import { oneOf, useFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { WhenAndWhere } from './risk-parts.tsx';

const OUTCOMES = ['success', 'failure'] as const;

/** A cause that is missing here shows under its own name. */
const CAUSES: Record<string, string> = {
  wrong_totp: 'Wrong code',
  totp_required: 'Asked for a code',
  locked: 'Account locked',
  not_staff: 'Tried the console',
  reset_required: 'Must reset password',
};

const columns: Column<SignInAttempt>[] = [
  {
    header: 'Outcome',
    width: 140,
    cell: ({ outcome, count }) => (
      <>
        <Badge tone={outcome === 'success' ? 'good' : 'danger'}>{labelOf(outcome)}</Badge>{' '}
        {count > 1 && <Muted>×{count.toLocaleString()}</Muted>}
      </>
    ),
  },
  { header: 'Cause', width: 170, cell: ({ cause }) => cause && (CAUSES[cause] ?? labelOf(cause)) },
  { header: 'Address', width: '16%', cell: (row) => <AddressLink {...row} /> },
  { header: 'Client', cell: ({ userAgent }) => userAgent && <Muted>{userAgent}</Muted> },
  { header: 'Device', width: '14%', cell: ({ deviceId }) => deviceId && <Mono>{deviceId}</Mono> },
  { header: 'When', width: 140, cell: (row) => <Time value={row.createdAt} /> },
];

function Totals({ summary }: Pick<History, 'summary'>): ReactNode {
  const latest = (attempt: SignInAttempt | null): ReactNode =>
    attempt ? <WhenAndWhere {...attempt} at={attempt.createdAt} /> : <Muted>None</Muted>;
  return (
    <Panel>
      <Facts
        facts={{
          Attempts: summary.attempts.toLocaleString(),
          Successes: summary.successes.toLocaleString(),
          Failures: summary.failures.toLocaleString(),
          Addresses: summary.addresses.toLocaleString(),
          'Latest success': latest(summary.lastSuccess),
          'Latest failure': latest(summary.lastFailure),
        }}
      />
    </Panel>
  );
}

export function LoginHistory({ user }: { user: { id: string } }): ReactNode {
  const input = { userId: user.id, outcome: oneOf(OUTCOMES, useFilters().outcome) };
  return (
    <PagedTable
      label="Login history"
      query={(page) => trpc.security.loginHistory.queryOptions({ ...input, ...page })}
      summary={({ summary }) => (
        <>
          <Totals summary={summary} />
          <Group justify="space-between" mt="xs">
            <SelectFilter
              name="outcome"
              label="Outcome"
              unset="Any outcome"
              options={optionsOf(OUTCOMES)}
            />
            <ExportButton dataset="loginHistory" filters={input} />
          </Group>
        </>
      )}
      columns={columns}
      empty={{ title: 'No sign-in attempts' }}
    />
  );
}
