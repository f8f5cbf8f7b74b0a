import { type Redis, ReplyError } from 'ioredis';
import type { Logger } from '../../base/logger.ts';
import { OperatorError } from '../../base/operator-error.ts';
import { createConnection } from './connection.ts';
import { asMistake, checkSetUp } from './set-up.ts';

const DEMOTED = /^(READONLY|MASTERDOWN)/;

export type Script = (keys: string[], ...args: (string | number)[]) => Promise<unknown>;

/** The command connection, and whether it can be relied on just now. */
export class RedisLink {
  readonly redis: Redis;
  /** Starts every channel. Redis keeps the keys of its databases apart, but not their channels. */
  readonly channelPrefix: string;
  /** Called on reaching a primary again, after the server had become a replica. */
  onFailedOver: () => void = () => {};
  private state: 'starting' | 'up' | 'down' = 'starting';
  private demoted = false;
  private loggedMistake = '';

  constructor(
    private readonly url: string,
    /** Starts every key, so that installations can share a Redis. */
    readonly prefix: string,
    private readonly log: Logger,
  ) {
    this.redis = createConnection(url);
    const { db } = this.redis.options;
    this.channelPrefix = db ? `${prefix}db${db}:` : prefix;
  }

  get up(): boolean {
    return this.state === 'up';
  }

  /** An unreachable Redis is an outage to sit out. One that can never serve is a mistake to stop for. */
  async connect(): Promise<void> {
    try {
      await this.check();
    } catch (error) {
      if (error instanceof OperatorError) throw error;
      this.failed(error);
    }
    this.redis.on('error', (error) => this.failed(error));
    // It goes on trying by itself.
    await this.redis.connect().catch((error) => this.failed(error));
    this.redis.on('close', () => this.failed(new Error('The connection closed')));
  }

  /** Runs a heartbeat. One may end an outage, so the server must first prove that it can do the rest. */
  async beat(heartbeat: () => Promise<void>): Promise<void> {
    if (this.redis.status !== 'ready') return;
    try {
      if (this.state === 'down') await this.check();
      await heartbeat();
    } catch (error) {
      this.failed(error);
      const demoted = DEMOTED.test((error as Error).message);
      this.demoted ||= demoted;
      // A replica or a silent server keeps the connection open, while its address may lead elsewhere by now.
      const refused = error instanceof ReplyError || error instanceof OperatorError;
      if ((demoted || !refused) && this.redis.status === 'ready') this.redis.disconnect(true);
    }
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

  recovered(): void {
    if (this.state === 'down') this.log.info('Redis is back');
    if (this.demoted) this.onFailedOver();
    this.state = 'up';
    this.demoted = false;
    this.loggedMistake = '';
  }

  close(): void {
    this.state = 'down';
    this.redis.disconnect();
  }

  private check(): Promise<void> {
    return checkSetUp(this.url, this.prefix, this.channelPrefix);
  }

  /** Logs the start of an outage, and each mistake that keeps it going, once. */
  private failed(error: unknown): void {
    const err = asMistake(error);
    if (err instanceof OperatorError) {
      if (err.message !== this.loggedMistake)
        this.log.error(`Limits count on each node alone. ${err.message}`);
      this.loggedMistake = err.message;
    } else if (this.state !== 'down') {
      this.log.warn({ err }, 'Redis is not answering; limits count on each node alone');
    }
    this.state = 'down';
  }
}
