import { sql } from 'drizzle-orm';
import type { RiskStatus } from '../../../shared/risk.ts';
import type { Kit } from './kit.ts';

/** An address that the owner has signed in from. It has an allowance of its own. */
export interface KnownAddress {
  bucket: string;
  failures: number;
  lockedUntil: number;
}

export type FootprintKind = 'address' | 'device';

export function riskTables({ table, index, uniqueIndex, text, integer, flag, json }: Kit) {
  const listed = sql`status is not null`;

  /** Times are 0 for "never". The lists are newest first, and as long as the score can use. */
  const signInStates = table(
    'sign_in_states',
    {
      userId: text().primaryKey(),
      failuresInRow: integer().notNull(),
      failuresTowardLock: integer().notNull(),
      lastFailedAt: integer().notNull(),
      lockedUntil: integer().notNull(),
      suspiciousUntil: integer().notNull(),
      flagged: flag().notNull(),
      failureTimes: json().$type<number[]>().notNull(),
      attemptAddresses: json().$type<{ bucket: string; at: number }[]>().notNull(),
      knownAddresses: json().$type<KnownAddress[]>().notNull(),
      lastSignInAt: integer().notNull(),
      lastSignInAddress: text(),
      /** Derived, and stored only to sort and filter by. They hold until `rescoreAt`. */
      score: integer().notNull(),
      status: text().$type<RiskStatus>(),
      rescoreAt: integer(),
    },
    (t) => [
      index('sign_in_states_score').on(t.score, t.userId).where(listed),
      index('sign_in_states_failures').on(t.failuresInRow, t.userId).where(listed),
      index('sign_in_states_last_failure').on(t.lastFailedAt, t.userId).where(listed),
      index('sign_in_states_status').on(t.status, t.score, t.userId).where(listed),
      index('sign_in_states_rescore').on(t.rescoreAt).where(sql`rescore_at is not null`),
    ],
  );

  /** The addresses (IPv6 by /64) and devices that an account has been used from. */
  const footprints = table(
    'footprints',
    {
      userId: text().notNull(),
      kind: text().$type<FootprintKind>().notNull(),
      value: text().notNull(),
      firstSeenAt: integer().notNull(),
      lastSeenAt: integer().notNull(),
    },
    (t) => [
      uniqueIndex('footprints_user').on(t.userId, t.kind, t.value),
      index('footprints_value').on(t.kind, t.value, t.lastSeenAt),
    ],
  );

  const secondFactors = table('second_factors', {
    userId: text().primaryKey(),
    /** The TOTP secret is derived from this and the installation's secret, so the database alone lacks it. */
    salt: text().notNull(),
    confirmed: flag().notNull(),
    /** The last 30-second step whose code was accepted. */
    lastStep: integer().notNull(),
    recoveryHashes: json().$type<string[]>().notNull(),
  });

  /** Keyed hashes of what identified an erased account, kept while it can be reported or is moderated. */
  const erasedMarks = table(
    'erased_marks',
    { hash: text().notNull(), userId: text().notNull() },
    (t) => [uniqueIndex('erased_marks_hash').on(t.hash, t.userId)],
  );

  /** The accounts that have matched an erased one's marks. They go with those marks. */
  const erasedLinks = table(
    'erased_links',
    {
      userId: text().notNull(),
      erasedId: text().notNull(),
      kind: text().$type<'device' | 'email' | 'identity'>().notNull(),
    },
    (t) => [
      uniqueIndex('erased_links_user').on(t.userId, t.erasedId, t.kind),
      index('erased_links_erased').on(t.erasedId),
    ],
  );

  return { signInStates, footprints, secondFactors, erasedMarks, erasedLinks };
}
