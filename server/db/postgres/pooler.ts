import type pg from 'pg';
import { OperatorError } from '../../base/operator-error.ts';
import { connectAlone } from './connect.ts';

const ROUNDS = 5;
const ANSWER_MS = 4000;

async function backendOf(client: pg.Client): Promise<number> {
  const query = { text: 'select pg_backend_pid() as pid', query_timeout: ANSWER_MS };
  try {
    return (await client.query(query)).rows[0].pid;
  } catch (error) {
    throw new OperatorError(
      `GATEHOUSE_DATABASE_URL: connected, but got no answer (${(error as Error).message}). If this is a pooler, its pool is too small or it cannot reach PostgreSQL.`,
    );
  }
}

/**
 * Prepared statements, time limits and the serving lock belong to a session. A pooler that shares
 * sessions gives itself away by moving a client to another one, or by giving two clients the same.
 */
export async function requireOwnSession(client: pg.Client, url: string): Promise<void> {
  const own = await backendOf(client);
  // A pooler greets its clients with a process id that it makes up.
  if (own === Reflect.get(client, 'processID')) return;
  const other = await connectAlone(url);
  try {
    for (let round = 0; round < ROUNDS; round += 1) {
      if ((await backendOf(client)) !== own || (await backendOf(other)) === own)
        throw new OperatorError(
          'GATEHOUSE_DATABASE_URL: this is a pooler in transaction or statement mode, which shares sessions between clients. Use session mode (pool_mode = session in PgBouncer), or connect to PostgreSQL directly.',
        );
    }
  } finally {
    await other.end();
  }
}
