import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, eq, lte } from 'drizzle-orm';
import { MINUTE, SECOND } from '../../../shared/time.ts';
import type { Lifecycle } from '../module.ts';
import type { Needs } from '../services.ts';
import { LOBBY_IDLE_MINUTES } from './lobbies.ts';
import { abandoned, type Match } from './match.ts';
import { RulesError } from './rules.ts';

const POLL_MS = SECOND / 2;
const GAMES_A_POLL = 500;
const FIRST_RETRY_MS = 5 * SECOND;
const LONGEST_RETRY_MS = 5 * MINUTE;

/**
 * Does what `dueAt` asks: a bot's move, a timeout, or closing an idle lobby. Every node tries,
 * and the game's revision lets one succeed.
 */
export class MatchTimers implements Lifecycle {
  private stopped = false;

  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'matchStore' | 'matchUpdates' | 'moves'>,
  ) {}

  start(): void {
    const { jobs, matchUpdates } = this.deps;
    jobs.every('run game timers', POLL_MS, () => this.poll());
    matchUpdates.onDue((gameId) => void this.attend(gameId));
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
    const { clock, jobs, matchStore } = this.deps;
    return jobs.run('run a game timer', async () => {
      // Sockets are served between one bot's move and the next.
      await nextTurn();
      if (this.stopped) return;
      const match = await matchStore.get(gameId);
      if (match.dueAt === null || match.dueAt > clock.now()) return;
      if (match.status === 'waiting') await this.closeLobby(match);
      else if (match.turn !== null) await this.moveFor(match, match.turn);
    });
  }

  private closeLobby({ id, revision }: Match): Promise<void> {
    const { db, clock, matchStore, matchUpdates } = this.deps;
    return db.write(async (tx) => {
      const lobby = await matchStore.lock(tx, id);
      if (lobby.revision !== revision) return;
      const reason = `The lobby was idle for ${LOBBY_IDLE_MINUTES} minutes.`;
      const closed = await matchStore.save(tx, abandoned(lobby, reason, clock.now()));
      matchUpdates.sendAfterCommit(tx, closed);
    });
  }

  private async moveFor(match: Match, seat: number): Promise<void> {
    try {
      await this.deps.moves.byServer(match, seat);
    } catch (error) {
      await this.postpone(match);
      if (!(error instanceof RulesError)) throw error;
    }
  }

  private async postpone({ id, revision, failures }: Match): Promise<void> {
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
