import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { holds } from '../../../shared/permissions.ts';
import type { TeamMember, TeamOverview } from '../../../shared/schemas/team.ts';
import { DAY, HOUR, MINUTE, toIso } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { serverNow } from '../../ui/clock.ts';
import type { Column } from '../../ui/DataTable.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { FilterBar, SelectFilter } from '../../ui/FilterBar.tsx';
import { ActorLink, TextLink } from '../../ui/links.tsx';
import { Facts, Page, Panel, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import { oneOf, useFilters } from '../../ui/use-filters.ts';
import { Bars } from '../dashboard/Chart.tsx';
import classes from '../dashboard/Dashboard.module.css';
import { ExportButton } from '../exports/ExportButton.tsx';
import { AddMemberDialog } from './AddMemberDialog.tsx';
import { Profiles } from './Profiles.tsx';

const LONGER = [
  { value: '30', label: 'Last 30 days' },
  { value: '90', label: 'Last 90 days' },
];

function span(seconds: number | null): ReactNode {
  if (seconds === null) return <Muted>None</Muted>;
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

function part(count: number, share: number | null): ReactNode {
  return (
    <>
      {count.toLocaleString()} {share !== null && <Muted>({Math.round(100 * share)}%)</Muted>}
    </>
  );
}

const columns: Column<TeamMember>[] = [
  { header: 'Member', cell: ({ actor }) => <ActorLink actor={actor} /> },
  { header: 'Cases', cell: ({ cases }) => cases.toLocaleString() },
  { header: 'Time to decide', cell: (row) => span(row.medianDecideSeconds) },
  { header: 'Sanctions', cell: ({ sanctions }) => sanctions.toLocaleString() },
  { header: 'Undone', cell: (row) => part(row.undone, row.undoneShare) },
  { header: 'Bans overturned', cell: (row) => part(row.overturned, row.overturnedShare) },
  {
    header: 'See',
    cell: ({ actor }) => (
      <>
        <TextLink to="/bans" search={{ createdBy: actor.id ?? '' }}>
          Bans
        </TextLink>{' '}
        ·{' '}
        <TextLink to="/shift" search={{ actorId: actor.id ?? '' }}>
          Shift
        </TextLink>
      </>
    ),
  },
];

type Day = TeamOverview['days'][number];

const CHARTS: { title: string; kind: 'peak' | 'sum'; of(day: Day): number | null }[] = [
  { title: 'Backlog', kind: 'peak', of: (day) => day.backlog },
  {
    title: 'Median wait, in minutes',
    kind: 'peak',
    of: (day) => Math.round((day.medianWaitSeconds ?? 0) / 60),
  },
  { title: 'Cases decided', kind: 'sum', of: (day) => day.decided },
  { title: 'Sanctions', kind: 'sum', of: (day) => day.sanctions },
];

function Figures({ members, desk, days }: TeamOverview): ReactNode {
  return (
    <>
      <Panel>
        <Facts
          facts={{
            'Open cases': desk.openCases,
            'Oldest open case': <Time value={desk.oldestOpenedAt} fallback="None" />,
            'Median wait for a decision': span(desk.medianWaitSeconds),
            'Open appeals': desk.openAppeals,
          }}
        />
      </Panel>
      <Section
        title="Members"
        description="Those who worked in this span. Time to decide is the median from claiming a case to deciding it."
        actions={
          <TextLink to="/players" search={{ role: 'moderator' }}>
            All moderators
          </TextLink>
        }
      >
        <DataTable
          label="Members"
          columns={columns}
          rows={members}
          rowKey={({ actor }) => actor.id ?? ''}
          empty={{ title: 'Nobody has worked in this span' }}
        />
      </Section>
      <div className={classes.charts}>
        {CHARTS.map((chart) => (
          <Bars
            key={chart.title}
            series={chart}
            stepMs={DAY}
            bars={days.map((day) => ({ at: Date.parse(day.at), value: chart.of(day) }))}
          />
        ))}
      </div>
    </>
  );
}

export function TeamPage(): ReactNode {
  const viewer = useViewer();
  const days = Number(
    oneOf(
      LONGER.map(({ value }) => value),
      useFilters().days,
    ) ?? 7,
  );
  // On the hour, so that the query stays the same from one render to the next.
  const from = toIso(Math.ceil(serverNow() / HOUR) * HOUR - days * DAY);
  const overview = useQuery(trpc.team.overview.queryOptions({ from }, { refetchInterval: MINUTE }));
  return (
    <Page
      title="Team"
      actions={
        <Group gap={8}>
          <ExportButton dataset="team" filters={{ from }} />
          {holds(viewer, 'users.setRole') && (
            <Button size="xs" onClick={() => openDialog(<AddMemberDialog />)}>
              Add a member
            </Button>
          )}
        </Group>
      }
    >
      <FilterBar>
        <SelectFilter name="days" label="Span" unset="Last 7 days" options={LONGER} />
      </FilterBar>
      <QueryView query={overview}>{(figures) => <Figures {...figures} />}</QueryView>
      {holds(viewer, 'users.setRole') && <Profiles />}
    </Page>
  );
}
