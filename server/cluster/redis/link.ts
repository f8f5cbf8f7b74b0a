import { Redis } from 'ioredis';
import type { Logger } from '../../base/logger.ts';
import { OperatorError } from '../../base/operator-error.ts';

const COMMAND_TIMEOUT_MS = 1500;
const RECONNECT_MS = 500;

export type Script = (keys: string[], ...args: (string | number)[]) => Promise<unknown>;

/** Commands fail at once while the connection is down: none waits in a queue or is sent twice. */
export function createConnection(url: string): Redis {
  return new Redis(url, {
    lazyConnect: true,
    connectTimeout: 2000,
    commandTimeout: COMMAND_TIMEOUT_MS,
    retryStrategy: () => RECONNECT_MS,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    autoResubscribe: false,
  }).on('error', () => {});
}

/** The command connection, and whether it can be relied on just now. */
export class RedisLink {
  readonly redis: Redis;
  private state: 'starting' | 'up' | 'down' = 'starting';

  constructor(
    url: string,
    /** Starts every key and channel, so that installations can share a Redis. */
    readonly prefix: string,
    private readonly log: Logger,
  ) {
    this.redis = createConnection(url);
  }

  get up(): boolean {
    return this.state === 'up';
  }

  /** An unreachable Redis is an outage to sit out. A refused password is a mistake to stop for. */
  async connect(): Promise<void> {
    let cause: Error | undefined;
    this.redis.once('error', (error) => {
      cause = error;
    });
    await this.redis.connect().catch((error) => {
      if (!cause || !/^(WRONGPASS|NOAUTH|NOPERM|ERR)/.test(cause.message))
        return this.failed(cause ?? error);
      this.redis.disconnect();
      throw new OperatorError(
        `GATEHOUSE_REDIS_URL: Redis refused the connection: ${cause.message}`,
      );
    });
    this.redis.on('close', () => this.failed(new Error('The connection closed')));
  }

  script(name: string, lua: string): Script {
    this.redis.defineCommand(name, { lua });
    const command = Reflect.get(this.redis, name).bind(this.redis);
    return (keys, ...args) =>
      command(keys.length, ...keys.map((key) => this.prefix + key), ...args);
  }

  /** Asks Redis, or this node alone while Redis is down. Only the first call of an outage waits. */
  async attempt<Result>(
    shared: () => Promise<Result>,
    local: () => Result | Promise<Result>,
  ): Promise<Result> {
    if (this.up) {
      try {
        return await shared();
      } catch (error) {
        this.failed(error);
      }
    }
    return local();
  }

  failed(err: unknown): void {
    if (this.state !== 'down')
      this.log.warn({ err }, 'Redis is not answering; limits count on each node alone');
    this.state = 'down';
  }

  recovered(): void {
    if (this.state === 'down') this.log.info('Redis is back');
    this.state = 'up';
  }

  close(): void {
    this.state = 'down';
    this.redis.disconnect();
  }
}
