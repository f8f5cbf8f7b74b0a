import {
  and,
  asc,
  count,
  desc,
  eq,
  gte,
  lt,
  type Placeholder,
  type SQL,
  type SQLWrapper,
  sql,
} from 'drizzle-orm';
import type { PgColumn, PgSelect } from 'drizzle-orm/pg-core';
import type { AppError } from '../../shared/errors.ts';
import { MAX_EXACT_TOTAL } from '../../shared/limits.ts';
import type { Page, PageInput } from '../../shared/schemas/common.ts';
import { invalidInput } from '../base/invalid-input.ts';
import type { Dialect, Reader } from './database.ts';

type Key = string | number;

const ROWS_A_READ = 1000;

export type Rows<Row> = Pick<Page<Row>, 'items' | 'nextCursor'>;

/** `rowsOnly` is for exports, which read every page and no total or summary: those may then be left unworked. */
export type PageRequest<Input extends PageInput = PageInput> = Input & { rowsOnly?: boolean };

export interface PageQuery<Row> {
  /** A fresh `select … from … join`, ending in `.$dynamic()`, with no `where` or order. */
  select(): PromiseLike<Row[]>;
  /** A cheaper query over the same rows, for counting. It defaults to `select`. */
  countFrom?(): PromiseLike<unknown[]>;
  where: SQL | undefined;
  /** Never null, unique together, and covered by an index. */
  orderBy: (PgColumn | SQL.Aliased<number> | SQL<number>)[];
  /** A row's values for `orderBy`. */
  keyOf(row: Row): Key[];
  direction?: 'asc' | 'desc';
}

export function badCursor(): AppError {
  return invalidInput('cursor', 'must be a nextCursor from this same list');
}

export function decodeCursor(cursor: string, orderBy: SQLWrapper[]): Key[] {
  const fits = (key: unknown, index: number): boolean =>
    Reflect.get(orderBy[index] ?? {}, 'dataType') === 'string'
      ? typeof key === 'string' && !key.includes('\0')
      : Number.isSafeInteger(key);
  try {
    const keys: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (Array.isArray(keys) && keys.length === orderBy.length && keys.every(fits)) return keys;
  } catch {
    // Refused below, with every other cursor that this list did not make.
  }
  throw badCursor();
}

/** Counts up to one past the limit of exact totals, so the cost has a bound. */
export async function cappedCount(read: Reader, rows: PromiseLike<unknown[]>): Promise<number> {
  const [counted] = await read
    .select({ total: count() })
    .from(sql`${(rows as PgSelect).limit(MAX_EXACT_TOTAL + 1)} as counted`);
  return counted?.total ?? 0;
}

export function encodeCursor(keys: Key[]): string {
  return Buffer.from(JSON.stringify(keys)).toString('base64url');
}

/** One page by keyset, so a deep page costs the same as the first. */
export async function readRows<Row>(
  { cursor, limit }: PageInput,
  query: PageQuery<Row>,
): Promise<Rows<Row>> {
  const { where, orderBy, direction = 'desc' } = query;
  const tuple = (parts: unknown[]): SQL =>
    sql`(${sql.join(
      parts.map((part) => sql`${part}`),
      sql`, `,
    )})`;
  const past = sql.raw(direction === 'desc' ? '<' : '>');
  const afterCursor = cursor
    ? sql`${tuple(orderBy)} ${past} ${tuple(decodeCursor(cursor, orderBy))}`
    : undefined;

  const rows = (await (query.select() as unknown as PgSelect)
    .where(and(afterCursor, where))
    .orderBy(...orderBy.map((key) => (direction === 'desc' ? desc(key) : asc(key))))
    .limit(limit + 1)) as Row[];
  const items = rows.slice(0, limit);
  const last = rows.length > limit ? items.at(-1) : undefined;
  return { items, nextCursor: last === undefined ? null : encodeCursor(query.keyOf(last)) };
}

/** Every row, oldest first, in reads that are short enough to hold nobody up. */
export async function* pagesOf<Row>(query: PageQuery<Row>): AsyncGenerator<Row[]> {
  let cursor: string | null = null;
  do {
    const page: Rows<Row> = await readRows(
      { cursor, limit: ROWS_A_READ },
      { ...query, direction: 'asc' },
    );
    yield page.items;
    cursor = page.nextCursor;
  } while (cursor !== null);
}

/** `countAll` is called only if the rows are not the whole list. */
export async function withTotal<Row>(
  { cursor, rowsOnly }: PageRequest,
  rows: Rows<Row>,
  countAll: () => Promise<number>,
): Promise<Page<Row>> {
  const whole = !cursor && rows.nextCursor === null;
  const total = whole || rowsOnly ? rows.items.length : await countAll();
  return { ...rows, total: Math.min(total, MAX_EXACT_TOTAL), totalCapped: total > MAX_EXACT_TOTAL };
}

export async function readPage<Row>(
  read: Reader,
  input: PageRequest,
  query: PageQuery<Row>,
): Promise<Page<Row>> {
  return withTotal(input, await readRows(input, query), () =>
    cappedCount(read, ((query.countFrom ?? query.select)() as PgSelect).where(query.where)),
  );
}

export function mapPage<From, To>(page: Page<From>, convert: (item: From) => To): Page<To> {
  return { ...page, items: page.items.map(convert) };
}

/** An equality filter that is left out when the caller gave no value. */
export function equalsIfGiven(column: SQLWrapper, value: Key | undefined): SQL | undefined {
  return value === undefined ? undefined : eq(column, value);
}

/** A text column as an expression. SQLite has no statistics, and might choose its index over a narrower one. */
export function unindexed(column: PgColumn): SQL {
  return sql`(${column} || '')`;
}

/** `from` is inclusive and `to` exclusive. */
export function inTimeRange(
  column: PgColumn,
  range: { from?: string; to?: string },
): SQL | undefined {
  return and(
    range.from === undefined ? undefined : gte(column, Date.parse(range.from)),
    range.to === undefined ? undefined : lt(column, Date.parse(range.to)),
  );
}

/** For a column that holds an `ActorRef`. No filter without a user. */
export function madeBy(column: PgColumn, userId: string | undefined): SQL | undefined {
  return userId === undefined ? undefined : eq(column, { type: 'user', id: userId });
}

/** Whether a text expression holds `term`, in which `%` and `_` stand for themselves. */
export function contains(text: SQLWrapper, term: string): SQL {
  return sql`${text} like ${`%${term.replace(/[!%_]/g, '!$&')}%`} escape '!'`;
}

/** A query whose rows are these values. */
export function rowsOf(dialect: Dialect, values: string[] | Placeholder): SQL {
  const list = Array.isArray(values) ? JSON.stringify(values) : values;
  return dialect === 'sqlite'
    ? sql`select value from json_each(${list})`
    : sql`select json_array_elements_text(${list}::json)`;
}

/** `inArray` with one parameter, so it takes any number of values and is cheap to build. A placeholder takes them as JSON. */
export function among(dialect: Dialect, column: PgColumn, values: string[] | Placeholder): SQL {
  return sql`${column} in (${rowsOf(dialect, values)})`;
}
