import type { Reader } from './database.ts';

interface Statement<Result> {
  execute(values: Record<string, unknown>): Promise<Result>;
}

/** Runs on a reader or in a transaction, with a value for each `sql.placeholder`. */
export type Prepared<From, Result> = (from: From, values: object) => Promise<Result>;

/**
 * For a hot query: its SQL is built once for each connection, which otherwise costs more than
 * running it. PostgreSQL keeps it under `name`, so no other query may have that.
 */
export function prepared<From extends Reader, Result>(
  name: string,
  build: (from: From) => { prepare(name: string): Statement<Result> },
): Prepared<From, Result> {
  const statements = new WeakMap<object, Statement<Result>>();
  return (from, values) => {
    // A transaction is made anew each time, but has its connection's own `select`.
    const connection = Object.hasOwn(from, 'select') ? from.select : from;
    let statement = statements.get(connection);
    if (statement === undefined) {
      statement = build(from).prepare(name);
      statements.set(connection, statement);
    }
    return statement.execute(values as Record<string, unknown>);
  };
}

/** How many rows an update or a delete touched. Each driver has its own word, and `returning` is slow on SQLite. */
export function rowsChanged(result: unknown): number {
  const { changes, rowCount } = result as { changes?: number; rowCount?: number };
  return changes ?? rowCount ?? 0;
}
