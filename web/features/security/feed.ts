import {
  keepPreviousData,
  queryOptions,
  type UseQueryOptions,
  useQuery,
} from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { DEFAULT_PAGE_SIZE } from '../../../shared/limits.ts';
import type { EventFilters, EventPage } from '../../../shared/schemas/security.ts';
import {
  AUTH_FAILURE_TYPES,
  EVENTS_TOPIC,
  SECURITY_EVENT_TYPES,
  SEVERITIES,
} from '../../../shared/security-events.ts';
import { DAY, HOUR } from '../../../shared/time.ts';
import { api } from '../../client/api.ts';
import { serverNow } from '../../ui/clock.ts';
import { type Filters, oneOf, useFilters } from '../../ui/use-filters.ts';

export const RANGES = [
  { value: '1h', label: 'Last hour', ms: HOUR },
  { value: '6h', label: 'Last 6 hours', ms: 6 * HOUR },
  { value: '24h', label: 'Last 24 hours', ms: DAY },
  { value: '7d', label: 'Last 7 days', ms: 7 * DAY },
];

/** In the URL's `type`, it stands for the three types that the tile counts. */
export const AUTH_FAILURES = 'auth_failures';

function filtersOf(url: Filters, now: number): EventFilters {
  const type = oneOf(SECURITY_EVENT_TYPES, url.type);
  const severity = oneOf(SEVERITIES, url.severity);
  const range = RANGES.find(({ value }) => value === url.range);
  return {
    types: url.type === AUTH_FAILURES ? AUTH_FAILURE_TYPES : type && [type],
    severities: severity && [severity],
    userId: url.userId,
    address: url.address,
    from: range && new Date(now - range.ms).toISOString(),
  };
}

type PageRequest = { cursor?: string; limit: number };

/** Read once and never refreshed, which is what keeps the rows still. */
function stillPage(input: EventFilters & PageRequest, shownAt: number): UseQueryOptions<EventPage> {
  return {
    queryKey: ['feed', input, shownAt],
    queryFn: () => api.security.events.query(input),
    staleTime: 'static',
    refetchInterval: false,
    gcTime: 0,
  };
}

export interface Feed {
  filters: EventFilters;
  pageQuery(page: PageRequest): UseQueryOptions<EventPage>;
  /** Counted without the filter by severity, so that each severity keeps its figure. */
  counts: EventPage | undefined;
  unseen: number;
  unseenCapped: boolean;
  showUnseen(): void;
}

/** The feed for the URL's filters. While it stands still, only the newer rows are counted. */
export function useFeed(): Feed {
  const url = useFilters();
  const view = JSON.stringify(url);
  const [shown, setShown] = useState(() => ({ view, at: serverNow() }));
  const showUnseen = (): void => setShown({ view, at: serverNow() });
  if (shown.view !== view) showUnseen();

  const filters = filtersOf(url, shown.at);
  const limit = DEFAULT_PAGE_SIZE;
  const top = useQuery(stillPage({ ...filters, limit }, shown.at)).data;
  const counts = useQuery({
    ...stillPage({ ...filters, severities: undefined, limit }, shown.at),
    placeholderData: keepPreviousData,
  }).data;

  const from = top?.items[0]?.createdAt ?? filters.from;
  const newer = useQuery(
    queryOptions({
      queryKey: [[EVENTS_TOPIC], filters, from, shown.at],
      queryFn: () => api.security.events.query({ ...filters, from, limit: 1 }),
      enabled: top !== undefined,
      gcTime: 0,
    }),
  ).data;
  const seen = top?.items.filter(({ createdAt }) => createdAt === from).length ?? 0;
  const anyNewer = newer !== undefined && newer.items[0]?.id !== top?.items[0]?.id;
  const unseen = anyNewer ? Math.max(0, newer.total - seen) : 0;

  // An empty feed has nothing that could move.
  const fillsEmptyFeed = unseen > 0 && top?.items.length === 0;
  useEffect(() => {
    if (fillsEmptyFeed) setShown({ view, at: serverNow() });
  }, [fillsEmptyFeed, view]);

  return {
    filters,
    pageQuery: (page) => stillPage({ ...filters, ...page }, shown.at),
    counts,
    unseen,
    unseenCapped: newer?.totalCapped ?? false,
    showUnseen,
  };
}
