import type { ReactNode } from 'react';
import type { GameSummary, ListGamesInput } from '../../../shared/schemas/games.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import type { Column, DataTableProps } from '../../ui/DataTable.tsx';
import { labelOf } from '../../ui/format.ts';
import { TextLink } from '../../ui/links.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { Time } from '../../ui/Time.tsx';
import { STUCK_CHECK } from '../dashboard/backlog.ts';
import { gameActions } from './game-actions.tsx';
import { GameBadges, isLive, SeatLinks } from './game-parts.tsx';

const columns: Column<GameSummary>[] = [
  {
    header: 'Code',
    width: 110,
    cell: ({ id, code }) => (
      <TextLink to="/games/$gameId" params={{ gameId: id }}>
        {code}
      </TextLink>
    ),
  },
  { header: 'Game', width: 110, cell: ({ game }) => labelOf(game) },
  { header: 'Status', width: 160, cell: (game) => <GameBadges game={game} /> },
  { header: 'Players', cell: ({ seats }) => <SeatLinks seats={seats} /> },
  { header: 'Phase', width: 110, cell: ({ phase }) => phase && labelOf(phase) },
  { header: 'Round', width: 70, cell: ({ round }) => round },
  {
    header: 'Started',
    width: 130,
    cell: ({ startedAt }) => startedAt && <Time value={startedAt} />,
  },
  {
    header: 'Idle since',
    width: 130,
    cell: (game) => isLive(game) && <Time value={game.idleSince} />,
  },
];

interface GameTableProps extends Pick<DataTableProps<GameSummary>, 'empty'> {
  filters: Omit<ListGamesInput, 'cursor' | 'limit'>;
  pageSize?: number;
}

export function GameTable({ filters, ...table }: GameTableProps): ReactNode {
  const viewer = useViewer();
  return (
    <PagedTable
      {...table}
      label="Games"
      query={(page) => trpc.games.list.queryOptions({ ...filters, ...page }, STUCK_CHECK)}
      columns={columns}
      menu={(game) => ({ name: game.code, actions: gameActions(viewer, game) })}
    />
  );
}

export function PlayerGames({ userId }: { userId: string }): ReactNode {
  return <GameTable filters={{ userId }} pageSize={10} empty={{ title: 'No games yet' }} />;
}
