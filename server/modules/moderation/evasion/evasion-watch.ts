import { and, eq, isNull } from 'drizzle-orm';
import { EVASION_CATEGORY } from '../../../../shared/moderation.ts';
import { DAY } from '../../../../shared/time.ts';
import type { Needs } from '../services.ts';

const NEW_FOR_MS = 7 * DAY;
/** A device shared by up to seven accounts, an address by up to four, an invite by up to three. */
const STRONG_LINK = 10;

/** Opens a case when a new account is linked to a banned one. It bans nobody. */
export class EvasionWatch {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'jobs' | 'users' | 'footprints' | 'linkedAccounts' | 'reports'
    >,
  ) {
    deps.footprints.onNew.add(async (userId, createdAt) => {
      if (createdAt > deps.clock.now() - NEW_FOR_MS)
        await deps.jobs.run('look for ban evasion', () => this.check(userId));
    });
  }

  private async check(userId: string): Promise<void> {
    const { db, users, linkedAccounts, reports } = this.deps;
    const banned = (await linkedAccounts.of(userId, STRONG_LINK)).filter(
      ({ user }) => user.status === 'banned',
    );
    if (banned.length === 0) return;
    const filed = db.tables.reports;
    await db.write(async (tx) => {
      await users.lock(tx, userId);
      // Once for each account: a moderator who dismissed it is not asked again.
      const earlier = await tx
        .select({ id: filed.id })
        .from(filed)
        .where(and(eq(filed.userId, userId), isNull(filed.reporterId)))
        .limit(1);
      if (earlier.length > 0) return;
      const how = banned.flatMap(({ links }) => links.map(({ explanation }) => explanation));
      await reports.file(tx, null, {
        userId,
        category: EVASION_CATEGORY,
        text: `A new account is linked to a banned one. ${[...new Set(how)].slice(0, 5).join(' ')}`,
      });
    });
  }
}
