import { AppError } from '../../../shared/errors.ts';
import type { GameRef, GameSeat } from '../../../shared/schemas/games.ts';
import { SECOND } from '../../../shared/time.ts';
import type { Row } from '../../db/schema.ts';

export type GameRow = Row<'games'>;

/** One game being played, as it is stored. The rules that it follows are a `Game`. */
export interface StoredGame extends GameRow {
  seats: GameSeat[];
}

export function noSuchGame(by: 'id' | 'code'): AppError {
  return new AppError('NOT_FOUND', `There is no game with this ${by}.`);
}

export function toGameRef({ id, code }: StoredGame): GameRef {
  return { id, code };
}

export function isOpen({ status }: StoredGame): boolean {
  return status === 'waiting' || status === 'running';
}

export function wrongStatus({ status }: StoredGame): AppError {
  const messages = {
    waiting: 'This game has not started.',
    running: 'This game has already started.',
    completed: 'This game is over.',
    abandoned: 'This game was abandoned.',
  };
  return new AppError('CONFLICT', messages[status], { status });
}

export function seatOf(game: StoredGame, userId: string | null): GameSeat | undefined {
  return userId === null ? undefined : game.seats.find((seat) => seat.userId === userId);
}

export function isPlayedByHuman(seat: GameSeat | undefined): seat is GameSeat & { userId: string } {
  return seat !== undefined && seat.userId !== null && !seat.forfeited;
}

export function botName(seat: number): string {
  return `Bot ${seat + 1}`;
}

/** When the server moves for the seat whose turn begins `now`. */
export function turnDueAt(game: StoredGame, turn: number, now: number): number | null {
  if (!isPlayedByHuman(game.seats[turn])) return now;
  const { turnSeconds } = game.options;
  return typeof turnSeconds === 'number' ? now + turnSeconds * SECOND : null;
}

/** In `failures`: its rules hung, and are never run for it again. */
const SET_ASIDE = -1;

export function isSetAside({ failures }: StoredGame): boolean {
  return failures === SET_ASIDE;
}

/** A lobby keeps its deadline, since closing it runs no rules. */
export function setAside(game: StoredGame): StoredGame {
  return { ...game, failures: SET_ASIDE, dueAt: game.status === 'waiting' ? game.dueAt : null };
}

export function abandoned(game: StoredGame, endReason: string, now: number): StoredGame {
  return { ...game, status: 'abandoned', endReason, endedAt: now, turn: null, dueAt: null };
}
