import { AppError } from '../../../shared/errors.ts';
import type { GameRef, GameSeat } from '../../../shared/schemas/games.ts';
import { SECOND } from '../../../shared/time.ts';
import type { Row } from '../../db/schema.ts';

export type GameRow = Row<'games'>;

/** One game being played, as it is stored. The rules that it follows are a `Game`. */
export interface Match extends GameRow {
  seats: GameSeat[];
}

export function noSuchGame(by: 'id' | 'code'): AppError {
  return new AppError('NOT_FOUND', `There is no game with this ${by}.`);
}

export function toGameRef({ id, code }: Match): GameRef {
  return { id, code };
}

export function isOpen({ status }: Match): boolean {
  return status === 'waiting' || status === 'running';
}

export function wrongStatus({ status }: Match): AppError {
  const messages = {
    waiting: 'This game has not started.',
    running: 'This game has already started.',
    completed: 'This game is over.',
    abandoned: 'This game was abandoned.',
  };
  return new AppError('CONFLICT', messages[status], { status });
}

export function seatOf(match: Match, userId: string | null): GameSeat | undefined {
  return userId === null ? undefined : match.seats.find((seat) => seat.userId === userId);
}

export function isPlayedByHuman(seat: GameSeat | undefined): seat is GameSeat & { userId: string } {
  return seat !== undefined && seat.userId !== null && !seat.forfeited;
}

export function botName(seat: number): string {
  return `Bot ${seat + 1}`;
}

/** When the server moves for the seat whose turn begins `now`. */
export function turnDueAt(match: Match, turn: number, now: number): number | null {
  if (!isPlayedByHuman(match.seats[turn])) return now;
  const { turnSeconds } = match.options;
  return typeof turnSeconds === 'number' ? now + turnSeconds * SECOND : null;
}

export function abandoned(match: Match, endReason: string, now: number): Match {
  return { ...match, status: 'abandoned', endReason, endedAt: now, turn: null, dueAt: null };
}
