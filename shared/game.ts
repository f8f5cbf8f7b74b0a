/** Seeded by the server, so the same log of moves always gives the same game. */
export interface Random {
  /** A whole number from 0 up to, not including, `below`. */
  int(below: number): number;
  /** One of the items. */
  pick<Item>(items: readonly Item[]): Item;
  /** A shuffled copy. */
  shuffle<Item>(items: readonly Item[]): Item[];
}

export interface GameResult {
  /** The winning seat; `null` for a tie. */
  winner: number | null;
  /** One for each seat. */
  scores?: number[];
}

/** A seat's move, chosen by a bot from what that seat can see. */
export type Bot<View, Move> = (
  view: View,
  legalMoves: Move[],
  seat: number,
  random: Random,
) => Move;

/**
 * The rules of a turn-based game. Every function is pure: it changes no argument, reads no clock
 * and takes chance only from `random`. Options, state, moves and views are plain JSON. Seats count
 * from 0.
 */
export interface Game<State = unknown, Move = unknown, Options = unknown, View = unknown> {
  /** What `games.create` takes: lower-case letters, digits and dashes. */
  name: string;
  /** The name for people. */
  title?: string;
  /** A whole number. Raise it whenever an old log of moves could play out differently. */
  version: number;
  /** `{ min, max }`, bots included, and at most 100. */
  players: { min: number; max: number };
  /**
   * Checks the game's own options and fills in defaults. The message of an error that it throws
   * goes to the caller. Without it, the game takes no options.
   */
  options?(given: Record<string, unknown>): Options;
  /** The first state, from `{ players, options, random }`. */
  setup(table: { players: number; options: Options; random: Random }): State;
  /**
   * The seat that must move, which may be the same again. It is asked only while `result` is
   * `null`.
   */
  turn(state: State): number;
  /** The moves open to the seat whose turn it is. A move must equal one of them, unless `isLegal` is given. */
  legalMoves(state: State, seat: number): Move[];
  /** For games with too many moves to list. `move` is whatever the client sent. */
  isLegal?(state: State, seat: number, move: unknown): boolean;
  /** The state after a legal move. */
  move(state: State, seat: number, move: Move, random: Random): State;
  /** All that this seat may know, or a spectator when `seat` is `null`. Nothing else is sent. */
  view(state: State, seat: number | null): View;
  /**
   * Made for a seat that is out of time or forfeited. It need not be among the legal moves, and
   * should bring the end nearer.
   */
  timeoutMove(state: State, seat: number, random: Random): Move;
  /**
   * `(view, legalMoves, seat, random)` gives a bot's move, which must be legal. Without it, bots
   * make the timeout move.
   */
  bot?: Bot<View, Move>;
  /**
   * `null` until the end, and then `{ winner, scores? }`. `winner` is a seat, or `null` for a tie.
   */
  result(state: State): GameResult | null;
  /**
   * `{ phase?, round? }`, for lists of games. Players see it too, so it must hold nothing hidden.
   */
  progress?(state: State): { phase?: string; round?: number };
}

/** Returns `game` as it is, with its types inferred. */
export function defineGame<State, Move, Options, View>(
  game: Game<State, Move, Options, View>,
): Game<State, Move, Options, View> {
  return game;
}
