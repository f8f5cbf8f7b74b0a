import pg from 'pg';
import { OperatorError } from '../../base/operator-error.ts';
import { readMigrations, refuseNewerData } from '../migrations.ts';
import { connectAlone } from './connect.ts';
import { requireOwnSession } from './pooler.ts';

export const VERSION_TABLE = 'gatehouse_version';

/** Call it inside a transaction. Nodes that start together wait here, then find nothing to do. */
export async function applyMigrations(client: pg.Client): Promise<void> {
  const migrations = readMigrations('postgres');
  const { rows: settings } = await client.query('show server_encoding');
  if (settings[0].server_encoding !== 'UTF8') {
    throw new OperatorError(
      `GATEHOUSE_DATABASE_URL: the database's encoding must be UTF8, not ${settings[0].server_encoding}.`,
    );
  }
  await client.query("select pg_advisory_xact_lock(hashtext('gatehouse'), hashtext('migrate'))");
  await client.query(`create table if not exists ${VERSION_TABLE} (version integer primary key)`);
  const { rows } = await client.query(
    `select coalesce(max(version), 0) as version from ${VERSION_TABLE}`,
  );
  const version: number = rows[0].version;
  refuseNewerData(version, migrations.length);
  if (version === migrations.length) return;
  for (const statement of migrations.slice(version).flat()) await client.query(statement);
  await client.query(`insert into ${VERSION_TABLE} values ($1)`, [migrations.length]);
}

/** One transaction on a connection of its own. Ending the connection rolls a failed one back. */
export async function inLongTransaction<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connectAlone(url);
  try {
    await requireOwnSession(client, url);
    await client.query('begin');
    const result = await work(client);
    await client.query('commit');
    return result;
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new OperatorError(
      `GATEHOUSE_DATABASE_URL: PostgreSQL refused, and nothing was changed: ${error.message}`,
    );
  } finally {
    await client.end();
  }
}
