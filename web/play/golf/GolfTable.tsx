import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { GolfMove, GolfView } from '../../../shared/golf.ts';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { SeatName } from '../games/SeatName.tsx';
import { TurnTimer } from '../games/TurnTimer.tsx';
import type { TableProps } from '../games/table.ts';
import { useControls } from './controls.ts';
import classes from './GolfTable.module.css';
import { Hand } from './Hand.tsx';
import { describeMove, instruction } from './narration.ts';
import { Piles } from './Piles.tsx';

export function GolfTable({ game, onMove }: TableProps): ReactNode {
  const view = game.view as GolfView;
  const { lastRound, closer } = view;
  const running = game.status === 'running';
  const own = game.seat === null ? undefined : game.seats[game.seat];

  // The next round is dealt at once, so the finished one stays on the table until it has been seen.
  const [seenRound, setSeenRound] = useState(0);
  const hasBegun = view.phase !== 'flip' || (own && view.hands[own.seat]?.some(Boolean));
  const finished = running && !hasBegun && lastRound?.round !== seenRound ? lastRound : null;
  const controls = useControls(finished ? [] : (game.legalMoves as GolfMove[]), onMove);

  // The last move is pointed out only beside the round that it was made in.
  const fromLastRound = view.phase === 'flip' && view.lastMove?.move.type !== 'flip';
  const lastMove = fromLastRound === (finished !== null) ? view.lastMove : null;
  const touched = lastMove && 'index' in lastMove.move ? lastMove.move.index : null;
  const handOf = (seat: GameSeat): ReactNode => (
    <Hand
      key={seat.seat}
      seat={seat}
      cards={(finished ?? view).hands[seat.seat] ?? []}
      inTurn={running && !finished && view.turn === seat.seat}
      justPlayed={lastMove?.seat === seat.seat ? touched : null}
      places={seat === own ? controls.places : undefined}
    />
  );
  const others = own
    ? [...game.seats.slice(own.seat + 1), ...game.seats.slice(0, own.seat)]
    : game.seats;

  function prompt(): ReactNode {
    if (!running) return 'The game is over';
    if (finished) return `Round ${finished.round} is over`;
    if (view.turn === game.seat) return instruction(view);
    return (
      <>
        Waiting for <SeatName game={game} seat={view.turn} />
      </>
    );
  }

  return (
    <div className={classes.felt}>
      <div className={classes.rail}>
        <span>
          Round {(finished ?? view).round} of {view.rounds}
        </span>
        {running && closer !== null && <span className={classes.lastTurns}>Last turns</span>}
        <TurnTimer game={game} />
      </div>
      <div className={classes.others} data-crowded={others.length > 2 || undefined}>
        {others.map(handOf)}
      </div>
      {finished ? (
        <div className={classes.interval}>
          <Button className={classes.next} size="md" onClick={() => setSeenRound(finished.round)}>
            On to round {view.round}
          </Button>
        </div>
      ) : (
        running && <Piles view={view} controls={controls} />
      )}
      <div className={classes.prompt} role="status">
        <strong data-yours={game.legalMoves.length > 0 || undefined}>{prompt()}</strong>
        {lastMove && (
          <span>
            <SeatName game={game} seat={lastMove.seat} /> {describeMove(lastMove)}
          </span>
        )}
      </div>
      {own && handOf(own)}
    </div>
  );
}
