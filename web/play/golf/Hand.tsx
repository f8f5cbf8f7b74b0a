import type { ReactNode } from 'react';
import { handScore, isPaired, type SeenHand } from '../../../shared/golf.ts';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { PlayingCard } from '../../ui/PlayingCard.tsx';
import type { Controls } from './controls.ts';
import classes from './GolfTable.module.css';
import { cardName } from './narration.ts';

interface HandProps {
  seat: GameSeat;
  cards: SeenHand;
  inTurn: boolean;
  justPlayed: number | null;
  /** Given for the viewer's own hand. */
  places?: Controls['places'];
}

export function Hand({ seat, cards, inTurn, justPlayed, places }: HandProps): ReactNode {
  return (
    <section
      className={classes.hand}
      aria-label={places ? 'Your cards' : `Cards of ${seat.username}, seat ${seat.seat + 1}`}
      data-own={places ? true : undefined}
      data-in-turn={inTurn || undefined}
    >
      <div className={classes.owner}>
        <bdi title={seat.username}>{places ? 'You' : seat.username}</bdi>
        {seat.forfeited && <span>left</span>}
        <span className={classes.showing} title="Points showing">
          {handScore(cards)}
        </span>
      </div>
      <div className={classes.cards}>
        {cards.map((card, index) => (
          <PlayingCard
            key={index}
            card={card}
            label={`Card ${index + 1}: ${cardName(card)}`}
            paired={isPaired(cards, index)}
            justPlayed={index === justPlayed}
            control={places && { shortcut: String(index + 1), play: places[index] }}
          />
        ))}
      </div>
    </section>
  );
}
