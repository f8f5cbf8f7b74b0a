import type { Random } from '../../../../shared/game.ts';
import {
  type Card,
  type FinishedRound,
  type GolfPhase,
  HAND_SIZE,
  type LastMove,
  RANKS,
  SUITS,
} from '../../../../shared/golf.ts';

const MOST_PLAYERS_ON_ONE_DECK = 4;

export interface Place {
  card: Card;
  up: boolean;
}

/** What each deal starts afresh. The top of a pile is its last card. */
export interface Table {
  phase: GolfPhase;
  round: number;
  turn: number;
  turnsPlayed: number;
  hands: Place[][];
  deck: Card[];
  discards: Card[];
  held: { from: 'deck' | 'discard'; card: Card } | null;
  closer: number | null;
}

export interface GolfState extends Table {
  rounds: number;
  lastMove: LastMove | null;
  lastRound: FinishedRound | null;
  scores: number[][];
}

const DECK: Card[] = SUITS.flatMap((suit) => RANKS.map((rank) => ({ rank, suit })));

export function deal(players: number, round: number, random: Random): Table {
  const deck = random.shuffle(players > MOST_PLAYERS_ON_ONE_DECK ? [...DECK, ...DECK] : DECK);
  const hands = Array.from({ length: players }, () =>
    deck.splice(-HAND_SIZE).map((card) => ({ card, up: false })),
  );
  const discards = deck.splice(-1);
  return {
    phase: 'flip',
    round,
    turn: (round - 1) % players,
    turnsPlayed: 0,
    hands,
    deck,
    discards,
    held: null,
    closer: null,
  };
}

/** A negative `index` counts from the end. */
export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items.at(index);
  if (item === undefined) throw new RangeError(`There is nothing at ${index}.`);
  return item;
}

export function faceDownPlaces(table: Table, seat: number): number[] {
  return itemAt(table.hands, seat).flatMap((place, index) => (place.up ? [] : [index]));
}
