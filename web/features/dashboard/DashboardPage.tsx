import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { MIN_GAMES_TO_RANK } from '../../../shared/limits.ts';
import type { Overview, TopPlayer } from '../../../shared/schemas/stats.ts';
import { SECOND } from '../../../shared/time.ts';
import { trpc } from '../../client/api.ts';
import type { Tone } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { PlayerLink } from '../../ui/links.tsx';
import { Page, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Tile, Tiles } from '../../ui/Tile.tsx';
import { Muted } from '../../ui/text.tsx';
import { PresetOffer } from '../rules/PresetOffer.tsx';
import { LastHourTiles } from '../security/LastHourTiles.tsx';
import { BurstAlerts } from '../undo/BurstAlerts.tsx';
import { useBacklog } from './backlog.ts';
import classes from './Dashboard.module.css';
import { History } from './History.tsx';
import { NextSteps } from './NextSteps.tsx';

/** These figures change with time alone, so they are asked for rather than announced. */
const REFRESH_MS = 5 * SECOND;

/** A browser that cannot tell its zone names one that no server knows. */
function viewerTimeZone(): string | undefined {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return timeZone === 'Etc/Unknown' ? undefined : timeZone;
}

function BacklogTiles(): ReactNode {
  const { cases, appeals, games } = useBacklog();
  if (cases === undefined || appeals === undefined || games === undefined) return null;
  const figure = (value: number): { value: number; tone?: Tone } => ({
    value,
    tone: value > 0 ? 'warning' : undefined,
  });
  return (
    <Tiles>
      <Tile to="/cases" label="Open cases" {...figure(cases)} note="Waiting for a decision" />
      <Tile to="/appeals" label="Open appeals" {...figure(appeals)} note="Waiting for an answer" />
      <Tile
        to="/games"
        search={{ status: 'stuck' }}
        label="Stuck games"
        {...figure(games)}
        note="No human move in 10 minutes"
      />
    </Tiles>
  );
}

function Figures(stats: Overview): ReactNode {
  return (
    <Tiles>
      <Tile
        to="/players"
        label="Online now"
        value={stats.onlineNow}
        note={`${stats.onlineLastHour.toLocaleString()} in the last hour`}
      />
      <Tile to="/players" label="Total players" value={stats.totalPlayers} note="Staff included" />
      <Tile
        to="/players"
        label="Sign-ups today"
        value={stats.signUpsToday}
        note={`${stats.signUpsLast7Days.toLocaleString()} in 7 days`}
      />
      <Tile
        to="/games"
        search={{ status: 'running' }}
        label="Active games"
        value={stats.activeGames}
        note="Running now"
      />
      <Tile
        to="/games"
        label="Games today"
        value={stats.gamesToday}
        note={`${stats.gamesCompleted.toLocaleString()} completed in all`}
      />
      <Tile
        to="/games"
        label="Game events"
        value={stats.gameEventsLastHour}
        note="Moves in the last hour"
      />
    </Tiles>
  );
}

const topColumns: Column<TopPlayer & { rank: number }>[] = [
  {
    header: 'Player',
    cell: (player) => (
      <>
        <span className={classes.rank}>{player.rank}</span>
        <PlayerLink {...player} />
      </>
    ),
  },
  { header: 'Won', width: 120, cell: ({ gamesWon }) => gamesWon.toLocaleString() },
  { header: 'Played', width: 120, cell: ({ gamesPlayed }) => gamesPlayed.toLocaleString() },
  {
    header: 'Win rate',
    width: 120,
    wideOnly: true,
    cell: (player) => <Muted>{Math.round((100 * player.gamesWon) / player.gamesPlayed)}%</Muted>,
  },
];

export function DashboardPage(): ReactNode {
  const overview = useQuery(
    trpc.stats.overview.queryOptions(
      { timeZone: viewerTimeZone() },
      { refetchInterval: REFRESH_MS },
    ),
  );
  return (
    <Page title="Dashboard">
      <BurstAlerts />
      <PresetOffer dismissible />
      <NextSteps />
      <QueryView query={overview}>
        {(stats) => (
          <>
            <BacklogTiles />
            <Figures {...stats} />
            <LastHourTiles />
            <History />
            <Section title="Top ten by wins">
              <DataTable
                label="Top ten by wins"
                columns={topColumns}
                rows={stats.topPlayers.map((player, index) => ({ ...player, rank: index + 1 }))}
                rowKey={({ id }) => id}
                empty={{ title: `Nobody has finished ${MIN_GAMES_TO_RANK} games yet` }}
              />
            </Section>
          </>
        )}
      </QueryView>
    </Page>
  );
}
