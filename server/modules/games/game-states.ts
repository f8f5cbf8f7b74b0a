import { setImmediate as nextTurn } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { Rules } from './rules.ts';
import type { Needs } from './services.ts';
import type { StoredGame } from './stored-game.ts';

/** A game's state after `at` moves. States are frozen, so they are shared and never copied. */
interface Snapshot {
  at: number;
  state: unknown;
}

/** A started game's state, with the rules that can read it. */
export interface Position {
  rules: Rules;
  state: unknown;
}

const CACHED_GAMES = 5000;
/** Few, since a game that is over is looked at for a moment and then hardly again. */
const CACHED_ENDED_GAMES = 100;
/** More than the newest, for a reader whose row a move has just overtaken. */
const SNAPSHOTS_A_GAME = 2;
const MOVES_A_STEP = 100;

/** Turns seed and log into state. A log only grows, so a snapshot can be behind but never wrong. */
export class GameStates {
  private readonly cache = new LRUCache<string, Snapshot[]>({ max: CACHED_GAMES });
  private readonly ended = new LRUCache<string, true>({
    max: CACHED_ENDED_GAMES,
    dispose: (_, gameId) => this.cache.delete(gameId),
  });

  constructor(private readonly deps: Needs<'gameCatalog' | 'gameStore'>) {}

  /** The state after `at` moves. It holds every secret of the game. Throws `RulesError`. */
  async replay(game: StoredGame, at = game.moveCount): Promise<Position> {
    const { gameCatalog, gameStore } = this.deps;
    const rules = gameCatalog.rulesOf(game);
    if (game.endedAt !== null) this.ended.set(game.id, true);
    const known = this.cache.get(game.id)?.find((snapshot) => snapshot.at <= at);
    if (known?.at === at) return { rules, state: known.state };

    let { at: reached, state } = known ?? { at: 0, state: rules.setup() };
    while (reached < at) {
      const upTo = Math.min(at, reached + MOVES_A_STEP);
      const moves = await gameStore.log(game.id, reached, upTo);
      if (moves.length !== upTo - reached) throw new Error(`The log of ${game.id} has a gap`);
      const before = state;
      state = rules.together(() =>
        moves.reduce(
          (last, { position, seat, move }) => rules.apply(last, position, seat, move),
          before,
        ),
      );
      reached = upTo;
      if (reached < at) await nextTurn();
    }
    this.remember(game.id, at, state);
    return { rules, state };
  }

  /** Only for a state whose moves are all committed. */
  remember(gameId: string, at: number, state: unknown): void {
    const snapshots = this.cache.get(gameId) ?? [];
    if (at > (snapshots[0]?.at ?? -1))
      this.cache.set(gameId, [{ at, state }, ...snapshots].slice(0, SNAPSHOTS_A_GAME));
  }
}
