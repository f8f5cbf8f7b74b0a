import type { Random } from '../../../../shared/game.ts';
import { type Card, type GolfMove, HAND_SIZE, handScore } from '../../../../shared/golf.ts';
import { deal, faceDownPlaces, type GolfState, itemAt, type Place } from './table.ts';

const OPENING_FLIPS = 2;

export function legalMoves(state: GolfState, seat: number): GolfMove[] {
  if (seat !== state.turn) return [];
  switch (state.phase) {
    case 'flip':
      return faceDownPlaces(state, seat).map((index) => ({ type: 'flip', index }));
    case 'draw':
      return [{ type: 'draw' }, { type: 'take' }];
    case 'place': {
      const swaps = itemAt(state.hands, seat).map(
        (_, index): GolfMove => ({ type: 'swap', index }),
      );
      return state.held?.from === 'deck' ? [...swaps, { type: 'discard' }] : swaps;
    }
    case 'over':
      return [];
  }
}

export function applyMove(
  state: GolfState,
  seat: number,
  move: GolfMove,
  random: Random,
): GolfState {
  const played = (change: Partial<GolfState>, card?: Card, discarded?: Card): GolfState => ({
    ...state,
    ...change,
    lastMove: { seat, move, card: card ?? null, discarded: discarded ?? null },
  });

  switch (move.type) {
    case 'flip': {
      const card = cardAt(state, move.index);
      return afterFlip(played({ hands: layFaceUp(state, move.index, card) }, card));
    }
    case 'draw': {
      const held = { from: 'deck', card: itemAt(state.deck, -1) } as const;
      return played({ phase: 'place', held, deck: state.deck.slice(0, -1) });
    }
    case 'take': {
      const held = { from: 'discard', card: itemAt(state.discards, -1) } as const;
      return played({ phase: 'place', held, discards: state.discards.slice(0, -1) }, held.card);
    }
    case 'swap': {
      const card = heldCard(state);
      const replaced = cardAt(state, move.index);
      const hands = layFaceUp(state, move.index, card);
      const discards = [...state.discards, replaced];
      return endTurn(played({ hands, discards, held: null }, card, replaced), random);
    }
    case 'discard': {
      const card = heldCard(state);
      const discards = [...state.discards, card];
      return endTurn(played({ discards, held: null }, undefined, card), random);
    }
  }
}

function heldCard({ held }: GolfState): Card {
  if (!held) throw new Error('No card has been drawn.');
  return held.card;
}

function cardAt({ hands, turn }: GolfState, index: number): Card {
  return itemAt(itemAt(hands, turn), index).card;
}

function layFaceUp({ hands, turn }: GolfState, index: number, card: Card): Place[][] {
  return hands.with(turn, itemAt(hands, turn).with(index, { card, up: true }));
}

function nextSeat({ hands, turn }: GolfState): number {
  return (turn + 1) % hands.length;
}

function afterFlip(state: GolfState): GolfState {
  const isReady = (seat: number): boolean =>
    HAND_SIZE - faceDownPlaces(state, seat).length === OPENING_FLIPS;
  if (!isReady(state.turn)) return state;
  const turn = nextSeat(state);
  return { ...state, turn, phase: isReady(turn) ? 'draw' : 'flip' };
}

function endTurn(state: GolfState, random: Random): GolfState {
  const turn = nextSeat(state);
  if (turn === state.closer) return endRound(state, random);
  const allUp = faceDownPlaces(state, state.turn).length === 0;
  const closer = state.closer ?? (allUp ? state.turn : null);
  return refill(
    { ...state, phase: 'draw', turn, closer, turnsPlayed: state.turnsPlayed + 1 },
    random,
  );
}

function refill(state: GolfState, random: Random): GolfState {
  if (state.deck.length > 0) return state;
  const { discards } = state;
  return { ...state, deck: random.shuffle(discards.slice(0, -1)), discards: discards.slice(-1) };
}

function endRound(state: GolfState, random: Random): GolfState {
  const { round } = state;
  const hands = state.hands.map((hand) => hand.map((place) => place.card));
  const scores = hands.map((hand) => handScore(hand));
  const scored = {
    ...state,
    lastRound: { round, hands, scores },
    scores: [...state.scores, scores],
  };
  if (round < state.rounds) return { ...scored, ...deal(hands.length, round + 1, random) };
  const revealed = hands.map((hand) => hand.map((card) => ({ card, up: true })));
  return { ...scored, phase: 'over', hands: revealed };
}
