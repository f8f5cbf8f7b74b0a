import { sql } from 'drizzle-orm';
import { MIN_GAMES_TO_RANK } from '../../../shared/limits.ts';
import type { Role } from '../../../shared/permissions.ts';
import type { Kit } from './kit.ts';

export type LoginKind = 'game' | 'console' | 'impersonation';
export type RevocationCause = 'sign_out' | 'ban' | 'password' | 'erasure';
export type LinkPurpose = 'setup' | 'reset' | 'forgot' | 'verify';
export type SignInOutcome =
  | 'success'
  | 'unknown_user'
  | 'wrong_password'
  | 'wrong_totp'
  | 'wrong_token'
  | 'totp_required'
  | 'locked'
  | 'banned'
  | 'reset_required'
  | 'not_staff'
  | 'rate_limited';

export function accountTables({ table, index, uniqueIndex, text, integer, flag, serial }: Kit) {
  const users = table(
    'users',
    {
      /** Orders lists and keys the search index. */
      seq: serial(),
      id: text().notNull(),
      username: text().notNull(),
      usernameKey: text().notNull(),
      email: text(),
      emailKey: text(),
      /** The same for all spellings that reach one mailbox. */
      mailboxKey: text(),
      emailVerified: flag().notNull().default(false),
      passwordHash: text(),
      /** Kept after an upgrade, so that the old secret is refused and makes no new account. */
      guestHash: text(),
      externalId: text(),
      mustResetPassword: flag().notNull().default(false),
      role: text().$type<Role>().notNull(),
      /** Only a moderator has one. */
      profileId: text(),
      /** From `sanctions`, so that reading a login tells whether to look there. */
      mutedUntil: integer().notNull().default(0),
      hasNotices: flag().notNull().default(false),
      /** The `endsAt` of the latest ban. Only lists read it: whether to let someone in is asked of `bans`. */
      bannedUntil: integer().notNull().default(0),
      inviteId: text(),
      importId: text(),
      /** An imported account's own date, where that is too recent to be its `createdAt`. It is only shown. */
      signedUpElsewhereAt: integer(),
      gamesPlayed: integer().notNull().default(0),
      gamesWon: integer().notNull().default(0),
      createdAt: integer().notNull(),
      lastSeenAt: integer(),
      erasedAt: integer(),
    },
    (t) => [
      uniqueIndex('users_id').on(t.id),
      uniqueIndex('users_username').on(t.usernameKey),
      uniqueIndex('users_email').on(t.emailKey),
      index('users_mailbox').on(t.mailboxKey).where(sql`mailbox_key is not null`),
      index('users_without_mailbox')
        .on(t.seq)
        .where(sql`email is not null and mailbox_key is null`),
      uniqueIndex('users_guest').on(t.guestHash).where(sql`guest_hash is not null`),
      uniqueIndex('users_external').on(t.externalId).where(sql`external_id is not null`),
      index('users_role').on(t.role, t.seq),
      index('users_invite').on(t.inviteId, t.seq).where(sql`invite_id is not null`),
      index('users_import').on(t.importId, t.seq).where(sql`import_id is not null`),
      index('users_erased').on(t.seq).where(sql`erased_at is not null`),
      // With all that a search tests, so that counting banned players reads no rows.
      index('users_banned')
        .on(t.seq, t.bannedUntil, t.erasedAt, t.usernameKey, t.emailKey)
        .where(sql`banned_until > 0`),
      index('users_muted').on(t.seq, t.mutedUntil).where(sql`muted_until > 0`),
      index('users_created').on(t.createdAt),
      index('users_last_seen').on(t.lastSeenAt),
      index('users_ranking')
        .on(sql`games_won desc`, t.gamesPlayed, t.seq)
        .where(sql.raw(`games_played >= ${MIN_GAMES_TO_RANK}`)),
    ],
  );

  const logins = table(
    'logins',
    {
      id: text().primaryKey(),
      userId: text().notNull(),
      kind: text().$type<LoginKind>().notNull(),
      /** The highest role that this login may act as: a later promotion does not raise it. */
      grantedRole: text().$type<Role>().notNull(),
      createdAt: integer().notNull(),
      expiresAt: integer().notNull(),
      /** Whether it was made, or confirmed, with a TOTP code. */
      secondFactor: flag().notNull().default(false),
      /** For an impersonation, the admin's own login. */
      parentLoginId: text(),
      revokedFor: text().$type<RevocationCause>(),
    },
    (t) => [index('logins_user').on(t.userId), index('logins_expiry').on(t.expiresAt)],
  );

  const linkTokens = table(
    'link_tokens',
    {
      hash: text().primaryKey(),
      purpose: text().$type<LinkPurpose>().notNull(),
      userId: text(),
      expiresAt: integer().notNull(),
    },
    (t) => [index('link_tokens_user').on(t.userId)],
  );

  const signInAttempts = table(
    'sign_in_attempts',
    {
      seq: serial(),
      createdAt: integer().notNull(),
      userId: text(),
      outcome: text().$type<SignInOutcome>().notNull(),
      address: text().notNull(),
      userAgent: text(),
      deviceId: text(),
      count: integer().notNull(),
    },
    (t) => [
      index('sign_in_attempts_time').on(t.createdAt),
      index('sign_in_attempts_user').on(t.userId, t.createdAt, t.seq),
      index('sign_in_attempts_failed')
        .on(t.userId, t.createdAt, t.seq)
        .where(sql`outcome <> 'success'`),
    ],
  );

  /** Players on a studio's own servers, who count as online until a time. */
  const outsidePlayers = table(
    'outside_players',
    { userId: text().primaryKey(), onlineUntil: integer().notNull() },
    (t) => [index('outside_players_until').on(t.onlineUntil)],
  );

  return { outsidePlayers, users, logins, linkTokens, signInAttempts };
}
