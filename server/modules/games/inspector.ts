import { and, eq, gt } from 'drizzle-orm';
import { playsIn } from '../../../shared/actions.ts';
import { AppError } from '../../../shared/errors.ts';
import type { GameInspection, InspectGameInput } from '../../../shared/schemas/games.ts';
import { MINUTE } from '../../../shared/time.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Actor } from '../../core/index.ts';
import { personOf } from '../../core/index.ts';
import type { Reader } from '../../db/database.ts';
import { viewGame } from './actions.ts';
import { RulesError } from './rules-error.ts';
import type { Services } from './services.ts';
import type { StoredGame } from './stored-game.ts';
import { summaryOf, toGameMove } from './views.ts';

/** Stepping through a replay, or watching live, is one look. */
const ONE_LOOK_MS = 15 * MINUTE;

type Replay = Pick<GameInspection, 'at' | 'state' | 'view' | 'problem'>;

/** Ends an audited transaction that turns out to need no entry. */
class AlreadyAudited extends Error {}

/** Ask before any route shows a seed, a replay or another's view. */
export function isPlaying(game: StoredGame, actor: Actor): boolean {
  return playsIn(game, personOf(actor));
}

export function requireNotPlaying(game: StoredGame, actor: Actor): void {
  if (!isPlaying(game, actor)) return;
  throw new AppError(
    'PERMISSION_DENIED',
    'You have a seat in this game, so you cannot inspect or end it while it runs.',
    { gameId: game.id },
  );
}

/** Shows staff a game's hidden state, and audits the look. */
export class GameInspector {
  constructor(private readonly deps: Services) {}

  async inspect(actor: Actor, input: InspectGameInput): Promise<GameInspection> {
    const { db, clock, gameStore } = this.deps;
    const game = await gameStore.get(input.gameId);
    const replay = await this.replay(actor, game, input.at);
    try {
      // Asked first without a lock, which spares most steps of a replay a write.
      await this.requireFirstLook(db.read, actor, game);
      await viewGame.run(this.deps, actor, game);
    } catch (error) {
      if (!(error instanceof AlreadyAudited)) throw error;
    }
    const log = await gameStore.log(game.id, 0, game.moveCount);
    return {
      ...summaryOf(game, clock.now()),
      ...replay,
      seed: game.seed,
      moves: log.map(toGameMove),
    };
  }

  /** The full state after `at` moves, for someone who is not playing. */
  private async replay(actor: Actor, game: StoredGame, at = game.moveCount): Promise<Replay> {
    requireNotPlaying(game, actor);
    if (at > game.moveCount)
      throw invalidInput('at', `must be at most ${game.moveCount}, the number of moves made`);
    const empty = { at, state: null, view: null, problem: null };
    if (game.seed === null) return empty;
    try {
      const { rules, state } = await this.deps.gameStates.replay(game, at);
      return { ...empty, state, view: rules.view(state, null) };
    } catch (error) {
      if (error instanceof RulesError) return { ...empty, problem: error.message };
      throw error;
    }
  }

  async requireFirstLook(from: Reader, actor: Actor, game: StoredGame): Promise<void> {
    if (actor.id === null) return;
    const { auditEntries } = this.deps.db.tables;
    const looks = await from
      .select({ seq: auditEntries.seq })
      .from(auditEntries)
      .where(
        and(
          eq(auditEntries.targetId, game.id),
          eq(auditEntries.actorId, actor.id),
          eq(auditEntries.action, 'game.view'),
          gt(auditEntries.createdAt, this.deps.clock.now() - ONE_LOOK_MS),
        ),
      )
      .limit(1);
    if (looks.length > 0) throw new AlreadyAudited();
  }
}
