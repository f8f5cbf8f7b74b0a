import { and, getTableColumns, gt, inArray, max, type SQL, sql } from 'drizzle-orm';
import { MAX_EXACT_TOTAL } from '../../../../shared/limits.ts';
import type { Page, PageInput } from '../../../../shared/schemas/common.ts';
import type { Database, UserCandidates } from '../../../db/database.ts';
import { cappedCount, decodeCursor, type Rows, readRows, withTotal } from '../../../db/paging.ts';
import type { UserRow } from './users.ts';

/** How many users are tested one by one, to fill a page and to reach the cap of a count. */
const WALK = { page: 5000, count: 150_000 };
/** From these shares of matching users on, a count reaches its cap sooner by a walk, or by names alone. */
const SHARE = { walk: 0.12, names: 0.03 };

/** One page of the users who match `where`, newest first. */
export class UserPages {
  constructor(
    private readonly db: Database,
    private readonly input: PageInput,
    private readonly where: SQL | undefined,
  ) {}

  async filtered(): Promise<Page<UserRow>> {
    const everyone = this.table();
    return withTotal(this.input, await this.rows(everyone), () => this.count(everyone));
  }

  /** For a filter that is costly to work out, and mostly leaves few. It then serves the page and the count. */
  async filteredOnce(): Promise<Page<UserRow>> {
    const { scan, tables } = this.db;
    const { seq } = tables.users;
    const found = await scan
      .select({ seq })
      .from(tables.users)
      .where(this.where)
      .limit(MAX_EXACT_TOTAL + 1);
    const total = async (): Promise<number> => found.length;
    if (found.length > MAX_EXACT_TOTAL)
      return withTotal(this.input, await this.rows(this.table()), total);
    const { cursor, limit } = this.input;
    const before = cursor ? Number(decodeCursor(cursor, [seq])[0]) : Infinity;
    const next = found
      .map((user) => user.seq)
      .filter((one) => one < before)
      .sort((a, b) => b - a)
      .slice(0, limit + 1);
    const page = new UserPages(this.db, this.input, inArray(seq, next));
    return withTotal(this.input, await page.rows(this.table()), total);
  }

  /**
   * The search index is quick for a rare term and slow for one that most users match. So a bounded
   * walk of the newest users comes first, and the index answers only what that leaves open.
   */
  async searched(term: string, includeEmail: boolean): Promise<Page<UserRow>> {
    const { scan, tables } = this.db;
    const { seq } = tables.users;
    const candidates = this.db.userCandidates(term, includeEmail);
    const { cursor, limit } = this.input;
    const [last] = await scan.select({ seq: max(seq) }).from(tables.users);
    const newest = last?.seq ?? 0;
    const start = cursor ? Math.min(newest, Number(decodeCursor(cursor, [seq])[0])) : newest;

    const walked = await this.rows(this.table(gt(seq, start - WALK.page)));
    const filled = walked.nextCursor !== null;
    const share = filled ? limit / (start - (walked.items.at(-1)?.seq ?? 0) + 1) : 0;
    return withTotal(this.input, filled ? walked : await this.rows(candidates), async () => {
      let atLeast = 0;
      if (share >= SHARE.walk) atLeast = await this.count(this.table(gt(seq, newest - WALK.count)));
      else if (share >= SHARE.names && includeEmail)
        atLeast = await this.count(this.db.userCandidates(term, false));
      return atLeast > MAX_EXACT_TOTAL ? atLeast : this.count(candidates);
    });
  }

  private table(where?: SQL): UserCandidates {
    const { scan, tables } = this.db;
    return {
      select: (fields) => scan.select(fields).from(tables.users).$dynamic(),
      where,
      seq: sql<number>`${tables.users.seq}`,
    };
  }

  private rows(among: UserCandidates): Promise<Rows<UserRow>> {
    const columns = getTableColumns(this.db.tables.users);
    return readRows(this.input, {
      select: () => among.select(columns) as unknown as PromiseLike<UserRow[]>,
      where: and(among.where, this.where),
      orderBy: [among.seq],
      keyOf: (user) => [user.seq],
    });
  }

  private count(among: UserCandidates): Promise<number> {
    const matches = among.select({ one: sql`1` }).where(and(among.where, this.where));
    return cappedCount(this.db.scan, matches);
  }
}
