export const RANKS = ['A', '2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K'] as const;
export const SUITS = ['spades', 'hearts', 'diamonds', 'clubs'] as const;
export const ROUNDS = { min: 1, max: 18, default: 9 } as const;
const COLUMNS = 3;
export const HAND_SIZE = 2 * COLUMNS;

export type Rank = (typeof RANKS)[number];
export type Suit = (typeof SUITS)[number];

export interface Card {
  rank: Rank;
  suit: Suit;
}

/** Places 0 to 2 are the top row, 3 to 5 the bottom row. `null` is a face-down card. */
export type SeenHand = (Card | null)[];

export type GolfMove =
  | { type: 'flip'; index: number }
  | { type: 'draw' }
  | { type: 'take' }
  | { type: 'swap'; index: number }
  | { type: 'discard' };

export type GolfPhase = 'flip' | 'draw' | 'place' | 'over';

export interface LastMove {
  seat: number;
  move: GolfMove;
  /** The card that was turned up, taken or swapped in. */
  card: Card | null;
  /** The card that went to the discard pile. */
  discarded: Card | null;
}

export interface FinishedRound {
  round: number;
  hands: Card[][];
  scores: number[];
}

export interface GolfView {
  /** It is `flip`, `draw`, `place` or `over`. */
  phase: GolfPhase;
  /** The first round is 1. */
  round: number;
  /** How many rounds there are. */
  rounds: number;
  /** The seat that must move. */
  turn: number;
  /** Turns finished in this round, by all seats together. */
  turnsPlayed: number;
  /**
   * Six cards for each seat. A card is `{ rank, suit }`, such as `Q` of `hearts`, or `null` if
   * hidden.
   */
  hands: SeenHand[];
  /** How many cards the deck has. */
  deckCount: number;
  /** The top discard. */
  discardTop: Card | null;
  /** `{ from, card }`, while a card waits to be placed. Only its holder sees one from the deck. */
  held: { from: 'deck' | 'discard'; card: Card | null } | null;
  /** The seat whose six were up first: the others are on their last turn. */
  closer: number | null;
  /** `{ seat, move, card, discarded }`, or `null` before the first move. */
  lastMove: LastMove | null;
  /**
   * `{ round, hands, scores }` with all cards up. The move that ends a round also deals the next,
   * so show the result from this.
   */
  lastRound: FinishedRound | null;
  /** For each finished round, each seat's score. */
  scores: number[][];
  /** Each seat's sum. */
  totals: number[];
}

const SPECIAL_POINTS: Partial<Record<Rank, number>> = { A: 1, '2': -2, J: 10, Q: 10, K: 0 };

function points(card: Card): number {
  return SPECIAL_POINTS[card.rank] ?? Number(card.rank);
}

/** Whether the card at `index` and the other one in its column are both up and of one rank. */
export function isPaired(hand: SeenHand, index: number): boolean {
  const card = hand[index];
  return card != null && card.rank === hand[(index + COLUMNS) % HAND_SIZE]?.rank;
}

/** Each face-down card counts as `unseen`. */
export function handScore(hand: SeenHand, unseen = 0): number {
  return hand.reduce((sum, card, index) => {
    if (!card) return sum + unseen;
    return isPaired(hand, index) ? sum : sum + points(card);
  }, 0);
}
