import type { ProfileTerms } from '../../../shared/schemas/profiles.ts';
import type { ActorType } from '../../../shared/vocabulary.ts';
import type { Kit } from './kit.ts';

/** Who did something. Names are looked up when shown, so that renames and erasure hold. */
export interface ActorRef {
  type: ActorType;
  id: string | null;
  /** Only for an import: whoever imposed the ban in the system that it came from. */
  name?: string;
}

export interface BanStep {
  step: 'imposed' | 'amended' | 'lifted';
  at: number;
  by: ActorRef;
  reason: string | null;
  expiresAt: number | null;
  /** It undid the latest step that still stood. */
  undo?: true;
}

/** The `endsAt` of something permanent, so that "in force" is the one indexed test `endsAt > now`. */
export const FOREVER = Number.MAX_SAFE_INTEGER;

export interface MemberWork {
  actor: ActorRef;
  cases: number;
  sanctions: number;
  bans: number;
  /** From claiming each case to deciding it. */
  decideMs: number[];
}

export interface WorkDone {
  members: MemberWork[];
  /** When each sanction was given, from the start of the day. */
  sanctionedAfterMs: number[];
}

export function moderationTables({ table, index, uniqueIndex, text, integer, json }: Kit) {
  const bans = table(
    'bans',
    {
      id: text().primaryKey(),
      userId: text().notNull(),
      reason: text().notNull(),
      /** For staff only. */
      note: text(),
      createdAt: integer().notNull(),
      createdBy: json().$type<ActorRef>().notNull(),
      expiresAt: integer(),
      liftedAt: integer(),
      undoneAt: integer(),
      /** When it was lifted, else when it expires, else `FOREVER`. */
      endsAt: integer().notNull(),
      history: json().$type<BanStep[]>().notNull(),
    },
    (t) => [
      index('bans_user').on(t.userId, t.endsAt),
      index('bans_end').on(t.endsAt),
      index('bans_author').on(t.createdBy, t.createdAt, t.id),
      index('bans_time').on(t.createdAt, t.id),
    ],
  );

  const invites = table(
    'invites',
    {
      id: text().primaryKey(),
      code: text().notNull(),
      note: text(),
      maxUses: integer().notNull(),
      useCount: integer().notNull().default(0),
      createdAt: integer().notNull(),
      createdBy: json().$type<ActorRef>().notNull(),
      expiresAt: integer(),
      revokedAt: integer(),
    },
    (t) => [uniqueIndex('invites_code').on(t.code), index('invites_time').on(t.createdAt, t.id)],
  );

  const auditEntries = table(
    'audit_entries',
    {
      /** 1, 2, 3 with no gaps: a gap is a missing entry. */
      seq: integer().primaryKey(),
      createdAt: integer().notNull(),
      action: text().notNull(),
      actorType: text().$type<ActorType>().notNull(),
      actorId: text(),
      targetType: text().notNull(),
      targetId: text(),

      actorName: text(),
      address: text(),
      actorSalt: text().notNull(),
      actorDigest: text().notNull(),

      targetName: text(),
      reason: text(),
      /** JSON, kept as the exact text that was digested. */
      details: text(),
      targetSalt: text().notNull(),
      targetDigest: text().notNull(),

      hash: text().notNull(),
    },
    (t) => [
      index('audit_time').on(t.createdAt, t.seq),
      index('audit_action').on(t.action, t.createdAt, t.seq),
      index('audit_actor').on(t.actorId, t.createdAt, t.seq),
      index('audit_actor_action').on(t.actorId, t.action, t.createdAt, t.seq),
      index('audit_actor_target_type').on(t.actorId, t.targetType, t.createdAt, t.seq),
      index('audit_action_target_type').on(t.action, t.targetType, t.createdAt, t.seq),
      index('audit_target').on(t.targetId, t.createdAt, t.seq),
      index('audit_target_action').on(t.targetId, t.action, t.createdAt, t.seq),
      index('audit_target_type').on(t.targetType, t.createdAt, t.seq),
    ],
  );

  /** The audit entries that an undo has reversed. The log itself is never rewritten. */
  const undoneEntries = table('undone_entries', { seq: integer().primaryKey() });

  /** What the audit log has of each finished day, in UTC, for the team page. */
  const workDays = table('work_days', {
    day: integer().primaryKey(),
    work: json().$type<WorkDone>().notNull(),
  });

  const profiles = table('profiles', {
    id: text().primaryKey(),
    terms: json().$type<ProfileTerms>().notNull(),
  });

  return { bans, invites, auditEntries, undoneEntries, workDays, profiles };
}
