import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, eq, lte } from 'drizzle-orm';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import type { Lifecycle } from '../../core/index.ts';
import { LOBBY_IDLE_MINUTES } from './lobbies.ts';
import { RulesError } from './rules-error.ts';
import type { Needs } from './services.ts';
import { abandoned, type StoredGame } from './stored-game.ts';

const POLL_MS = SECOND / 2;
const GAMES_A_POLL = 500;
const FIRST_RETRY_MS = 5 * SECOND;
const LONGEST_RETRY_MS = 5 * MINUTE;

/**
 * Does what `dueAt` asks: a bot's move, a timeout, or closing an idle lobby. Every node tries,
 * and the game's revision lets one succeed.
 */
export class GameTimers implements Lifecycle {
  private stopped = false;

  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'gameStore' | 'gameUpdates' | 'moves'>,
  ) {}

  start(): void {
    const { jobs, gameUpdates } = this.deps;
    jobs.every('run game timers', POLL_MS, () => this.poll());
    gameUpdates.onDue.add((gameId) => void this.attend(gameId));
  }

  async stop(): Promise<void> {
    this.stopped = true;
  }

  private async poll(): Promise<void> {
    const { db, clock } = this.deps;
    const { games } = db.tables;
    const due = await db.read
      .select({ id: games.id })
      .from(games)
      .where(lte(games.dueAt, clock.now()))
      .orderBy(asc(games.dueAt))
      .limit(GAMES_A_POLL);
    for (const { id } of due) await this.attend(id);
  }

  private attend(gameId: string): Promise<void> {
    const { clock, jobs, gameStore } = this.deps;
    return jobs.run('run a game timer', async () => {
      // Sockets are served between one bot's move and the next.
      await nextTurn();
      if (this.stopped) return;
      const game = await gameStore.get(gameId);
      if (game.dueAt === null || game.dueAt > clock.now()) return;
      if (game.status === 'waiting') await this.closeLobby(game);
      else if (game.turn !== null) await this.moveFor(game, game.turn);
    });
  }

  private closeLobby({ id, revision }: StoredGame): Promise<void> {
    const { db, clock, gameStore, gameUpdates } = this.deps;
    return db.write(async (tx) => {
      const lobby = await gameStore.lock(tx, id);
      if (lobby.revision !== revision) return;
      const reason = `The lobby was idle for ${LOBBY_IDLE_MINUTES} minutes.`;
      const closed = await gameStore.save(tx, abandoned(lobby, reason, clock.now()));
      gameUpdates.sendAfterCommit(tx, closed);
    });
  }

  private async moveFor(game: StoredGame, seat: number): Promise<void> {
    try {
      await this.deps.moves.byServer(game, seat);
    } catch (error) {
      await this.postpone(game);
      if (!(error instanceof RulesError)) throw error;
    }
  }

  private async postpone({ id, revision, failures }: StoredGame): Promise<void> {
    const { db, clock } = this.deps;
    const { games } = db.tables;
    const dueAt = clock.now() + Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
    await db.write(async (tx) =>
      tx
        .update(games)
        .set({ dueAt, failures: failures + 1 })
        .where(and(eq(games.id, id), eq(games.revision, revision))),
    );
  }
}
