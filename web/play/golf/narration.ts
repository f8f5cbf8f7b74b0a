import type { Card, GolfView, LastMove, Rank } from '../../../shared/golf.ts';

const RANK_NAMES: Partial<Record<Rank, string>> = { A: 'ace', J: 'jack', Q: 'queen', K: 'king' };

export function cardName(card: Card | null): string {
  return card ? `${RANK_NAMES[card.rank] ?? card.rank} of ${card.suit}` : 'face down';
}

/** What follows the name of whoever made the move. */
export function describeMove({ move, card, discarded }: LastMove): string {
  switch (move.type) {
    case 'flip':
      return `turned up the ${cardName(card)}`;
    case 'draw':
      return 'drew from the deck';
    case 'take':
      return `took the ${cardName(card)}`;
    case 'swap':
      return `swapped in the ${cardName(card)} for the ${cardName(discarded)}`;
    case 'discard':
      return `discarded the ${cardName(discarded)}`;
  }
}

/** For the seat whose turn it is. */
export function instruction({ phase, hands, turn, held, closer }: GolfView): string {
  if (phase === 'flip') {
    return hands[turn]?.some(Boolean) ? 'Turn up one more card' : 'Turn up two of your cards';
  }
  if (held) return `Swap it for one of your cards${held.from === 'deck' ? ', or discard it' : ''}`;
  return `${closer === null ? 'Your turn' : 'Last turn'}: draw, or take the discard`;
}
