import type { ReactNode } from 'react';
import type { GolfView } from '../../../shared/golf.ts';
import { PlayingCard } from '../../ui/PlayingCard.tsx';
import type { Controls } from './controls.ts';
import classes from './GolfTable.module.css';
import { cardName } from './narration.ts';

export function Piles({ view, controls }: { view: GolfView; controls: Controls }): ReactNode {
  const { deckCount, discardTop, held } = view;
  const { draw, take, discard } = controls;
  const pile = `Discard pile: ${discardTop ? cardName(discardTop) : 'empty'}`;
  return (
    <div className={classes.piles}>
      <div>
        <PlayingCard
          card={deckCount > 0 ? null : undefined}
          label="Draw from the deck"
          control={{ shortcut: 'D', play: draw }}
        />
        Deck · {deckCount}
      </div>
      <div>
        <PlayingCard
          card={held?.card}
          label={`In hand: ${held ? cardName(held.card) : 'nothing'}`}
        />
        In hand
      </div>
      <div>
        <PlayingCard
          card={discardTop ?? undefined}
          label={
            discard ? 'Discard the drawn card' : take ? `Take the ${cardName(discardTop)}` : pile
          }
          control={{ shortcut: discard ? 'X' : 'T', play: discard ?? take }}
        />
        Discard
      </div>
    </div>
  );
}
