import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import golf from './golf.ts';

function seeded(seed) {
  let value = (Math.abs(seed) % 2147483646) + 1;
  const int = (below) => {
    value = (value * 48271) % 2147483647;
    return value % below;
  };
  return {
    int,
    pick: (items) => items[int(items.length)],
    shuffle: (items) =>
      items
        .map((item) => [int(2 ** 30), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}

function freeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(value).forEach(freeze);
  return Object.freeze(value);
}

const STYLES = {
  careless: (state, seat, random) => random.pick(golf.legalMoves(state, seat)),
  absent: (state, seat, random) => golf.timeoutMove(state, seat, random),
  bot: (state, seat, random) =>
    golf.bot(golf.view(state, seat), golf.legalMoves(state, seat), seat, random),
};

const setUp = (players, rounds, random) => golf.setup({ players, options: { rounds }, random });

/** Plays to the end. States are frozen, so a rule that changed its argument would throw. */
function play({ seed, styles, rounds }) {
  const [chance, choices] = [seeded(seed), seeded(seed + 1)];
  let state = freeze(setUp(styles.length, rounds, chance));
  const steps = [];
  while (!golf.result(state)) {
    if (steps.length > 2000 * rounds) throw new Error('The game does not end.');
    const seat = golf.turn(state);
    const move = STYLES[styles[seat]](state, seat, choices);
    const after = freeze(golf.move(state, seat, move, chance));
    steps.push({ before: state, seat, move, after });
    state = after;
  }
  return { steps, end: state };
}

function inEveryGame(check, numRuns = 40) {
  const tables = fc.record({
    seed: fc.noBias(fc.nat()),
    styles: fc.array(fc.constantFrom(...Object.keys(STYLES)), { minLength: 2, maxLength: 6 }),
    rounds: fc.integer({ min: 1, max: 4 }),
  });
  const property = fc.property(tables, (table) => void check({ ...table, ...play(table) }));
  fc.assert(property, { seed: 18, numRuns });
}

const nameOf = ({ rank, suit }) => `${rank} ${suit}`;
const cardsOf = ({ hands, deck, discards, held }) =>
  [...hands.flat().map(({ card }) => card), ...deck, ...discards, ...(held ? [held.card] : [])]
    .map(nameOf)
    .sort();

// biome-ignore format: the score table reads best as a strip
const VALUES = { A: 1, 2: -2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 10: 10, J: 10, Q: 10, K: 0 };
const column = (a, b) => (a.rank === b.rank ? 0 : VALUES[a.rank] + VALUES[b.rank]);
const scoreOf = ([a, b, c, d, e, f]) => column(a, d) + column(b, e) + column(c, f);

/** The same game with every card that `viewer` has not seen moved somewhere else. */
function withHiddenCardsMoved(state, viewer, random) {
  const heldIsHidden = state.held?.from === 'deck' && viewer !== state.turn;
  const hidden = random.shuffle([
    ...state.deck,
    ...state.hands.flat().flatMap(({ card, up }) => (up ? [] : [card])),
    ...(heldIsHidden ? [state.held.card] : []),
  ]);
  return {
    ...state,
    hands: state.hands.map((hand) =>
      hand.map((place) => (place.up ? place : { ...place, card: hidden.pop() })),
    ),
    held: heldIsHidden ? { ...state.held, card: hidden.pop() } : state.held,
    deck: hidden,
  };
}

describe('in whole games', () => {
  test('cards are conserved: one deck, or two above four players', () => {
    const deck = ['spades', 'hearts', 'diamonds', 'clubs'].flatMap((suit) =>
      Object.keys(VALUES).map((rank) => nameOf({ rank, suit })),
    );
    inEveryGame(({ steps, styles }) => {
      const all = (styles.length > 4 ? [...deck, ...deck] : [...deck]).sort().join();
      for (const { after } of steps) expect(cardsOf(after).join()).toBe(all);
    });
  });

  test('bots and timeouts make legal moves, and only the seat in turn has any', () => {
    inEveryGame(({ steps, styles }) => {
      for (const { before, seat, move } of steps) {
        expect(golf.legalMoves(before, seat)).toContainEqual(move);
        expect(golf.legalMoves(before, (seat + 1) % styles.length)).toEqual([]);
      }
    }, 15);
  });

  test('each round is scored from the cards on the table, and the lowest total wins', () => {
    inEveryGame(({ steps, end, styles, rounds }) => {
      const lasts = steps.filter(({ before, after }) => after.lastRound !== before.lastRound);
      const scores = lasts.map(({ before, seat, move, after }) => {
        const hands = before.hands.map((hand) => hand.map(({ card }) => card));
        if (move.type === 'swap') hands[seat][move.index] = before.held.card;
        const round = { round: before.round, hands, scores: hands.map(scoreOf) };
        expect(golf.view(after, null).lastRound).toEqual(round);
        return round.scores;
      });
      expect(scores).toHaveLength(rounds);
      const totals = styles.map((_, seat) => scores.reduce((sum, each) => sum + each[seat], 0));
      const [best, second] = totals.toSorted((a, b) => a - b);
      const winner = best === second ? null : totals.indexOf(best);
      expect(golf.result(end)).toEqual({ winner, scores: totals });
      expect(golf.view(end, null)).toMatchObject({ scores, totals });
    });
  });

  test('moving hidden cards around changes no view and no legal move', () => {
    inEveryGame(({ steps, styles, seed }) => {
      const random = seeded(seed);
      const seen = (state, viewer) => [
        golf.view(state, viewer),
        golf.legalMoves(state, viewer),
        golf.progress(state),
      ];
      const leaks = steps.flatMap(({ before }) =>
        [null, ...styles.keys()].filter((viewer) => {
          const moved = withHiddenCardsMoved(before, viewer, random);
          return !isDeepStrictEqual(seen(moved, viewer), seen(before, viewer));
        }),
      );
      expect(leaks).toEqual([]);
    }, 15);
  });

  test('a card drawn from the deck is shown to the seat that drew it alone', () => {
    inEveryGame(({ steps }) => {
      for (const { before, seat, after } of steps.filter(({ move }) => move.type === 'draw')) {
        expect(golf.view(after, seat).held.card).toBe(before.deck.at(-1));
        const { held, lastMove } = golf.view(after, null);
        expect(JSON.stringify([held, lastMove])).not.toContain('rank');
      }
    }, 10);
  });

  test('the seed and the log give the same state again, through JSON too', () => {
    inEveryGame(({ steps, end, seed, styles, rounds }) => {
      const random = seeded(seed);
      const replayed = steps.reduce(
        (state, { seat, move }) => golf.move(JSON.parse(JSON.stringify(state)), seat, move, random),
        setUp(styles.length, rounds, random),
      );
      expect(replayed).toEqual(end);
    }, 15);
  });

  test('the first seat rotates, all turn two up, and six up leaves the others one turn each', () => {
    inEveryGame(({ steps, styles, rounds }) => {
      const from = (first) => styles.map((_, offset) => (first + offset) % styles.length);
      for (let round = 1; round <= rounds; round++) {
        const played = steps.filter(({ before }) => before.round === round);
        const flips = played.filter(({ move }) => move.type === 'flip');
        expect(flips.map(({ seat }) => seat)).toEqual(from(round - 1).flatMap((s) => [s, s]));

        const turns = played.filter(({ move }) => ['swap', 'discard'].includes(move.type));
        const inOrder = turns.map((_, turn) => (round - 1 + turn) % styles.length);
        expect(turns.map(({ seat }) => seat)).toEqual(inOrder);
        const closing = turns.findIndex(({ after, seat }) => after.hands[seat].every((p) => p.up));
        expect(turns.length - closing).toBe(styles.length);
      }
    });
  });
});

function afterOpening(players, random) {
  let state = setUp(players, 1, random);
  while (state.phase === 'flip') {
    state = golf.move(state, state.turn, golf.timeoutMove(state, state.turn, random), random);
  }
  return state;
}

test('a card from the deck may be discarded, but one from the discards must be swapped in', () => {
  const random = seeded(1);
  const state = afterOpening(2, random);
  const swaps = [0, 1, 2, 3, 4, 5].map((index) => ({ type: 'swap', index }));
  const after = (type) => golf.legalMoves(golf.move(state, 0, { type }, random), 0);
  expect(after('draw')).toEqual([...swaps, { type: 'discard' }]);
  expect(after('take')).toEqual(swaps);
});

test('an empty deck is refilled, shuffled, from the discards under the top one', () => {
  const random = seeded(2);
  let state = afterOpening(4, random);
  const pile = [...state.discards, ...state.deck.toReversed()];
  for (let left = state.deck.length; left > 0; left--) {
    for (const type of ['draw', 'discard']) state = golf.move(state, state.turn, { type }, random);
  }
  const under = pile.slice(0, -1).map(nameOf);
  expect(state.discards).toEqual(pile.slice(-1));
  expect(state.deck.map(nameOf)).not.toEqual(under);
  expect(state.deck.map(nameOf).sort()).toEqual(under.sort());
});

test.for([
  ['A 2 K J Q 10', '3 4 5 3 4 5', [29, 0], 1],
  ['2 2 K A A 7', '2 9 9 2 K K', [5, 18], 0],
  ['J K 3 Q K 3', '10 5 K 5 K K', [20, 20], null],
])('%s against %s', ([first, second, scores, winner]) => {
  const hands = [first, second].map((ranks) =>
    ranks.split(' ').map((rank) => ({ card: { rank, suit: 'clubs' }, up: false })),
  );
  const random = seeded(3);
  const lastTurn = { ...afterOpening(2, random), hands, closer: 1 };
  const drawn = golf.move(lastTurn, 0, { type: 'draw' }, random);
  expect(golf.result(golf.move(drawn, 0, { type: 'discard' }, random))).toEqual({ winner, scores });
});

test('the bot beats careless play, and a table of bots finishes', () => {
  for (let seed = 0; seed < 10; seed++) {
    const { end } = play({ seed, styles: ['careless', 'bot'], rounds: 9 });
    expect(golf.result(end).winner).toBe(1);
  }
  expect(play({ seed: 1, styles: Array(6).fill('bot'), rounds: 18 }).end.scores).toHaveLength(18);
});

test('rounds run from 1 to 18, and default to 9', () => {
  expect(golf.options({})).toEqual({ rounds: 9 });
  for (const rounds of [1, 18]) expect(golf.options({ rounds })).toEqual({ rounds });
  for (const rounds of [0, 19, 1.5, '9', null]) {
    expect(() => golf.options({ rounds })).toThrow('from 1 to 18');
  }
  expect(() => golf.options({ round: 3 })).toThrow('no option "round"');
});
