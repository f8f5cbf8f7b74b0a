import { z } from 'zod';
import { REGISTRATION_MODES } from '../vocabulary.ts';
import { reason } from './common.ts';
import { DEFAULT_PRESETS, presets } from './sanctions.ts';

const limit = z.int().min(1).max(1_000_000);

const limits = z.strictObject({
  /** Attempts to connect in a minute. Twice as many start an automatic ban of 5 minutes. */
  connectsPerAddress: limit,
  /** Connections in a minute. */
  connectsPerUser: limit,
  /** Open sockets. A further one gets in, and the oldest is closed. */
  socketsPerUser: limit,
  /** Subscriptions over all of a user's sockets, not counting their own room. */
  roomsPerUser: limit,
  /** Frames on one socket, WebSocket pings included. */
  framesPerSecond: limit,
  /**
   * What one user may send into rooms and relays through one node, while a listener is behind. It
   * counts messages as they go out, which may be more than came in.
   */
  publishBytesPerSecond: z
    .int()
    .min(1024)
    .max(2 ** 30),
  /** Wrong passwords in a minute. */
  failedSignInsPerAddress: limit,
  /** New accounts in an hour. */
  signUpsPerAddress: limit,
  /** Reports in an hour. */
  reportsPerUser: limit,
  /** Lines of chat in a minute. */
  chatsPerUser: limit,
});

export const settings = z.strictObject({
  /** It is `open`, `invite` or `closed`. */
  registration: z.enum(REGISTRATION_MODES),
  /**
   * The limits on each user and address. A limit's window opens with the first thing that it
   * counts.
   */
  limits,
  /**
   * A staff login that was made without a TOTP code then acts as a player. Its staff calls get
   * `MFA_REQUIRED`, and the console offers nothing but enrolment.
   */
  requireStaffTotp: z.boolean(),
  /** How long security events, sign-in attempts and settled webhook deliveries are kept. */
  retentionDays: z.int().min(1).max(3650),
  /**
   * How long a game is kept after its end, or `null` for ever. Its players keep their counts. A
   * game stays if a report or an audit entry cites it, and while one of its players is banned,
   * muted or in an open case.
   */
  gameRetentionDays: z.int().min(1).max(3650).nullable(),
  /**
   * How long a guest is kept after they last signed in, refreshed a token or had a socket, or
   * `null` for ever. The least is 30, which is how long a login lasts. Their name is then free, and
   * their device secret makes a new guest. A guest stays who has a live login, a win, a seat in a
   * kept game, kept chat, a room or an endpoint. So does one who appears in a sanction, a note, a
   * case, a report, evidence or the audit log, or who shares a device, an address or an invite with
   * an account that is banned, muted or in an open case.
   */
  guestRetentionDays: z.int().min(30).max(3650).nullable(),
  /** How long chat is kept for reports and searches, at most 720. */
  chatRetentionHours: z.int().min(1).max(720),
  /**
   * The reasons and durations that the console offers, as
   * `{ reasons: [{ sanction, reason, durationSeconds? }], durations }`.
   */
  presets,
  /**
   * Addresses or ranges that skip automatic bans and every limit per address. Their players do not
   * share one line for calls, which suits a campus.
   */
  exemptAddresses: z.array(z.string().trim().max(64)).max(1000),
});
export type Settings = z.infer<typeof settings>;

const someSettings = settings.extend({ limits: limits.partial() }).partial();

export const updateSettingsInput = someSettings
  .extend({ reason, expected: someSettings })
  .partial();
export type UpdateSettingsInput = z.infer<typeof updateSettingsInput>;

export const DEFAULT_SETTINGS: Settings = {
  registration: 'open',
  limits: {
    connectsPerAddress: 10,
    connectsPerUser: 5,
    socketsPerUser: 3,
    roomsPerUser: 50,
    framesPerSecond: 120,
    publishBytesPerSecond: 256 * 1024,
    failedSignInsPerAddress: 20,
    signUpsPerAddress: 60,
    reportsPerUser: 10,
    chatsPerUser: 300,
  },
  requireStaffTotp: false,
  retentionDays: 30,
  gameRetentionDays: null,
  guestRetentionDays: null,
  chatRetentionHours: 1,
  presets: DEFAULT_PRESETS,
  exemptAddresses: [],
};
