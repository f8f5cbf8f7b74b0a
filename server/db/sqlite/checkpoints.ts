import { SqliteThread } from './thread.ts';

/** Runs `work` when no write is under way, and keeps further ones waiting meanwhile. */
type BetweenWrites = (work: () => Promise<unknown>) => Promise<unknown>;

const AFTER_MS = 1000;
const REWIND_FROM_PAGES = 10_000;

/** Past this many pages of log, a commit makes a checkpoint itself: the backstop if the thread fails. */
export const BACKSTOP_PAGES = 100_000;

/** Copies the write-ahead log into the database on another thread. In a commit, it would stall every socket. */
export class Checkpoints {
  private readonly thread: SqliteThread;
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;

  constructor(
    file: string,
    private readonly betweenWrites: BetweenWrites,
  ) {
    this.thread = new SqliteThread({ file, readonly: false });
  }

  start(): Promise<void> {
    return this.thread.start();
  }

  /** Call it after each commit. */
  schedule(): void {
    this.timer ??= setTimeout(async () => {
      // A full disk fails the writes too, which is where it is reported.
      this.running = this.run().catch(() => {});
      await this.running;
      this.timer = undefined;
    }, AFTER_MS).unref();
  }

  /** While a checkpoint syncs the log, the file system holds up writes that make the log longer. */
  async finished(): Promise<void> {
    await this.running;
  }

  close(): Promise<void> {
    clearTimeout(this.timer);
    return this.thread.close();
  }

  /** The log is reused only by a write that finds all of it copied, so a long one is finished between writes. */
  private async run(): Promise<void> {
    const copy = async (): Promise<number> =>
      Number((await this.thread.query('pragma wal_checkpoint(passive)'))[0]?.[1]);
    if ((await copy()) < REWIND_FROM_PAGES) return;
    await copy();
    await this.betweenWrites(copy);
  }
}
