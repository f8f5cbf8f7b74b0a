import { Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { ActionButtons } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import { type Column, DataTable } from '../../ui/DataTable.tsx';
import { ErrorNotice } from '../../ui/ErrorNotice.tsx';
import { labelOf } from '../../ui/format.ts';
import { TextLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Facts, Page, Panel, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';
import { gameActions } from './game-actions.tsx';
import { GameBadges, isLive, SeatLink } from './game-parts.tsx';
import type { GameInspection } from './inspection.ts';
import { Replay } from './Replay.tsx';
import { useFrame } from './use-frame.ts';
import { plainText } from './wording.ts';

function GameFacts({ game }: { game: GameInspection }): ReactNode {
  const options = Object.entries(game.options).map(([name, value]) => [
    labelOf(name),
    plainText(value),
  ]);
  return (
    <Panel>
      <Facts
        facts={{
          Started: <Time value={game.startedAt} fallback="Not started" />,
          ...(isLive(game)
            ? { 'Idle since': <Time value={game.idleSince} /> }
            : { Ended: <Time value={game.endedAt} /> }),
          ...Object.fromEntries(options),
          ...(game.seed && { Seed: <Mono>{game.seed}</Mono> }),
        }}
      />
    </Panel>
  );
}

function Seats({ game }: { game: GameInspection }): ReactNode {
  const scores = game.result?.scores;
  const columns: Column<GameSeat>[] = [
    {
      header: 'Player',
      cell: (seat) => (
        <Group gap={8}>
          <SeatLink seat={seat} />
          {seat.userId === game.hostId && <Badge>Host</Badge>}
          {seat.forfeited && <Badge tone="warning">Forfeited</Badge>}
          {seat.seat === game.turn && <Badge tone="info">To move</Badge>}
          {seat.seat === game.result?.winner && <Badge tone="good">Winner</Badge>}
        </Group>
      ),
    },
    { header: 'Seat', width: 100, cell: ({ seat }) => seat + 1 },
  ];
  if (scores) columns.push({ header: 'Score', width: 100, cell: ({ seat }) => scores[seat] });
  return (
    <DataTable
      label="Seats"
      columns={columns}
      rows={game.seats}
      rowKey={({ seat }) => String(seat)}
      empty={{ title: 'Nobody is seated' }}
    />
  );
}

/** Follows the game until the viewer steps back, and again once they reach its last move. */
function FollowedReplay({ latest }: { latest: GameInspection }): ReactNode {
  const [chosen, setChosen] = useState<number | null>(null);
  const earlier = useFrame(latest.id, chosen);
  const shown = (chosen !== null && earlier.data) || latest;
  return (
    <>
      {chosen !== null && earlier.isError && (
        <ErrorNotice error={earlier.error} onRetry={earlier.refetch} />
      )}
      <Replay
        game={latest.game}
        seats={latest.seats}
        moves={latest.moves}
        position={chosen ?? latest.at}
        frame={shown}
        live={latest.status === 'running'}
        onSeek={(position) => setChosen(position >= latest.at ? null : position)}
      />
    </>
  );
}

export function GamePage(): ReactNode {
  const { gameId } = useParams({ from: '/games/$gameId' });
  const viewer = useViewer();
  const inspection = useQuery(trpc.games.inspect.queryOptions({ gameId }));
  const { data } = inspection;

  return (
    <Page
      title={data ? `${labelOf(data.game)} ${data.code}` : 'Game'}
      parent={
        <TextLink to="/games" activeOptions={{ exact: true }}>
          Games
        </TextLink>
      }
      badges={data && <GameBadges game={data} />}
      actions={data && <ActionButtons actions={gameActions(viewer, data)} />}
    >
      <QueryView query={inspection}>
        {(game) => (
          <>
            {game.endReason && (
              <Notice tone="warning" title="This game was ended early">
                <bdi>{game.endReason}</bdi>
              </Notice>
            )}
            {game.setAside && isLive(game) && (
              <Notice tone="danger" title="This game was set aside">
                Its rules hung, so the server no longer runs them for it. End the game, and pass its
                seed and moves to whoever maintains the rules.
              </Notice>
            )}
            <GameFacts game={game} />
            {game.startedAt && (
              <Section title="Replay">
                <FollowedReplay key={game.id} latest={game} />
              </Section>
            )}
            <Section title="Seats">
              <Seats game={game} />
            </Section>
          </>
        )}
      </QueryView>
    </Page>
  );
}
