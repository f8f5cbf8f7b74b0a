import { and, eq, inArray } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { Database } from '../../../db/database.ts';

/** Seeing as an opponent would show their hidden state. A lobby counts, since it can start at any time. */
export async function requireNoSharedGame(
  { read, tables }: Database,
  adminId: string,
  playerId: string,
): Promise<void> {
  const { games, gameSeats } = tables;
  const adminsGames = read
    .select({ id: games.id })
    .from(gameSeats)
    .innerJoin(games, eq(games.id, gameSeats.gameId))
    .where(and(eq(gameSeats.userId, adminId), inArray(games.status, ['waiting', 'running'])));
  const shared = await read
    .select({ seat: gameSeats.seat })
    .from(gameSeats)
    .where(and(eq(gameSeats.userId, playerId), inArray(gameSeats.gameId, adminsGames)))
    .limit(1);
  if (shared.length > 0)
    throw new AppError(
      'PERMISSION_DENIED',
      'You cannot see as a player while you are seated in a game with them.',
    );
}
