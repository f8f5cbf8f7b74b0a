import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, count, gte, lt, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Reader } from '../../../db/database.ts';

/** About as many index entries as one query may walk. */
export const SLICE = 5000;

export interface Slice {
  /** Exclusive, and where the next slice begins. */
  to: number;
  rows: number;
}

/** Rows in the order of a time column. An index must cover `where` and then that column. */
export class TimeIndex {
  constructor(
    private readonly read: Reader,
    private readonly time: PgColumn,
    private readonly where?: SQL,
  ) {}

  /** In one query: for spans that are known to be short. */
  async count(from: number, to?: number): Promise<number> {
    const [counted] = await this.read
      .select({ rows: count() })
      .from(this.time.table)
      .where(this.within(from, to));
    return counted?.rows ?? 0;
  }

  /** Where a slice that begins at `from` ends; `null` if the span does not hold a whole one. */
  async endOfSlice(from: number, to?: number): Promise<number | null> {
    const [last] = await this.read
      .select({ time: this.time })
      .from(this.time.table)
      .where(this.within(from, to))
      .orderBy(asc(this.time))
      .limit(1)
      .offset(SLICE - 1);
    return last ? Number(last.time) + 1 : null;
  }

  /** The whole slices of a span, letting sockets be served between them. */
  async *slices(from: number, to?: number): AsyncGenerator<Slice> {
    let start = from;
    for (;;) {
      const end = await this.endOfSlice(start, to);
      if (end === null) return;
      yield { to: end, rows: await this.count(start, end) };
      start = end;
      await nextTurn();
    }
  }

  /** For a span of any length. */
  async countInSlices(from: number, to?: number): Promise<number> {
    let rows = 0;
    let rest = from;
    for await (const slice of this.slices(from, to)) {
      rows += slice.rows;
      rest = slice.to;
    }
    return rows + (await this.count(rest, to));
  }

  private within(from: number, to?: number): SQL | undefined {
    return and(this.where, gte(this.time, from), to === undefined ? undefined : lt(this.time, to));
  }
}
