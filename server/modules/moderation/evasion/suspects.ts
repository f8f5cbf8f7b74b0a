import { and, eq, exists, gt, inArray, isNotNull, ne, or, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { among } from '../../../db/paging.ts';
import { banInForce } from '../../identity/index.ts';
import type { Needs } from '../services.ts';
import { type Held, heldInRow } from './linked-accounts.ts';

/** Narrows a set of accounts in a few queries, so that the search for links runs for few of them. */
export class Suspects {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'linkedAccounts'>) {}

  /** Those that share anything with a banned, a muted or an erased account. */
  async among(userIds: string[]): Promise<string[]> {
    const { dialect, scan, tables } = this.deps.db;
    const { erasedLinks } = tables;
    const nearErased = await scan
      .select({ userId: erasedLinks.userId })
      .from(erasedLinks)
      .where(among(dialect, erasedLinks.userId, userIds));
    const suspects = new Set(nearErased.map(({ userId }) => userId));
    const verdicts = new Map<string, boolean>();
    for (const { userId, ...held } of await this.sharedBy(userIds)) {
      const key = `${held.kind} ${held.value}`;
      if (!verdicts.has(key)) verdicts.set(key, await this.hasSanctionedSharer(held));
      if (verdicts.get(key)) suspects.add(userId);
    }
    return userIds.filter((id) => suspects.has(id));
  }

  /** What these accounts have that another has too. */
  private async sharedBy(userIds: string[]): Promise<(Held & { userId: string })[]> {
    const { dialect, scan, tables } = this.deps.db;
    const { footprints, users } = tables;
    const one = { one: sql`1` };
    const [prints, others] = [alias(footprints, 'prints'), alias(users, 'others')];
    const samePrint = and(
      eq(prints.kind, footprints.kind),
      eq(prints.value, footprints.value),
      ne(prints.userId, footprints.userId),
    );
    const sharedPrints = await scan
      .select({ userId: footprints.userId, kind: footprints.kind, value: footprints.value })
      .from(footprints)
      .where(
        and(
          among(dialect, footprints.userId, userIds),
          exists(scan.select(one).from(prints).where(samePrint)),
        ),
      );
    const sameMailbox = and(eq(others.mailboxKey, users.mailboxKey), ne(others.id, users.id));
    const rows = await scan
      .select({
        id: users.id,
        inviteId: users.inviteId,
        mailboxKey: sql<
          string | null
        >`case when ${exists(scan.select(one).from(others).where(sameMailbox))} then ${users.mailboxKey} end`,
      })
      .from(users)
      .where(among(dialect, users.id, userIds));
    return [
      ...sharedPrints,
      ...rows.flatMap((row) => heldInRow(row).map((held) => ({ ...held, userId: row.id }))),
    ];
  }

  private async hasSanctionedSharer(held: Held): Promise<boolean> {
    const { db, clock, linkedAccounts } = this.deps;
    const { users, bans } = db.tables;
    const now = clock.now();
    const found = await db.scan
      .select({ id: users.id })
      .from(users)
      .leftJoin(bans, banInForce(bans, users.id, now))
      .where(
        and(
          inArray(users.id, await linkedAccounts.sharersOf(held)),
          or(isNotNull(bans.id), gt(users.mutedUntil, now)),
        ),
      )
      .limit(1);
    return found.length > 0;
  }
}
