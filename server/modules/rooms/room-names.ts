import { AppError } from '../../../shared/errors.ts';

export interface RoomName {
  kind: 'room' | 'game' | 'user';
  /** What follows the colon. */
  subject: string;
}

const ROOM = /^(room|game|user):([\p{L}\p{M}\p{Nd}_.-]{1,64})$/u;

export function parseRoom(room: string): RoomName {
  const [, kind, subject] = ROOM.exec(room) ?? [];
  if (subject !== undefined) return { kind: kind as RoomName['kind'], subject };
  throw new AppError(
    'INVALID_ROOM',
    'A room is room:<name>, game:<id> or user:<id>. A name has 1 to 64 letters, digits or _ . -',
  );
}

export function roomNotFound(room: string): AppError {
  return new AppError('ROOM_NOT_FOUND', `There is no room named ${room}.`, { room });
}

export function deniedIn(room: string, message: string): AppError {
  return new AppError('PERMISSION_DENIED', message, { room });
}
