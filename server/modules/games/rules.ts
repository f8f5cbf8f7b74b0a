import { isDeepStrictEqual } from 'node:util';
import type { Game, GameResult } from '../../../shared/game.ts';
import { gameResult } from '../../../shared/schemas/games.ts';
import { ownOptions } from './options.ts';
import { asStored, freezeJson } from './plain-json.ts';
import { type Stream, seededRandom } from './random.ts';
import { RulesError } from './rules-error.ts';
import type { Needs } from './services.ts';
import type { StoredGame } from './stored-game.ts';

const MAX_PHASE_LENGTH = 64;

/** The only caller of a game's module during play. Whatever the module does, it throws `RulesError`. */
export class Rules {
  constructor(
    readonly kind: Game,
    private readonly game: StoredGame,
    private readonly deps: Needs<'log' | 'hangGuard'>,
  ) {}

  /** Makes several calls cheaper. `calls` must change nothing, since it may be cut off and run again. */
  together<Value>(calls: () => Value): Value {
    return this.deps.hangGuard.together(this.kind, calls);
  }

  setup(): unknown {
    const { seats, options } = this.game;
    return this.call('setup', () =>
      this.kind.setup({
        players: seats.length,
        options: freezeJson(ownOptions(options)),
        random: this.random('rules', 0),
      }),
    );
  }

  apply(state: unknown, position: number, seat: number, move: unknown): unknown {
    return this.call('move', () => {
      const next = this.kind.move(state, seat, freezeJson(move), this.random('rules', position));
      if (next === undefined) throw new TypeError('it must return the next state');
      return next;
    });
  }

  turn(state: unknown): number {
    return this.call('turn', () => this.checkSeat(freezeJson(this.kind.turn(state))));
  }

  legalMoves(state: unknown, seat: number): unknown[] {
    return this.call('legalMoves', () => {
      const moves = freezeJson(this.kind.legalMoves(state, seat));
      if (!Array.isArray(moves)) throw new TypeError('it must return an array');
      return moves;
    });
  }

  isLegal(state: unknown, seat: number, move: unknown): boolean {
    if (this.kind.isLegal)
      return Boolean(this.call('isLegal', () => this.kind.isLegal?.(state, seat, move)));
    const legal = this.legalMoves(state, seat);
    const equals = (other: unknown): boolean => isDeepStrictEqual(other, move);
    return legal.some(equals) || asStored(legal).some(equals);
  }

  view(state: unknown, seat: number | null): unknown {
    return this.call('view', () => this.kind.view(state, seat) ?? null);
  }

  timeoutMove(state: unknown, position: number, seat: number): unknown {
    return asStored(
      this.call('timeoutMove', () =>
        this.kind.timeoutMove(state, seat, this.random('stand-in', position)),
      ),
    );
  }

  botMove(state: unknown, position: number, seat: number): unknown {
    if (!this.kind.bot) return this.timeoutMove(state, position, seat);
    const view = this.view(state, seat);
    const legal = [...this.legalMoves(state, seat)];
    return this.call('bot', () => {
      const chosen = this.kind.bot?.(view, legal, seat, this.random('stand-in', position));
      const move = asStored(freezeJson(chosen));
      if (!this.isLegal(state, seat, move)) throw new Error('it chose an illegal move');
      return move;
    });
  }

  result(state: unknown): GameResult | null {
    return this.call('result', () => {
      const given = freezeJson(this.kind.result(state)) ?? null;
      if (given === null) return null;
      const result = gameResult.parse(given);
      if (result.winner !== null) this.checkSeat(result.winner);
      return result;
    });
  }

  progress(state: unknown): Pick<StoredGame, 'phase' | 'round'> {
    const { phase, round = null } = this.call('progress', () => this.kind.progress?.(state)) ?? {};
    return {
      phase: typeof phase === 'string' ? phase.slice(0, MAX_PHASE_LENGTH) : null,
      round: Number.isSafeInteger(round) ? round : null,
    };
  }

  private checkSeat(seat: number): number {
    if (Number.isInteger(seat) && this.game.seats[seat]) return seat;
    throw new RangeError(`${seat} is not a seat of this game`);
  }

  private random(stream: Stream, position: number): ReturnType<typeof seededRandom> {
    if (this.game.seed === null) throw new Error('A game has no seed before its start');
    return seededRandom(this.game.seed, stream, position);
  }

  /** The module's own message may quote hidden state, so only the log gets it. */
  private call<Value>(name: keyof Game, run: () => Value): Value {
    try {
      return this.deps.hangGuard.run(this.kind, name, this.game, () => freezeJson(run()));
    } catch (err) {
      if (err instanceof RulesError) throw err;
      const { id: gameId, game } = this.game;
      this.deps.log.error({ err, game, gameId, function: name }, 'A game module failed');
      throw new RulesError(
        'INTERNAL_ERROR',
        `The rules of ${game} failed in ${name}(), so nothing was changed. The server's log has the cause.`,
        { game, function: name },
      );
    }
  }
}
