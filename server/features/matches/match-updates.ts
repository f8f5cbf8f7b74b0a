import { GAME_ENDED_EVENT, GAME_UPDATED_EVENT, gameRoom } from '../../../shared/protocol.ts';
import type { GameView } from '../../../shared/schemas/games.ts';
import type { Transaction } from '../../db/database.ts';
import type { Needs } from '../services.ts';
import { isOpen, type Match, seatOf } from './match.ts';
import { RulesError } from './rules.ts';
import { viewOf, viewWithoutState } from './views.ts';

/** What one seated user is told of a change; with no user, what spectators are. */
export interface Update {
  userId: string | null;
  view: GameView;
}

export function updatesOf(match: Match, viewFor: (seat: number | null) => GameView): Update[] {
  const humans = match.seats.filter(({ userId }) => userId !== null);
  return [
    ...humans.map(({ userId, seat }) => ({ userId, view: viewFor(seat) })),
    { userId: null, view: viewFor(null) },
  ];
}

/** Shows a game to its players and spectators, when they ask and whenever it changes. */
export class MatchUpdates {
  private wake: (gameId: string) => void = () => {};

  constructor(
    private readonly deps: Needs<
      'clock' | 'jobs' | 'roomEvents' | 'consoleUpdates' | 'matchStore' | 'matchStates'
    >,
  ) {}

  /** `wake` hears of each change on this node after which the server must move at once. */
  onDue(wake: (gameId: string) => void): void {
    this.wake = wake;
  }

  async view(userId: string, gameId: string): Promise<GameView> {
    const match = await this.deps.matchStore.get(gameId);
    const seat = seatOf(match, userId)?.seat ?? null;
    if (match.seed === null) return viewWithoutState(match, seat);
    try {
      return viewOf(match, await this.deps.matchStates.replay(match), seat);
    } catch (error) {
      // How a game ended is stored, and can be told without its rules.
      if (isOpen(match) || !(error instanceof RulesError)) throw error;
      return viewWithoutState(match, seat, error.message);
    }
  }

  /** For changes that must go through even when the game's module is broken. */
  sendAfterCommit(tx: Transaction, match: Match): void {
    tx.afterCommit(() =>
      this.deps.jobs.run('announce a game', async () => this.send(match, await this.gather(match))),
    );
  }

  send(match: Match, updates: Update[]): void {
    const { clock, roomEvents, consoleUpdates } = this.deps;
    const room = gameRoom(match.id);
    const events = isOpen(match) ? [GAME_UPDATED_EVENT] : [GAME_UPDATED_EVENT, GAME_ENDED_EVENT];
    for (const event of events) {
      for (const { userId, view: data } of updates) {
        if (userId === null) roomEvents.toRoom({ room, event, data }, ['visitor']);
        else roomEvents.toUser(userId, { room, event, data });
      }
    }
    consoleUpdates.trickle('games', 'stats');
    if (match.dueAt !== null && match.dueAt <= clock.now()) this.wake(match.id);
  }

  private async gather(match: Match): Promise<Update[]> {
    if (match.seed === null) return updatesOf(match, (seat) => viewWithoutState(match, seat));
    try {
      const position = await this.deps.matchStates.replay(match);
      return updatesOf(match, (seat) => viewOf(match, position, seat));
    } catch (error) {
      if (!(error instanceof RulesError)) throw error;
      return updatesOf(match, (seat) => viewWithoutState(match, seat, error.message));
    }
  }
}
