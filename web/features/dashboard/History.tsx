import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, Suspense } from 'react';
import { MINUTE } from '../../../shared/time.ts';
import { STATS_RANGES, type StatsRange } from '../../../shared/vocabulary.ts';
import { trpc } from '../../client/api.ts';
import { SelectFilter } from '../../ui/FilterBar.tsx';
import { lazyPart } from '../../ui/lazy.ts';
import { EmptyState, Section } from '../../ui/Page.tsx';
import { Loading, QueryView } from '../../ui/QueryView.tsx';
import { oneOf, useFilters } from '../../ui/use-filters.ts';
import type { Series } from './Chart.tsx';
import classes from './Dashboard.module.css';

const Chart = lazyPart(async () => (await import('./Chart.tsx')).Chart);

const LONGER_RANGES: { value: StatsRange; label: string }[] = [
  { value: '7d', label: 'Last 7 days' },
  { value: '30d', label: 'Last 30 days' },
];

const SERIES: Series[] = [
  { key: 'online', title: 'Players online', kind: 'peak' },
  { key: 'activeGames', title: 'Active games', kind: 'peak' },
  { key: 'signUps', title: 'Sign-ups', kind: 'sum' },
  { key: 'gameEvents', title: 'Game events', kind: 'sum' },
];

export function History(): ReactNode {
  const range = oneOf(STATS_RANGES, useFilters().range) ?? '24h';
  const query = useQuery(
    trpc.stats.history.queryOptions(
      { range },
      { refetchInterval: MINUTE, placeholderData: keepPreviousData },
    ),
  );
  return (
    <Section
      title="History"
      actions={
        <SelectFilter name="range" label="Range" unset="Last 24 hours" options={LONGER_RANGES} />
      }
    >
      <QueryView query={query}>
        {(history) =>
          history.points.length === 0 ? (
            <EmptyState title="No history yet" hint="A snapshot is stored every five minutes." />
          ) : (
            <div className={classes.charts} aria-busy={query.isPlaceholderData}>
              <Suspense fallback={<Loading />}>
                {SERIES.map((series) => (
                  <Chart key={series.key} series={series} history={history} />
                ))}
              </Suspense>
            </div>
          )
        }
      </QueryView>
    </Section>
  );
}
