import { and, eq, lte, not, sql } from 'drizzle-orm';
import type { Page } from '../../../shared/schemas/common.ts';
import type { GameRef, GameSummary, ListGamesInput } from '../../../shared/schemas/games.ts';
import { normalizeCode } from '../../base/codes.ts';
import { equalsIfGiven, readPage } from '../../db/paging.ts';
import type { Needs } from './services.ts';
import { toGameRef } from './stored-game.ts';
import { STUCK_AFTER_MS, summaryOf } from './views.ts';

/** Finds games. It runs no rules and shows nothing hidden. */
export class GameList {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'gameStore'>) {}

  async find(code: string): Promise<GameRef> {
    return toGameRef(await this.deps.gameStore.byCode(code));
  }

  async list(input: ListGamesInput): Promise<Page<GameSummary>> {
    const { clock, gameStore } = this.deps;
    const now = clock.now();
    const page = await this.pageOfIds(input, now);
    const stored = await gameStore.many(page.items.map(({ id }) => id));
    return { ...page, items: stored.map((game) => summaryOf(game, now)) };
  }

  private pageOfIds(input: ListGamesInput, now: number): Promise<Page<{ id: string }>> {
    const { scan, tables } = this.deps.db;
    const { games, gameSeats } = tables;
    const isStuck = sql`(${eq(games.status, 'running')} and ${lte(games.idleSince, now - STUCK_AFTER_MS)})`;
    const where = and(
      equalsIfGiven(games.status, input.status),
      equalsIfGiven(games.code, input.code ? normalizeCode(input.code) : undefined),
      input.stuck === true ? isStuck : undefined,
      input.stuck === false ? not(isStuck) : undefined,
    );
    if (input.userId === undefined) {
      return readPage(scan, input, {
        select: () =>
          scan.select({ id: games.id, createdAt: games.createdAt }).from(games).$dynamic(),
        where,
        orderBy: [games.createdAt, games.id],
        keyOf: ({ createdAt, id }) => [createdAt, id],
      });
    }
    // Ids sort by age, so the index of a user's seats is already in order.
    return readPage(scan, input, {
      select: () =>
        scan
          .select({ id: gameSeats.gameId })
          .from(gameSeats)
          .innerJoin(games, eq(games.id, gameSeats.gameId))
          .$dynamic(),
      countFrom: where
        ? undefined
        : () => scan.select({ id: gameSeats.gameId }).from(gameSeats).$dynamic(),
      where: and(eq(gameSeats.userId, input.userId), where),
      orderBy: [gameSeats.gameId],
      keyOf: ({ id }) => [id],
    });
  }
}
