import { sql } from 'drizzle-orm';
import type { AppealStatus, CaseDecision } from '../../../shared/moderation.ts';
import type { Kit } from './kit.ts';
import type { ActorRef } from './moderation.ts';

export interface Attachments {
  links: { url: string; label: string | null }[];
  data?: unknown;
}

export function deskTables({ table, index, uniqueIndex, text, integer, flag, json, serial }: Kit) {
  /** Kept chat: for staff to search, reports to copy, and players who come back to a room. */
  const chatMessages = table(
    'chat_messages',
    {
      seq: serial(),
      /** `null` in rows from before messages had ids. */
      id: text(),
      room: text().notNull(),
      audience: text().$type<'everyone' | 'members' | 'owner'>().notNull(),
      /** The ids of a narrow audience in a game, whose seats keep no history. */
      hearers: text(),
      /** `SERVER_SENDER` for what an API key published. */
      userId: text().notNull(),
      username: text().notNull(),
      /** As it was typed. */
      text: text().notNull(),
      /** The folded and masked text, where that is more than lower-casing ASCII. */
      textKey: text(),
      /** What the room got, if a rule masked it. */
      shown: text(),
      /** Why the room did not get it: a rule, or the shield. */
      withheld: text().$type<'blocked' | 'held'>(),
      /** It came from a new account, and looked like part of a raid. */
      suspect: flag(),
      /** Names the removal that took it away, for its undo. */
      removalId: text(),
      sentAt: integer().notNull(),
    },
    (t) => [
      index('chat_id').on(t.id),
      // A studio's server sends a line again if it has had no answer.
      uniqueIndex('chat_once').on(t.id).where(sql`substr(room, 1, 7) = 'studio:'`),
      index('chat_removal').on(t.removalId).where(sql`removal_id is not null`),
      index('chat_room').on(t.room, t.seq),
      index('chat_time').on(t.sentAt),
      index('chat_user').on(t.userId),
    ],
  );

  /** Memberships that ended while their chat is still kept. A deleted room has more, for its owner and its visitors. */
  const pastMembers = table(
    'past_members',
    {
      seq: serial(),
      room: text().notNull(),
      userId: text().notNull(),
      joinedAt: integer().notNull(),
      leftAt: integer().notNull(),
    },
    (t) => [
      index('past_members_user').on(t.userId, t.room),
      index('past_members_stay').on(t.userId, t.room, t.leftAt, t.joinedAt),
      index('past_members_time').on(t.leftAt),
    ],
  );

  const cases = table(
    'cases',
    {
      id: text().primaryKey(),
      userId: text().notNull(),
      openedAt: integer().notNull(),
      reportCount: integer().notNull(),
      reporterCount: integer().notNull(),
      categories: json().$type<string[]>().notNull(),
      /** The reporters' weight as milliseconds of waiting, less `openedAt`: its order never changes with time. */
      rank: integer().notNull(),
      claimedBy: json().$type<ActorRef>(),
      claimantId: text(),
      claimedUntil: integer().notNull(),
      escalation: json().$type<{ by: ActorRef; at: number }>(),
      escalationNote: text(),
      /** Set on the case of a raid, whose `userId` is the first of its accounts. */
      raidAccounts: integer(),
      closedAt: integer(),
      decision: text().$type<CaseDecision>(),
      decidedBy: json().$type<ActorRef>(),
      note: text(),
    },
    (t) => [
      uniqueIndex('cases_one_open').on(t.userId).where(sql`closed_at is null`),
      index('cases_queue').on(t.rank, t.id).where(sql`closed_at is null`),
      index('cases_claimant').on(t.claimantId).where(sql`claimant_id is not null`),
      index('cases_closed').on(t.closedAt, t.id).where(sql`closed_at is not null`),
      index('cases_user').on(t.userId),
    ],
  );

  const reports = table(
    'reports',
    {
      id: text().primaryKey(),
      caseId: text().notNull(),
      userId: text().notNull(),
      /** `null` when Gatehouse itself opened the case. */
      reporterId: text(),
      reporterUpheld: integer().notNull(),
      reporterDecided: integer().notNull(),
      category: text().notNull(),
      text: text().notNull(),
      room: text(),
      messageCount: integer().notNull(),
      /** How many texts of the accused it added to its case. `null` where that was not counted. */
      newLines: integer(),
      gameId: text(),
      gameSeq: integer(),
      /** The API key that filed it, and what that sent besides lines of chat. */
      keyId: text(),
      attachments: json().$type<Attachments>(),
      createdAt: integer().notNull(),
      outcome: text().$type<'upheld' | 'dismissed'>(),
    },
    (t) => [
      index('reports_case').on(t.caseId, t.createdAt, t.id),
      index('reports_about').on(t.userId, t.createdAt, t.id),
      index('reports_by').on(t.reporterId, t.createdAt, t.id),
      index('reports_game').on(t.gameId).where(sql`game_id is not null`),
    ],
  );

  const evidenceMessages = table(
    'evidence_messages',
    {
      reportId: text().notNull(),
      position: integer().notNull(),
      userId: text().notNull(),
      username: text().notNull(),
      text: text().notNull(),
      sentAt: integer().notNull(),
      seal: text().notNull(),
      /** A studio's server sent it with the report. */
      fromStudio: flag(),
    },
    (t) => [
      uniqueIndex('evidence_report').on(t.reportId, t.position),
      index('evidence_user').on(t.userId),
    ],
  );

  /** Everything short of a ban, and staff's notes. */
  const sanctions = table(
    'sanctions',
    {
      id: text().primaryKey(),
      userId: text().notNull(),
      kind: text().$type<'warn' | 'mute' | 'rename' | 'note' | 'strike'>().notNull(),
      reason: text(),
      note: text(),
      createdAt: integer().notNull(),
      createdBy: json().$type<ActorRef>().notNull(),
      expiresAt: integer(),
      /** When a warning or a rename was acknowledged, or a mute lifted or replaced. */
      settledAt: integer(),
      undoneAt: integer(),
    },
    (t) => [
      index('sanctions_user').on(t.userId, t.createdAt, t.id),
      index('sanctions_mutes').on(t.id, t.settledAt, t.expiresAt).where(sql`kind = 'mute'`),
    ],
  );

  /** A name taken away by staff. It still signs its owner in, and nobody else can have it. */
  const formerNames = table(
    'former_names',
    { usernameKey: text().primaryKey(), userId: text().notNull() },
    (t) => [index('former_names_user').on(t.userId)],
  );

  const appeals = table(
    'appeals',
    {
      id: text().primaryKey(),
      /** Of the ban, or of the mute. */
      banId: text().notNull(),
      kind: text().$type<'ban' | 'mute'>().notNull().default('ban'),
      /** The shorter mute that the answer put in its place, which cannot be appealed again. */
      successorId: text(),
      userId: text().notNull(),
      text: text().notNull(),
      createdAt: integer().notNull(),
      status: text().$type<AppealStatus>().notNull(),
      answer: text(),
      decidedAt: integer(),
      decidedBy: json().$type<ActorRef>(),
    },
    (t) => [
      uniqueIndex('appeals_ban').on(t.banId),
      index('appeals_time').on(t.createdAt, t.id),
      index('appeals_status').on(t.status, t.createdAt, t.id),
      index('appeals_user').on(t.userId, t.createdAt, t.id),
    ],
  );

  /** Outcomes that wait for their player's next connection. */
  const news = table(
    'news',
    {
      seq: serial(),
      userId: text().notNull(),
      event: text().notNull(),
      data: json().$type<unknown>().notNull(),
    },
    (t) => [index('news_user').on(t.userId)],
  );

  return {
    news,
    chatMessages,
    pastMembers,
    cases,
    reports,
    evidenceMessages,
    sanctions,
    formerNames,
    appeals,
  };
}
