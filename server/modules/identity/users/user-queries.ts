import { eq, type SQL, sql } from 'drizzle-orm';
import type { Database, Reader, Transaction } from '../../../db/database.ts';
import { prepared } from '../../../db/prepared.ts';
import type { Tables } from '../../../db/schema.ts';
import { banFacts, banInForce } from './ban-state.ts';

export function selectWithBan(
  { users, bans }: Tables,
  from: Reader,
  where: SQL | undefined,
  now: Parameters<typeof banInForce>[2],
) {
  return from
    .select({ user: users, ban: banFacts(bans) })
    .from(users)
    .leftJoin(bans, banInForce(bans, users.id, now))
    .where(where);
}

/** Those that every staff action makes. */
export function userQueries({ dialect, tables }: Database) {
  const { users, bans } = tables;
  const [userId, now] = [sql.placeholder('userId'), sql.placeholder('now')];
  const hasId = eq(users.id, userId);
  return {
    withBan: prepared('user_with_ban', (from: Reader) => selectWithBan(tables, from, hasId, now)),
    ban: prepared('ban_in_force', (from: Reader) =>
      from
        .select()
        .from(bans)
        .where(banInForce(bans, userId, now)),
    ),
    lock: prepared('lock_user', (tx: Transaction) => {
      const row = tx.select().from(users).where(hasId).$dynamic();
      // SQLite has one writer, so there it is held already.
      return dialect === 'sqlite' ? row : row.for('no key update');
    }),
  };
}
