import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import { MINUTE } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { type Prepared, prepared } from '../../../db/prepared.ts';
import type { Needs } from '../services.ts';
import { mailboxKeyOf } from './email-keys.ts';

const USERS_A_STEP = 100;

/** Gives a `mailboxKey` to the accounts that were stored without one. SQL alone cannot work it out. */
export class MailboxUpgrade implements Lifecycle {
  private stopped = false;

  private readonly waiting: SQL | undefined;
  private readonly give: Prepared<Transaction, unknown>;

  constructor(private readonly deps: Needs<'db' | 'jobs'>) {
    const { users } = deps.db.tables;
    this.waiting = and(isNotNull(users.email), isNull(users.mailboxKey));
    this.give = prepared('give_mailbox', (tx) =>
      tx
        .update(users)
        .set({ mailboxKey: sql`${sql.placeholder('key')}` })
        .where(and(eq(users.seq, sql.placeholder('seq')), this.waiting)),
    );
  }

  /** A large installation serves meanwhile. */
  async start(): Promise<void> {
    if (!(await this.step())) return;
    const rest = async (): Promise<void> => {
      while (!this.stopped && (await this.step())) await nextTurn();
    };
    this.deps.jobs.every('find mailboxes', MINUTE, rest);
  }

  async stop(): Promise<void> {
    this.stopped = true;
  }

  /** Whether more may be left. */
  private async step(): Promise<boolean> {
    const { db } = this.deps;
    const { users } = db.tables;
    const rows = await db.read
      .select({ seq: users.seq, email: users.email })
      .from(users)
      .where(this.waiting)
      .orderBy(asc(users.seq))
      .limit(USERS_A_STEP);
    if (rows.length === 0) return false;
    await db.write(
      async (tx) => {
        for (const { seq, email } of rows)
          await this.give(tx, { seq, key: mailboxKeyOf(email ?? '') });
      },
      { bulk: true },
    );
    return rows.length === USERS_A_STEP;
  }
}
