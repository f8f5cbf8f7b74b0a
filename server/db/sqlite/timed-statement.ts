import type Sqlite from 'better-sqlite3';
import type { Timings } from '../../base/timings.ts';

/** As much of a statement as drizzle uses, with each execution timed. */
export class TimedStatement {
  private isRaw = false;

  constructor(
    private readonly statement: Sqlite.Statement,
    private readonly timings: Timings,
  ) {}

  raw(): this {
    if (!this.isRaw) this.statement.raw();
    this.isRaw = true;
    return this;
  }

  all(...values: unknown[]): unknown[] {
    const start = performance.now();
    const rows = this.statement.all(...values);
    this.timings.addSince(start);
    return rows;
  }

  run(...values: unknown[]): Sqlite.RunResult {
    const start = performance.now();
    const result = this.statement.run(...values);
    this.timings.addSince(start);
    return result;
  }
}
