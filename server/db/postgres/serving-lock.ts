import { setTimeout as delay } from 'node:timers/promises';
import type pg from 'pg';
import { OperatorError } from '../../base/operator-error.ts';
import type { ServingLock, ServingMode } from '../database.ts';
import { connectAlone } from './connect.ts';

/** PostgreSQL takes a moment to notice that a killed node has let go. */
const ATTEMPTS = 10;
const RETRY_MS = 100;

const REFUSALS: Record<ServingMode, string> = {
  alone:
    'Another Gatehouse node is using this database. Several nodes need GATEHOUSE_REDIS_URL, on all of them.',
  together:
    'A Gatehouse node that has no GATEHOUSE_REDIS_URL is using this database. Stop it first.',
};

async function acquire(url: string, mode: ServingMode): Promise<pg.Client> {
  const client = await connectAlone(url);
  const tryLock = mode === 'alone' ? 'pg_try_advisory_lock' : 'pg_try_advisory_lock_shared';
  try {
    // So that the lock of a machine that lost power is freed in half a minute, not in hours.
    await client.query(
      'set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3',
    );
    for (let attempt = 0; attempt < ATTEMPTS; attempt += 1) {
      const { rows } = await client.query(
        `select ${tryLock}(hashtext('gatehouse'), hashtext('serve')) as held`,
      );
      if (rows[0].held) return client;
      await delay(RETRY_MS);
    }
    throw new OperatorError(REFUSALS[mode]);
  } catch (error) {
    void client.end();
    throw error;
  }
}

/** An advisory lock that lasts as long as its connection: exclusive for a node without Redis. */
export async function lockForServing(url: string, mode: ServingMode): Promise<ServingLock> {
  let client: pg.Client | null = null;
  const renew = async (): Promise<void> => {
    client ??= (await acquire(url, mode)).once('end', () => {
      client = null;
    });
  };
  await renew();
  return { renew, release: async () => client?.end() };
}
