import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { Redis } from 'ioredis';
import { OperatorError } from '../../base/operator-error.ts';

const COMMAND_TIMEOUT_MS = 1500;
const RECONNECT_MS = 500;

/** Named as in a PostgreSQL URL. */
const TLS_FILES = { sslrootcert: 'ca', sslcert: 'cert', sslkey: 'key' } as const;

function tlsOptions({ protocol, hostname, searchParams }: URL): ConnectionOptions | undefined {
  const secure = protocol === 'rediss:';
  // Node sends no SNI unless it is told to, and hosted services route by it. It may not be an address.
  const options: ConnectionOptions =
    isIP(hostname) || hostname.startsWith('[') ? {} : { servername: hostname };
  for (const [parameter, option] of Object.entries(TLS_FILES)) {
    const file = searchParams.get(parameter);
    if (file === null) continue;
    if (!secure) throw new OperatorError(`GATEHOUSE_REDIS_URL: ${parameter} needs rediss://.`);
    try {
      options[option] = readFileSync(file);
    } catch (error) {
      throw new OperatorError(
        `GATEHOUSE_REDIS_URL: cannot read ${parameter}: ${(error as Error).message}`,
      );
    }
  }
  return secure ? options : undefined;
}

/** Commands fail at once while the connection is down: none waits in a queue or is sent twice. */
export function createConnection(url: string): Redis {
  return new Redis(url, {
    tls: tlsOptions(new URL(url)),
    lazyConnect: true,
    connectTimeout: 2000,
    commandTimeout: COMMAND_TIMEOUT_MS,
    // A server that has gone never answers a goodbye.
    disconnectTimeout: 100,
    retryStrategy: () => RECONNECT_MS,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
  }).on('error', () => {});
}
