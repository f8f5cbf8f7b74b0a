import type { ReactNode } from 'react';
import { RISK_CATEGORIES, RISK_SORTS, RISK_STATUSES } from '../../../shared/risk.ts';
import type { AccountRisk } from '../../../shared/schemas/risk.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { FilterBar, SelectFilter } from '../../ui/FilterBar.tsx';
import { labelOf, optionsOf } from '../../ui/format.ts';
import { TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { oneOf, useFilters, useSetFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { bulkUnlockAction, canUnlock, riskActions } from './risk-actions.tsx';
import { LastSignIn, Lock, Score, Status } from './risk-parts.tsx';

const SCORES = Object.entries(RISK_CATEGORIES)
  .filter(([, { from }]) => from > 0)
  .map(([name, { from }]) => ({ value: String(from), label: `${from} and up (${name})` }));

const SORTS = [
  { value: 'failedAttempts', label: 'By failures' },
  { value: 'lastFailedAttempt', label: 'By last failure' },
];

const columns: Column<AccountRisk>[] = [
  {
    header: 'Player',
    width: '20%',
    cell: ({ userId, username }) => (
      <TextLink to="/players/$userId" params={{ userId }} search={{ tab: 'security' }}>
        {username}
      </TextLink>
    ),
  },
  { header: 'Score', cell: (risk) => <Score risk={risk} /> },
  { header: 'Status', cell: (risk) => <Status risk={risk} /> },
  { header: 'Failures', cell: (risk) => risk.failedAttempts.toLocaleString() },
  { header: 'Last failure', cell: (risk) => <Time value={risk.lastFailedAttempt} /> },
  { header: 'Lock', cell: (risk) => risk.lockedUntil && <Lock risk={risk} /> },
  { header: 'Last sign-in', cell: (risk) => <LastSignIn risk={risk} /> },
];

function StatusCounts({ counts }: { counts: Record<string, number> }): ReactNode {
  const status = oneOf(RISK_STATUSES, useFilters().status);
  const setFilters = useSetFilters();
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const options = optionsOf(
    RISK_STATUSES,
    (name) => `${labelOf(name)} · ${counts[name]?.toLocaleString()}`,
  );
  return (
    <ChoiceField
      label="Status"
      options={[{ value: '', label: `All · ${total.toLocaleString()}` }, ...options]}
      value={status ?? ''}
      onChange={(value) => setFilters({ status: value })}
    />
  );
}

export function AtRiskPage(): ReactNode {
  const viewer = useViewer();
  const filters = useFilters();
  const status = oneOf(RISK_STATUSES, filters.status);
  const minScore = SCORES.find(({ value }) => value === filters.minScore);
  const input = {
    minScore: minScore && Number(minScore.value),
    statuses: status && [status],
    sortBy: oneOf(RISK_SORTS, filters.sortBy),
    sortOrder: oneOf(['asc'], filters.sortOrder),
  };
  const reaches = ({ userId: id, role }: AccountRisk): boolean =>
    viewer.reaches('user.unlock', { id, role });
  return (
    <Page
      title="At risk"
      description="Accounts that are locked, suspicious, or failing to sign in."
      actions={<ExportButton dataset="atRisk" filters={input} />}
    >
      <FilterBar>
        <SelectFilter name="minScore" label="Score" unset="Any score" options={SCORES} />
        <SelectFilter name="sortBy" label="Sort" unset="By score" options={SORTS} />
        <SelectFilter
          name="sortOrder"
          label="Order"
          unset="Descending"
          options={[{ value: 'asc', label: 'Ascending' }]}
        />
      </FilterBar>
      <PagedTable
        label="Accounts at risk"
        query={(page) => trpc.security.atRisk.queryOptions({ ...input, ...page })}
        rowKey={(risk) => risk.userId}
        summary={({ summary }) => <StatusCounts counts={summary} />}
        columns={columns}
        menu={(risk) => ({ name: risk.username, actions: reaches(risk) ? riskActions(risk) : [] })}
        bulk={{
          name: (risk) => risk.username,
          selectable: (risk) => reaches(risk) && canUnlock(risk),
          actions: (selected) => [bulkUnlockAction(selected)],
        }}
        empty={{
          title: status || minScore ? 'No accounts match' : 'No account is at risk',
          hint: 'An account shows here after a failed sign-in, or when staff flag it.',
        }}
      />
    </Page>
  );
}
