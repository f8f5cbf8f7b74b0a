// Players take turns guessing a secret number. Each miss narrows the range.
export default {
  name: 'guess',
  title: 'Guess the number',
  version: 1,
  players: { min: 2, max: 4 },

  options({ highest = 20 }) {
    if (!Number.isInteger(highest) || highest < 2 || highest > 100) {
      throw new Error('highest must be a whole number from 2 to 100');
    }
    return { highest };
  },

  setup({ players, options, random }) {
    const secret = 1 + random.int(options.highest);
    return { players, secret, low: 1, high: options.highest, turn: 0, winner: null };
  },

  turn: (state) => state.turn,

  legalMoves: ({ low, high }) =>
    Array.from({ length: high - low + 1 }, (_, index) => ({ guess: low + index })),

  move(state, seat, { guess }) {
    if (guess === state.secret) return { ...state, winner: seat };
    const range = guess < state.secret ? { low: guess + 1 } : { high: guess - 1 };
    return { ...state, ...range, turn: (seat + 1) % state.players };
  },

  view: ({ low, high, secret, winner }) => ({ low, high, secret: winner === null ? null : secret }),

  timeoutMove: (state) => ({ guess: state.low }),

  bot: (_view, legalMoves, _seat, random) => random.pick(legalMoves),

  result: ({ winner }) => (winner === null ? null : { winner }),
};
