import { Worker } from 'node:worker_threads';
import { packagePath } from '../../base/paths.ts';

export interface ThreadOptions {
  file: string;
  readonly: boolean;
}

export interface Question {
  id: number;
  sql: string;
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

/** A connection on a thread of its own, so that its statements hold up no socket. It starts when first used. */
export class SqliteThread {
  private worker: Worker | null = null;
  private readonly waiting = new Map<number, Waiting>();
  private asked = 0;
  private closed = false;

  constructor(private readonly options: ThreadOptions) {}

  /** Each row is an array of its columns. */
  query(sql: string, params: unknown[] = []): Promise<unknown[][]> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw new Error('The database has been closed');
      const id = ++this.asked;
      this.waiting.set(id, { resolve, reject });
      this.worker ??= this.start();
      this.worker.postMessage({ id, sql, params } satisfies Question);
    });
  }

  /** Lets the statements already sent finish. */
  async close(): Promise<void> {
    const { worker } = this;
    this.closed = true;
    if (worker !== null)
      await new Promise((resolve) => worker.once('exit', resolve).postMessage(null));
  }

  private start(): Worker {
    return new Worker(PROGRAM, { workerData: this.options, execArgv: [] })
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
