import { defineGame, type GameResult } from '../../../../shared/game.ts';
import { type GolfMove, type GolfView, ROUNDS } from '../../../../shared/golf.ts';
import { golfBot } from './bot.ts';
import { applyMove, legalMoves } from './moves.ts';
import { deal, faceDownPlaces, type GolfState, itemAt } from './table.ts';

interface GolfOptions {
  rounds: number;
}

function options({ rounds = ROUNDS.default, ...rest }: Record<string, unknown>): GolfOptions {
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) throw new Error(`Golf has no option "${unknown}".`);
  const { min, max } = ROUNDS;
  if (typeof rounds !== 'number' || !Number.isInteger(rounds) || rounds < min || rounds > max) {
    throw new Error(`rounds must be a whole number from ${min} to ${max}.`);
  }
  return { rounds };
}

function totals({ hands, scores }: GolfState): number[] {
  return hands.map((_, seat) => scores.reduce((sum, round) => sum + itemAt(round, seat), 0));
}

function view(state: GolfState, seat: number | null): GolfView {
  const { held } = state;
  const seesHeld = held?.from === 'discard' || seat === state.turn;
  return {
    phase: state.phase,
    round: state.round,
    rounds: state.rounds,
    turn: state.turn,
    turnsPlayed: state.turnsPlayed,
    hands: state.hands.map((hand) => hand.map(({ card, up }) => (up ? card : null))),
    deckCount: state.deck.length,
    discardTop: state.discards.at(-1) ?? null,
    held: held && { from: held.from, card: seesHeld ? held.card : null },
    closer: state.closer,
    lastMove: state.lastMove,
    lastRound: state.lastRound,
    scores: state.scores,
    totals: totals(state),
  };
}

/** Every timed-out turn puts one more card face up, so a deserted game still ends. */
function timeoutMove(state: GolfState, seat: number): GolfMove {
  if (state.phase === 'draw') return { type: 'draw' };
  const index = itemAt(faceDownPlaces(state, seat), 0);
  return { type: state.phase === 'flip' ? 'flip' : 'swap', index };
}

function result(state: GolfState): GameResult | null {
  if (state.phase !== 'over') return null;
  const scores = totals(state);
  const lowest = Math.min(...scores);
  const leader = scores.indexOf(lowest);
  return { winner: leader === scores.lastIndexOf(lowest) ? leader : null, scores };
}

export default defineGame<GolfState, GolfMove, GolfOptions, GolfView>({
  name: 'golf',
  title: 'Six-card Golf',
  version: 1,
  players: { min: 2, max: 6 },
  options,
  setup: ({ players, options: { rounds }, random }) => ({
    ...deal(players, 1, random),
    rounds,
    lastMove: null,
    lastRound: null,
    scores: [],
  }),
  turn: (state) => state.turn,
  legalMoves,
  move: applyMove,
  view,
  timeoutMove,
  bot: golfBot,
  result,
  progress: ({ phase, round }) => ({ phase, round }),
});
