import type { ReactNode } from 'react';
import type { GameView } from '../../../shared/schemas/games.ts';
import { Notice } from '../../ui/Notice.tsx';
import { PlayLink } from '../navigation.tsx';
import classes from '../play.module.css';
import { SeatName } from './SeatName.tsx';

function Verdict({ game }: { game: GameView }): ReactNode {
  const again = <PlayLink to="/play">Play another</PlayLink>;
  if (game.status === 'abandoned') {
    return (
      <Notice tone="warning" title="This game was ended early" action={again}>
        Reason: <bdi>{game.endReason}</bdi>
      </Notice>
    );
  }
  if (!game.result) return null;

  const { winner, scores, winnerForfeited } = game.result;
  const won = winner !== null && winner === game.seat;
  const title = (
    <span className={classes.verdict}>
      {winner === null ? (
        winnerForfeited ? (
          'Nobody wins: the leading player had left'
        ) : (
          'A tie: nobody wins'
        )
      ) : (
        <>
          <SeatName game={game} seat={winner} /> {won ? 'win!' : 'wins'}
        </>
      )}
    </span>
  );
  return (
    <Notice tone={won ? 'good' : 'info'} title={title} action={again}>
      {scores &&
        game.seats.map(({ seat }) => (
          <span key={seat}>
            {seat > 0 && ' · '}
            <SeatName game={game} seat={seat} />: {scores[seat]}
          </span>
        ))}
    </Notice>
  );
}

/** A game ends while the player looks at their hand, far below this. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'center' });
}

export function Outcome({ game }: { game: GameView }): ReactNode {
  if (game.status !== 'abandoned' && !game.result) return null;
  return (
    <div ref={bringIntoView}>
      <Verdict game={game} />
    </div>
  );
}
