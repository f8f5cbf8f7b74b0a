import { and, countDistinct, desc, eq, ne, type SQL, sql } from 'drizzle-orm';
import { MAX_EXACT_TOTAL } from '../../../shared/limits.ts';
import type {
  LoginHistory,
  LoginHistoryInput,
  SignInAttempt,
} from '../../../shared/schemas/risk.ts';
import { toIso } from '../../../shared/time.ts';
import { mapPage, readPage } from '../../db/paging.ts';
import type { Row } from '../../db/schema.ts';
import type { Needs } from '../services.ts';

export class LoginHistories {
  constructor(private readonly deps: Needs<'db' | 'users' | 'signInAttempts' | 'addressRefs'>) {}

  async of(input: LoginHistoryInput): Promise<LoginHistory> {
    const { db, users, signInAttempts } = this.deps;
    const attempts = db.tables.signInAttempts;
    await users.get(input.userId);
    await signInAttempts.flush();
    const page = await readPage(db.read, input, {
      select: () => db.read.select().from(attempts).$dynamic(),
      where: this.matching(input.userId, input.outcome),
      orderBy: [attempts.createdAt, attempts.seq],
      keyOf: (row) => [row.createdAt, row.seq],
    });
    return {
      ...mapPage(page, (row) => this.toAttempt(row)),
      summary: await this.summarise(input.userId),
    };
  }

  /** Over the latest 10,000 rows, whatever the filter. */
  private async summarise(userId: string): Promise<LoginHistory['summary']> {
    const { read, tables } = this.deps.db;
    const attempts = tables.signInAttempts;
    const newest = [desc(attempts.createdAt), desc(attempts.seq)];
    const latest = async (outcome: SignInAttempt['outcome']): Promise<SignInAttempt | null> => {
      const [row] = await read
        .select()
        .from(attempts)
        .where(this.matching(userId, outcome))
        .orderBy(...newest)
        .limit(1);
      return row ? this.toAttempt(row) : null;
    };
    const rows = read
      .select()
      .from(attempts)
      .where(this.matching(userId))
      .orderBy(...newest)
      .limit(MAX_EXACT_TOTAL)
      .as('latest');
    const [totals = { attempts: 0, successes: 0, addresses: 0 }] = await read
      .select({
        attempts: sql<number>`coalesce(sum(${rows.count}), 0)`,
        successes: sql<number>`coalesce(sum(case when ${rows.outcome} = 'success' then ${rows.count} else 0 end), 0)`,
        addresses: countDistinct(rows.address),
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
      outcome && (outcome === 'success' ? eq : ne)(attempts.outcome, 'success'),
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
