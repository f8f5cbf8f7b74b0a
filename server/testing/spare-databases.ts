import pg from 'pg';
import { VERSION_TABLE } from '../db/postgres/migrate.ts';

/** Migrated databases that tests are done with. Emptying one costs far less than making another. */
const spares: string[] = [];

const END_OTHER_SESSIONS = `
  select pg_terminate_backend(pid, 5000) from pg_stat_activity
  where datname = current_database() and pid <> pg_backend_pid()`;

const USED_TABLES = `
  select oid::regclass::text as name from pg_class
  where relnamespace = 'public'::regnamespace and relkind = 'r'
    and relname <> '${VERSION_TABLE}' and pg_relation_size(oid) > 0`;

const REWIND_SEQUENCES = `
  select setval(seqrelid, seqstart, false) from pg_sequence
  where pg_sequence_last_value(seqrelid) is not null`;

export function takeSpare(): string | undefined {
  return spares.pop();
}

/** Leaves the database as its migrations made it, for the next test in this process. */
export async function keepAsSpare(url: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(END_OTHER_SESSIONS);
    const tables = (await client.query(USED_TABLES)).rows.map(({ name }) => name);
    // As a replica, so that foreign keys do not dictate an order.
    await client.query(`
      set session_replication_role = replica;
      ${tables.map((name) => `delete from ${name};`).join('')}
      ${REWIND_SEQUENCES}`);
    // Gives the pages back, or the next test's rows would fill the gaps in another order.
    if (tables.length > 0) await client.query(`vacuum ${tables}`);
  } finally {
    await client.end();
  }
  spares.push(url);
}
