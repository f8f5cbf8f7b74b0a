import { aliasedTable, and, eq, exists, gt, isNull, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { anyOf, cites } from '../../../db/sweep.ts';
import type { Needs } from '../services.ts';

/** Whether the user is banned, muted or in an open case. */
export function isModerated({ db, clock }: Needs<'db' | 'clock'>, userId: PgColumn): SQL {
  const { bans, cases, users } = db.tables;
  const muted = aliasedTable(users, 'muted');
  const mute = db.read
    .select({ id: muted.id })
    .from(muted)
    .where(and(eq(muted.id, userId), gt(muted.mutedUntil, clock.now())));
  return anyOf(
    cites(db, bans.userId, userId, gt(bans.endsAt, clock.now())),
    exists(mute),
    cites(db, cases.userId, userId, isNull(cases.closedAt)),
  );
}
