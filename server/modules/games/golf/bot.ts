import type { Random } from '../../../../shared/game.ts';
import { type Card, type GolfMove, type GolfView, handScore } from '../../../../shared/golf.ts';
import { itemAt } from './table.ts';

const AVERAGE_CARD = 5;
/** About what a draw from the deck gains, so a discard must offer more. */
const WORTH_TAKING = 2;
/** From this turn on, only face-down cards are replaced, so a table of bots always finishes. */
const PATIENCE_IN_TURNS = 12;
const COST_OF_CLOSING_BEHIND = 4;

interface Swap {
  index: number;
  gain: number;
}

/** Plays whatever lowers its expected score most. */
export function golfBot(
  view: GolfView,
  legalMoves: GolfMove[],
  seat: number,
  random: Random,
): GolfMove {
  if (view.phase === 'draw' && view.discardTop) {
    return { type: bestSwap(view, seat, view.discardTop).gain >= WORTH_TAKING ? 'take' : 'draw' };
  }
  if (view.held?.card) {
    const { index, gain } = bestSwap(view, seat, view.held.card);
    const keeps = gain >= 0 || view.held.from === 'discard' || isImpatient(view);
    return keeps ? { type: 'swap', index } : { type: 'discard' };
  }
  return random.pick(legalMoves);
}

function isImpatient(view: GolfView): boolean {
  return view.closer === null && view.turnsPlayed >= PATIENCE_IN_TURNS * view.hands.length;
}

function bestSwap(view: GolfView, seat: number, card: Card): Swap {
  const hand = itemAt(view.hands, seat);
  const expected = view.hands.map((each) => handScore(each, AVERAGE_CARD));
  const bestRival = Math.min(...expected.toSpliced(seat, 1));

  const swaps = hand.flatMap((replaced, index): Swap[] => {
    if (replaced && isImpatient(view)) return [];
    const after = hand.with(index, card);
    const score = handScore(after, AVERAGE_CARD);
    const closesBehind = view.closer === null && !after.includes(null) && score > bestRival;
    const gain = itemAt(expected, seat) - score - (closesBehind ? COST_OF_CLOSING_BEHIND : 0);
    // Between equal gains, turning a card up gets the round on.
    return [{ index, gain: replaced ? gain - 0.5 : gain }];
  });
  return swaps.reduce((best, swap) => (swap.gain > best.gain ? swap : best));
}
