import { and, countDistinct, desc, eq, type SQL, sql } from 'drizzle-orm';
import { MAX_EXACT_TOTAL } from '../../../../shared/limits.ts';
import type {
  LoginHistory,
  LoginHistoryInput,
  SignInAttempt,
} from '../../../../shared/schemas/risk.ts';
import { toIso } from '../../../../shared/time.ts';
import { mapPage, type PageRequest, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';

const NO_SUMMARY: LoginHistory['summary'] = {
  attempts: 0,
  successes: 0,
  failures: 0,
  addresses: 0,
  lastSuccess: null,
  lastFailure: null,
};

export class LoginHistories {
  constructor(private readonly deps: Needs<'db' | 'users' | 'signInAttempts' | 'addressRefs'>) {}

  async of(input: PageRequest<LoginHistoryInput>): Promise<LoginHistory> {
    const { db, users, signInAttempts } = this.deps;
    const attempts = db.tables.signInAttempts;
    await users.get(input.userId);
    await signInAttempts.flush();
    const page = await readPage(db.scan, input, {
      select: () => db.scan.select().from(attempts).$dynamic(),
      countFrom: () => db.scan.select({ seq: attempts.seq }).from(attempts).$dynamic(),
      where: this.matching(input.userId, input.outcome),
      orderBy: [attempts.createdAt, attempts.seq],
      keyOf: (row) => [row.createdAt, row.seq],
    });
    return {
      ...mapPage(page, (row) => this.toAttempt(row)),
      summary: input.rowsOnly ? NO_SUMMARY : await this.summarise(input.userId),
    };
  }

  /** Over the latest 10,000 rows, whatever the filter. */
  private async summarise(userId: string): Promise<LoginHistory['summary']> {
    const { scan, tables } = this.deps.db;
    const attempts = tables.signInAttempts;
    const newest = [desc(attempts.createdAt), desc(attempts.seq)];
    const latest = async (outcome: SignInAttempt['outcome']): Promise<SignInAttempt | null> => {
      const [row] = await scan
        .select()
        .from(attempts)
        .where(this.matching(userId, outcome))
        .orderBy(...newest)
        .limit(1);
      return row ? this.toAttempt(row) : null;
    };
    const rows = scan
      .select({ count: attempts.count, outcome: attempts.outcome, address: attempts.address })
      .from(attempts)
      .where(this.matching(userId))
      .orderBy(...newest)
      .limit(MAX_EXACT_TOTAL)
      .as('latest');
    const [totals = { attempts: 0, successes: 0, addresses: 0 }] = await scan
      .select({
        attempts: sql<number>`coalesce(sum(${rows.count}), 0)`,
        successes: sql<number>`coalesce(sum(case when ${rows.outcome} = 'success' then ${rows.count} else 0 end), 0)`,
        // A row that counts a flood from many addresses names none.
        addresses: countDistinct(sql`nullif(${rows.address}, '')`),
      })
      .from(rows);
    return {
      ...totals,
      failures: totals.attempts - totals.successes,
      lastSuccess: await latest('success'),
      lastFailure: await latest('failure'),
    };
  }

  private matching(userId: string, outcome?: SignInAttempt['outcome']): SQL | undefined {
    const attempts = this.deps.db.tables.signInAttempts;
    return and(
      eq(attempts.userId, userId),
      outcome === 'success' ? eq(attempts.outcome, 'success') : undefined,
      // A literal, or the partial index would not be seen to apply.
      outcome === 'failure' ? sql`${attempts.outcome} <> 'success'` : undefined,
    );
  }

  private toAttempt(row: Row<'signInAttempts'>): SignInAttempt {
    const succeeded = row.outcome === 'success';
    return {
      ...row,
      ...this.deps.addressRefs.fields(row.address),
      id: String(row.seq),
      createdAt: toIso(row.createdAt),
      outcome: succeeded ? 'success' : 'failure',
      cause: succeeded ? null : row.outcome,
    };
  }
}
