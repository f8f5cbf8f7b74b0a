import type { GameResult } from '../../../shared/game.ts';
import type { GameStatus } from '../../../shared/vocabulary.ts';
import type { Kit } from './kit.ts';

export function gameTables({ table, index, uniqueIndex, text, integer, flag, json, serial }: Kit) {
  const games = table(
    'games',
    {
      id: text().primaryKey(),
      code: text().notNull(),
      game: text().notNull(),
      rulesVersion: integer().notNull(),
      options: json().$type<Record<string, unknown>>().notNull(),
      hostId: text().notNull(),
      status: text().$type<GameStatus>().notNull(),
      /** Drawn at the start, so nobody can learn it in the lobby. */
      seed: text(),
      moveCount: integer().notNull().default(0),
      /** Raised by every change, moves included. A write that read an older one is refused. */
      revision: integer().notNull().default(0),
      /** How often in a row the server has failed to make the move that is due; -1 once set aside. */
      failures: integer().notNull().default(0),
      turn: integer(),
      /** When the server must next act: a bot's move, a timeout, or closing an idle lobby. */
      dueAt: integer(),
      phase: text(),
      round: integer(),
      result: json().$type<GameResult>(),
      endReason: text(),
      createdAt: integer().notNull(),
      startedAt: integer(),
      endedAt: integer(),
      idleSince: integer().notNull(),
    },
    (t) => [
      uniqueIndex('games_code').on(t.code),
      index('games_time').on(t.createdAt, t.id),
      index('games_status').on(t.status, t.createdAt, t.id),
      index('games_started').on(t.startedAt),
      index('games_ended').on(t.status, t.endedAt),
      index('games_due').on(t.dueAt),
    ],
  );

  const gameSeats = table(
    'game_seats',
    {
      gameId: text().notNull(),
      seat: integer().notNull(),
      /** `null` for a bot. */
      userId: text(),
      forfeited: flag().notNull().default(false),
      /** A human plays it and the game is not over: spares a search through all of a user's games. */
      active: flag().notNull().default(false),
    },
    (t) => [
      uniqueIndex('game_seats_seat').on(t.gameId, t.seat),
      uniqueIndex('game_seats_user').on(t.userId, t.gameId),
      index('game_seats_active').on(t.userId, t.active),
    ],
  );

  const gameMoves = table(
    'game_moves',
    {
      /** Counts the moves of all games, so the moves in a span of time are a subtraction. */
      seq: serial(),
      gameId: text().notNull(),
      /** Its place in its own game, from 1. */
      position: integer().notNull(),
      seat: integer().notNull(),
      move: json().$type<unknown>(),
      by: text().$type<'player' | 'bot' | 'timeout'>().notNull(),
      createdAt: integer().notNull(),
    },
    (t) => [
      uniqueIndex('game_moves_position').on(t.gameId, t.position),
      index('game_moves_time').on(t.createdAt),
    ],
  );

  return { games, gameSeats, gameMoves };
}
