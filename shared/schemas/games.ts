import { z } from 'zod';
import { GAME_STATUSES } from '../vocabulary.ts';
import { id, pageInput, reason, time } from './common.ts';

const status = z.enum(GAME_STATUSES);
const seq = z.int().min(0);

export const gameInput = z.object({ gameId: id });
export const gameCodeInput = z.object({ code: z.string().min(1).max(64) });

export const createGameInput = z.object({
  game: z.string().min(1).max(64),
  /** `turnSeconds` and `bots`, and the game's own. */
  options: z.record(z.string(), z.unknown()).optional(),
});
export type CreateGameInput = z.infer<typeof createGameInput>;

export const gameRef = z.object({ id, code: z.string() });
export type GameRef = z.infer<typeof gameRef>;

/** `seq` is the one in the view that the move answers. */
export const moveInput = gameInput.extend({ seq, move: z.unknown() });
export type MoveInput = z.infer<typeof moveInput>;
export const moved = z.object({ seq });

export const gameKind = z.object({
  name: z.string(),
  title: z.string(),
  version: z.number(),
  players: z.object({ min: z.number(), max: z.number() }),
});
export type GameKind = z.infer<typeof gameKind>;

export const gameSeat = z.object({
  seat: z.number(),
  /** `null` for a bot. */
  userId: id.nullable(),
  username: z.string(),
  /** The player left or was banned: the seat makes timeout moves and earns no result. */
  forfeited: z.boolean(),
});
export type GameSeat = z.infer<typeof gameSeat>;

export const gameResult = z.object({
  winner: z.number().nullable(),
  scores: z.array(z.number()).optional(),
});

const gameFacts = gameRef.extend({
  game: z.string(),
  status,
  /** How many moves have been stored. */
  seq,
  /** Rises with every change, in the lobby too. Of two views, the higher one is the newer. */
  revision: seq,
  hostId: id,
  options: z.record(z.string(), z.unknown()),
  seats: z.array(gameSeat),
  /** The seat that must move, while the game runs. */
  turn: z.number().nullable(),
  turnEndsAt: time.nullable(),
  /** With `winnerForfeited`, the rules named a seat that was forfeited, so nobody has won or lost. */
  result: gameResult.extend({ winnerForfeited: z.literal(true).optional() }).nullable(),
  /** Why it was abandoned. */
  endReason: z.string().nullable(),
});

/** Also the data of the events `game:updated` and `game:ended`. */
export const gameView = gameFacts.extend({
  /** The viewer's seat; `null` for a spectator. */
  seat: z.number().nullable(),
  /** `null` before the start. */
  view: z.unknown(),
  legalMoves: z.array(z.unknown()),
  /** Why a game that has started has no `view`, such as rules that have changed since. */
  problem: z.string().optional(),
});
export type GameView = z.infer<typeof gameView>;

export const gameSummary = gameFacts.extend({
  phase: z.string().nullable(),
  round: z.number().nullable(),
  createdAt: time,
  startedAt: time.nullable(),
  endedAt: time.nullable(),
  /** The last human move; before the first, the start or the last change to the lobby. */
  idleSince: time,
  /** Running, with no human move for 10 minutes. */
  stuck: z.boolean(),
  /** Its rules hung, and are no longer run for it. */
  setAside: z.boolean(),
});
export type GameSummary = z.infer<typeof gameSummary>;

export const myGamesInput = pageInput.extend({ status: status.optional() });

export const listGamesInput = myGamesInput.extend({
  stuck: z.boolean().optional(),
  userId: id.optional(),
  code: z.string().max(64).optional(),
});
export type ListGamesInput = z.infer<typeof listGamesInput>;

export const inspectGameInput = gameInput.extend({ at: seq.optional() });
export type InspectGameInput = z.infer<typeof inspectGameInput>;

export const gameMove = z.object({
  /** The first move is 1. */
  seq,
  seat: z.number(),
  move: z.unknown(),
  by: z.enum(['player', 'bot', 'timeout']),
  createdAt: time,
});
export type GameMove = z.infer<typeof gameMove>;

export const gameInspection = gameSummary.extend({
  seed: z.string().nullable(),
  moves: z.array(gameMove),
  /** How many moves lie behind `state` and `view`: all of them unless `at` was given. */
  at: seq,
  state: z.unknown(),
  /** What a spectator saw. */
  view: z.unknown(),
  /** Why there is no `state`, such as rules that have changed since. */
  problem: z.string().nullable(),
});
export type GameInspection = z.infer<typeof gameInspection>;

export const endGameInput = gameInput.extend({
  reason,
  expected: z.object({ status }).partial().optional(),
});
