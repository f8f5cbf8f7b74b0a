/** Every error code, with the HTTP status that it travels under. */
export const HTTP_STATUS = {
  /** `details.issues` lists each `{ path, message }`. A body over the limit has status 413. */
  INVALID_INPUT: 400,
  /** The room's name is malformed. */
  INVALID_ROOM: 400,
  /** The invite is unknown, used up, expired or revoked. */
  INVITE_INVALID: 400,
  /** It is another seat's turn, or the rules forbid the move. */
  ILLEGAL_MOVE: 400,
  /** A rule blocks the name. */
  NAME_REFUSED: 400,
  /** A message was binary, or was not a JSON object. */
  PROTOCOL_ERROR: 400,
  /** No token came. */
  AUTH_REQUIRED: 401,
  /** The name, password or link is wrong, or the token is invalid or expired. */
  AUTH_FAILED: 401,
  /** The login has ended. A login that a ban ended gets this once the ban is over. */
  SESSION_REVOKED: 401,
  /** A TOTP code is needed. */
  MFA_REQUIRED: 401,
  /** The caller may not do this. */
  PERMISSION_DENIED: 403,
  /** The console's cookie came from another origin. */
  CSRF_BLOCKED: 403,
  /**
   * `details` is `{ id, reason, createdAt, expiresAt, appealToken }`. A permanent ban has
   * `expiresAt: null` and no `retryAfter`.
   */
  USER_BANNED: 403,
  /** The player is muted, and `details.appealToken` lets them appeal. */
  USER_MUTED: 403,
  /**
   * A rule or the shield stopped the line. `message` is for the player, and `details.category`
   * names the cause, such as `slur`, `link` or `shield`.
   */
  MESSAGE_BLOCKED: 403,
  /** Staff closed the socket, for `details.reason`. The login stays good. */
  KICKED: 403,
  /** The address is banned. A timed ban has `retryAfter`. */
  CONNECTION_REJECTED: 403,
  /** The relay endpoint is disabled, or its owner is banned. */
  ENDPOINT_DISABLED: 403,
  /** Signing up needs an invite. */
  INVITE_REQUIRED: 403,
  /** Staff have forced a reset, so the old password no longer works. */
  PASSWORD_RESET_REQUIRED: 403,
  /** There is no such thing, or the caller may not know of it. */
  NOT_FOUND: 404,
  /** There is no such room. */
  ROOM_NOT_FOUND: 404,
  /** There is no such relay endpoint. */
  ENDPOINT_NOT_FOUND: 404,
  /** A ban is in force already. */
  ALREADY_BANNED: 409,
  /** No ban is in force. */
  NOT_BANNED: 409,
  /** The last admin cannot be demoted. */
  LAST_ADMIN: 409,
  /** `details.field` says whether it is the name or the email. */
  NAME_TAKEN: 409,
  /** `seq` is not the game's. Read the view again. */
  STALE_MOVE: 409,
  /**
   * The present state does not allow it. After an `expected` that no longer holds, `details` is
   * `{ changed, expected, current }`.
   */
  CONFLICT: 409,
  /** `details.limit` names the limit. */
  RATE_LIMIT_EXCEEDED: 429,
  /** Too many sign-ins have failed. */
  ACCOUNT_LOCKED: 429,
  /** A newer socket took this one's place. */
  CONCURRENT_LIMIT_EXCEEDED: 429,
  /** The user is in too many rooms. */
  SUBSCRIPTION_LIMIT_EXCEEDED: 429,
  /** The client was not reading. One that is far behind may see only a drop. */
  SLOW_CONSUMER: 429,
  /** The cause is in the server's log only. */
  INTERNAL_ERROR: 500,
  /** The server cannot reach its database, cannot check the login or the ban, or is full. */
  UNAVAILABLE: 503,
  /** The server is stopping. */
  SERVER_RESTARTING: 503,
} as const;

export type ErrorCode = keyof typeof HTTP_STATUS;

/** The errors that can end a socket, with the WebSocket close code of each. */
export const CLOSE_CODES = {
  USER_BANNED: 1008,
  CONNECTION_REJECTED: 1008,
  SERVER_RESTARTING: 1012,
  RATE_LIMIT_EXCEEDED: 4001,
  SLOW_CONSUMER: 4002,
  UNAVAILABLE: 4003,
  AUTH_REQUIRED: 4500,
  AUTH_FAILED: 4501,
  SESSION_REVOKED: 4502,
  CONCURRENT_LIMIT_EXCEEDED: 4503,
  KICKED: 4504,
  ENDPOINT_DISABLED: 4505,
  ENDPOINT_NOT_FOUND: 4506,
  PROTOCOL_ERROR: 4507,
} as const satisfies Partial<Record<ErrorCode, number>>;

export type CloseReason = keyof typeof CLOSE_CODES;

export function isCloseReason(code: string): code is CloseReason {
  return Object.hasOwn(CLOSE_CODES, code);
}

export type ErrorDetails = Record<string, unknown>;

/** A refusal that is safe to show to a client as it is. */
export class AppError extends Error {
  readonly code: ErrorCode;
  readonly details: ErrorDetails | undefined;
  /** Seconds after which the same request may succeed. */
  readonly retryAfter: number | undefined;

  constructor(code: ErrorCode, message: string, details?: ErrorDetails, retryAfter?: number) {
    super(message);
    this.name = 'AppError';
    this.code = code;
    this.details = details;
    this.retryAfter = retryAfter;
  }
}
