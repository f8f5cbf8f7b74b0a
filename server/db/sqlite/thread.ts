import { Worker } from 'node:worker_threads';
import { packagePath } from '../../base/paths.ts';

export interface ThreadOptions {
  file: string;
  readonly: boolean;
}

export interface Question {
  id: number;
  on: ThreadOptions;
  /** `null` closes the connection. */
  sql: string | null;
  params: unknown[];
}

export type Answer =
  { id: number; rows: unknown[][] } | { id: number; message: string; code: unknown };

interface Waiting {
  resolve(rows: unknown[][]): void;
  reject(error: unknown): void;
}

/** The built file also when this runs from the sources: a thread has no TypeScript loader. */
const PROGRAM = packagePath('dist/server/db/sqlite/thread-main.js');

/** Threads whose connections have closed. The next one in this process is spared the 60 ms of a start. */
const idle: Worker[] = [];

/** A connection on a thread of its own, so that its statements hold up no socket. It starts when first used. */
export class SqliteThread {
  private worker: Worker | null = null;
  private readonly waiting = new Map<number, Waiting>();
  private asked = 0;
  private closed = false;

  constructor(private readonly options: ThreadOptions) {}

  async start(): Promise<void> {
    await this.query('select 1');
  }

  /** Each row is an array of its columns. */
  async query(sql: string, params: unknown[] = []): Promise<unknown[][]> {
    if (this.closed) throw new Error('The database has been closed');
    return this.ask(sql, params);
  }

  /** Lets the statements already sent finish. */
  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    if (this.worker !== null) await this.ask(null, []).catch(() => {});
    if (this.worker === null) return;
    this.worker.removeAllListeners('message').removeAllListeners('error').unref();
    idle.push(this.worker);
  }

  private ask(sql: string | null, params: unknown[]): Promise<unknown[][]> {
    return new Promise((resolve, reject) => {
      const id = ++this.asked;
      this.waiting.set(id, { resolve, reject });
      this.worker ??= this.spawn();
      this.worker.postMessage({ id, on: this.options, sql, params } satisfies Question);
    });
  }

  private spawn(): Worker {
    const worker = idle.pop() ?? new Worker(PROGRAM, { execArgv: [] });
    worker.ref();
    return worker
      .on('message', (answer: Answer) => {
        const waiting = this.waiting.get(answer.id);
        this.waiting.delete(answer.id);
        if ('rows' in answer) waiting?.resolve(answer.rows);
        else waiting?.reject(Object.assign(new Error(answer.message), { code: answer.code }));
      })
      .on('error', (error) => {
        // The next query starts another.
        this.worker = null;
        for (const { reject } of this.waiting.values()) reject(error);
        this.waiting.clear();
      });
  }
}
