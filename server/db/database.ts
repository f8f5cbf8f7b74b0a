import type { SQL } from 'drizzle-orm';
import type {
  PgDatabase,
  PgQueryResultHKT,
  PgSelect,
  PgTable,
  SelectedFields,
} from 'drizzle-orm/pg-core';
import type { Timings } from '../base/timings.ts';
import type { Tables } from './schema.ts';

type Drizzle = PgDatabase<PgQueryResultHKT>;

/** Queries are typed against PostgreSQL and must keep to SQL that SQLite also has. */
export type Reader = Pick<Drizzle, 'select' | 'selectDistinct'>;

/** A row whose `unique` fields are taken gives its `refresh` field to the row that has them. */
export interface Upsert<Field extends string = string> {
  unique: Field[];
  refresh: Field;
}

export interface Writer extends Reader, Pick<Drizzle, 'insert' | 'update' | 'delete'> {
  /** Held until the transaction ends. SQLite has one writer, so there it is held already. */
  lock(name: string): Promise<void>;
  /** Inserts without building SQL for each row. Returns each row's `seq`, if the table has one. */
  insertMany<Table extends PgTable>(
    table: Table,
    rows: Table['$inferInsert'][],
    upsert?: Upsert<keyof Table['$inferInsert'] & string>,
  ): Promise<number[]>;
}

export interface Transaction extends Writer {
  /** Runs after a successful commit, before `write` returns. It must not throw. */
  afterCommit(callback: () => void | Promise<void>): void;
}

export interface WriteOptions {
  /** Be on disk before returning, so that even a power cut cannot undo it. PostgreSQL always is. Staff actions are, so such writes need not wait behind players'. */
  durable?: boolean;
  /** A step of a long job. On SQLite it waits out a checkpoint, beside which it would stall sockets. */
  bulk?: boolean;
}

/** The users whose name or email may hold a term. */
export interface UserCandidates {
  /** Like `scan.select(fields).from(users)`. It needs `where`. */
  select(fields: SelectedFields): PgSelect;
  where: SQL | undefined;
  /** `users.seq`, in the form to order by. */
  seq: SQL<number>;
}

export type Dialect = 'sqlite' | 'postgres';

/** Whether a node must be the only one on its database, or shares it with others that use Redis. */
export type ServingMode = 'alone' | 'together';

export interface ServingLock {
  /** Takes the lock again if an outage dropped it. */
  renew(): Promise<void>;
  release(): Promise<void>;
}

export interface Database {
  readonly dialect: Dialect;
  readonly tables: Tables;
  /** How long statements took, outside and inside a `write`. */
  readonly queryTimes: { read: Timings; write: Timings };
  /** Sees committed data only, also when used inside a `write`. */
  readonly read: Reader;
  /** `read` for admission, staff and the health check. On PostgreSQL, players' calls cannot use up its pool. */
  readonly reserved: Reader;
  /** Whether the database refuses writes as a rule, as a standby does. */
  readonly isReadOnly: SQL<boolean>;
  /**
   * `read` for lists, counts and all else that may take more than a millisecond. It has a thread of
   * its own on SQLite and a pool of its own on PostgreSQL, so players never wait behind it.
   */
  readonly scan: Reader;
  /**
   * One transaction. Keep it to queries: on SQLite every other write waits for it. On PostgreSQL
   * others run beside it, so hold invariants with unique indexes, guarded updates or `lock`.
   */
  write<Result>(
    work: (tx: Transaction) => Promise<Result>,
    options?: WriteOptions,
  ): Promise<Result>;
  /** `term` is folded. The index narrows the search; the caller still tests each candidate. */
  userCandidates(term: string, includeEmail: boolean): UserCandidates;
  /** Throws if a running node rules this one out. */
  lockForServing(mode: ServingMode): Promise<ServingLock>;
  close(): Promise<void>;
}
