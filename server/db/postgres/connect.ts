import pg from 'pg';
import { explainCertificate } from '../../base/certificate-errors.ts';
import { OperatorError } from '../../base/operator-error.ts';

// Times and sums all fit a double, and SQLite returns them as numbers.
pg.types.setTypeParser(pg.types.builtins.INT8, Number);
pg.types.setTypeParser(pg.types.builtins.NUMERIC, Number);

const CONNECT_TIMEOUT_MS = 3000;

export function connectionSettings(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'gatehouse',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  };
}

/** A lost connection fails its queries, which is where it is handled. Unheard, it ends the process. */
export function ignoreError(): void {}

/** A connection outside the pools, with no limit on how long a statement takes. */
export async function connectAlone(url: string): Promise<pg.Client> {
  try {
    const client = new pg.Client(connectionSettings(url)).on('error', ignoreError);
    await client.connect();
    return client;
  } catch (error) {
    const cause =
      error instanceof Error
        ? (explainCertificate(error) ?? (error.message || Reflect.get(error, 'code')))
        : error;
    throw new OperatorError(`GATEHOUSE_DATABASE_URL: cannot connect to PostgreSQL: ${cause}`);
  }
}
