import type { ErrorCode, ErrorDetails } from './errors.ts';

/** A client's own tag on a frame, repeated in the answer. */
export type FrameId = string | number;

export type ClientFrame =
  | { type: 'hello'; token: string; deviceId?: string }
  | { type: 'call'; id: FrameId; procedure: string; input?: unknown }
  | { type: 'ping'; id?: FrameId };

export interface Sender {
  userId: string;
  username: string;
}

export interface EventFrame {
  type: 'event';
  room: string;
  event: string;
  data: unknown;
  from: Sender | null;
}

export interface ErrorFrame {
  type: 'error';
  id?: FrameId;
  code: ErrorCode;
  message: string;
  retryAfter?: number;
  details?: ErrorDetails;
}

export interface WelcomeFrame {
  type: 'welcome';
  connectionId: string;
  userId: string;
  pass: string;
}

export type ServerFrame =
  | WelcomeFrame
  | EventFrame
  | ErrorFrame
  | { type: 'result'; id: FrameId; data: unknown }
  | { type: 'pass'; pass: string }
  | { type: 'pong'; id?: FrameId };

export function userRoom(userId: string): string {
  return `user:${userId}`;
}

/** Console tabs open `/ws?console=1` with their cookie, and hear this room without subscribing. */
export const CONSOLE_ROOM = 'console:live';

/** Its data is `{ routers }`: the routers whose queries may now answer differently. */
export const CONSOLE_CHANGED_EVENT = 'console:changed';
