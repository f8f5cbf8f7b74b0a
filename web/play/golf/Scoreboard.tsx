import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GolfView } from '../../../shared/golf.ts';
import { gameRoom } from '../../../shared/protocol.ts';
import type { GameView } from '../../../shared/schemas/games.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Section } from '../../ui/Page.tsx';
import { SeatName } from '../games/SeatName.tsx';
import { ReportButton } from '../moderation/ReportButton.tsx';
import classes from '../play.module.css';

export function Scoreboard({ game }: { game: GameView }): ReactNode {
  const { scores, totals } = game.view as GolfView;
  const standings = game.seats.toSorted(
    (a, b) =>
      Number(a.forfeited) - Number(b.forfeited) || (totals[a.seat] ?? 0) - (totals[b.seat] ?? 0),
  );
  const newestFirst = scores.map((points, index) => ({ round: index + 1, points })).reverse();
  return (
    <Section title="Scores">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={classes.scores} tabIndex={0}>
        <Table>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Player</Table.Th>
              <Table.Th>Total</Table.Th>
              {newestFirst.map(({ round }) => (
                <Table.Th key={round} aria-label={`Round ${round}`}>
                  R{round}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {standings.map(({ seat, userId, username, forfeited }) => (
              <Table.Tr key={seat}>
                <Table.Th scope="row">
                  <div className={classes.seat}>
                    <SeatName game={game} seat={seat} />
                    {forfeited && <Badge tone="warning">Left</Badge>}
                    <ReportButton userId={userId} username={username} room={gameRoom(game.id)} />
                  </div>
                </Table.Th>
                <Table.Td fw={700}>{totals[seat]}</Table.Td>
                {newestFirst.map(({ round, points }) => (
                  <Table.Td key={round}>{points[seat]}</Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </div>
    </Section>
  );
}
