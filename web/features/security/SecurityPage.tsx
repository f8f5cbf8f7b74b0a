import { Button, Group, Stack } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { EventPage, SecurityEvent } from '../../../shared/schemas/security.ts';
import { SEVERITIES } from '../../../shared/security-events.ts';
import type { Column } from '../../ui/DataTable.tsx';
import { FilterBar, SelectFilter } from '../../ui/FilterBar.tsx';
import { capitalize, countOf } from '../../ui/format.ts';
import { AddressLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { useFilters, useSetFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { PlayerFilter } from '../players/PlayerFilter.tsx';
import { AddressFilter } from './AddressFilter.tsx';
import { EventButton } from './EventDialog.tsx';
import { EVENT_LABELS, EventMessage, EventPlayer, SeverityBadge } from './event-parts.tsx';
import { AUTH_FAILURES, RANGES, useFeed } from './feed.ts';
import { LastHourTiles } from './LastHourTiles.tsx';
import classes from './Security.module.css';

const TYPE_OPTIONS = [
  { value: AUTH_FAILURES, label: 'Any auth failure' },
  ...Object.entries(EVENT_LABELS).map(([value, label]) => ({ value, label })),
];

const columns: Column<SecurityEvent>[] = [
  { header: 'Event', width: 200, cell: (event) => <EventButton event={event} /> },
  { header: 'Severity', width: 90, cell: ({ severity }) => <SeverityBadge severity={severity} /> },
  { header: 'Message', cell: (event) => <EventMessage event={event} /> },
  { header: 'Player', width: '13%', cell: (event) => <EventPlayer event={event} /> },
  { header: 'Address', width: 170, cell: (event) => <AddressLink {...event} /> },
  { header: 'When', width: 130, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

/** The counts by severity, each of which is also that severity's filter. */
function SeverityCounts({ counts }: { counts: EventPage | undefined }): ReactNode {
  const chosen = useFilters().severity;
  const setFilters = useSetFilters();
  return (
    <Group gap={6} role="group" aria-label="Severity">
      {SEVERITIES.toReversed().map((severity) => (
        <Button
          key={severity}
          size="xs"
          variant={severity === chosen ? 'light' : 'default'}
          aria-pressed={severity === chosen}
          onClick={() => setFilters({ severity: severity === chosen ? '' : severity })}
        >
          {capitalize(severity)}{' '}
          <span className={classes.count}>
            {counts?.summary[severity].toLocaleString()}
            {counts?.summaryCapped.includes(severity) && '+'}
          </span>
        </Button>
      ))}
    </Group>
  );
}

export function SecurityPage(): ReactNode {
  const { filters, pageQuery, counts, unseen, unseenCapped, showUnseen } = useFeed();
  return (
    <Page
      title="Security events"
      description="Who got in, who was refused, and why."
      actions={<ExportButton dataset="events" filters={filters} />}
    >
      <LastHourTiles />
      <Stack gap="xs">
        <FilterBar>
          <SelectFilter name="type" label="Type" unset="Any type" options={TYPE_OPTIONS} />
          <SelectFilter
            name="range"
            label="Time"
            unset="Any time"
            options={RANGES.map(({ value, label }) => ({ value, label }))}
          />
          <PlayerFilter name="userId" label="Player" />
          <AddressFilter matched={counts?.items[0]?.address} />
        </FilterBar>
        <Group justify="space-between" gap="xs" mt="xs">
          <SeverityCounts counts={counts} />
          <div className={classes.news}>
            {unseen > 0 && (
              <Button size="xs" leftSection={<IconArrowUp size={14} />} onClick={showUnseen}>
                {unseenCapped ? 'Many new events' : countOf(unseen, 'new event')}
              </Button>
            )}
          </div>
        </Group>
        <PagedTable
          label="Security events"
          query={pageQuery}
          columns={columns}
          empty={{ title: 'No events match', hint: 'Widen the time, or clear the filters.' }}
        />
      </Stack>
    </Page>
  );
}
