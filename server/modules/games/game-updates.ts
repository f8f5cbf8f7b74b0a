import { GAME_ENDED_EVENT, GAME_UPDATED_EVENT, gameRoom } from '../../../shared/protocol.ts';
import type { GameView } from '../../../shared/schemas/games.ts';
import { Hook } from '../../base/hook.ts';
import type { Transaction } from '../../db/database.ts';
import { RulesError } from './rules-error.ts';
import type { Needs } from './services.ts';
import { isOpen, type StoredGame, seatOf } from './stored-game.ts';
import { viewOf, viewWithoutState } from './views.ts';

/** What one seated user is told of a change; with no user, what spectators are. */
export interface Update {
  userId: string | null;
  view: GameView;
}

export function updatesOf(game: StoredGame, viewFor: (seat: number | null) => GameView): Update[] {
  const humans = game.seats.filter(({ userId }) => userId !== null);
  return [
    ...humans.map(({ userId, seat }) => ({ userId, view: viewFor(seat) })),
    { userId: null, view: viewFor(null) },
  ];
}

/** Shows a game to its players and spectators, when they ask and whenever it changes. */
export class GameUpdates {
  /** Hears of each change on this node after which the server must move at once. */
  readonly onDue = new Hook<[gameId: string]>();

  constructor(
    private readonly deps: Needs<
      'clock' | 'jobs' | 'roomEvents' | 'consoleUpdates' | 'gameStore' | 'gameStates'
    >,
  ) {}

  async view(userId: string, gameId: string): Promise<GameView> {
    const game = await this.deps.gameStore.get(gameId);
    const seat = seatOf(game, userId)?.seat ?? null;
    if (game.seed === null) return viewWithoutState(game, seat);
    try {
      return viewOf(game, await this.deps.gameStates.replay(game), seat);
    } catch (error) {
      // How a game ended is stored, and can be told without its rules.
      if (isOpen(game) || !(error instanceof RulesError)) throw error;
      return viewWithoutState(game, seat, error.message);
    }
  }

  /** For changes that must go through even when the game's module is broken. */
  sendAfterCommit(tx: Transaction, game: StoredGame): void {
    tx.afterCommit(() =>
      this.deps.jobs.run('announce a game', async () => this.send(game, await this.gather(game))),
    );
  }

  send(game: StoredGame, updates: Update[]): void {
    const { clock, roomEvents, consoleUpdates } = this.deps;
    const room = gameRoom(game.id);
    const events = isOpen(game) ? [GAME_UPDATED_EVENT] : [GAME_UPDATED_EVENT, GAME_ENDED_EVENT];
    for (const event of events) {
      for (const { userId, view: data } of updates) {
        if (userId === null) roomEvents.toRoom({ room, event, data }, ['visitor']);
        else roomEvents.toUser(userId, { room, event, data });
      }
    }
    consoleUpdates.trickle('games', 'stats');
    if (game.dueAt !== null && game.dueAt <= clock.now()) void this.onDue.run(game.id);
  }

  private async gather(game: StoredGame): Promise<Update[]> {
    if (game.seed === null) return updatesOf(game, (seat) => viewWithoutState(game, seat));
    try {
      const position = await this.deps.gameStates.replay(game);
      return updatesOf(game, (seat) => viewOf(game, position, seat));
    } catch (error) {
      if (!(error instanceof RulesError)) throw error;
      return updatesOf(game, (seat) => viewWithoutState(game, seat, error.message));
    }
  }
}
