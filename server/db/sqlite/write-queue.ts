import { open } from 'node:fs/promises';
import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import pLimit from 'p-limit';
import type { Timings } from '../../base/timings.ts';
import { driverCode } from '../outage.ts';
import { TimedStatement } from './timed-statement.ts';

interface Write {
  work(): Promise<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
  durable: boolean;
  deadline: number;
}

type Step = 'begin' | 'save' | 'undo' | 'release' | 'commit';

const LOCK_PATIENCE_MS = 3000;
const LOCK_RETRY_MS = 10;
const GROUP_MS = 3;
/** What each write does after its commit also runs before sockets are served again. */
const WRITES_A_GROUP = 32;
/** After this much unsynced writing, a sync takes long enough to stall sockets. */
const LONG_SYNC_AFTER_MS = 20;

/**
 * Runs writes one at a time on the one connection. Those that wait together share a commit, which
 * is much of a small write's cost; each has a savepoint, so it still fails alone. A durable write
 * commits by itself, and waits for one group at most.
 */
export class WriteQueue {
  /** Runs a task when no transaction is open, and keeps further ones waiting meanwhile. */
  readonly between = pLimit(1);
  private readonly waiting: Write[] = [];
  private readonly waitingDurable: Write[] = [];
  private readonly steps: Record<Step, { run(): unknown }>;
  private synced: boolean | undefined;
  private unsyncedWorkMs = 0;
  private draining: Promise<void> | null = null;

  constructor(
    private readonly connection: Sqlite.Database,
    timings: Timings,
    private readonly onCommit: () => void,
  ) {
    // SQLite's own wait for a lock would stall every socket, so `begin` does the waiting.
    connection.pragma('busy_timeout = 0');
    this.steps = {
      begin: connection.prepare('BEGIN IMMEDIATE'),
      save: connection.prepare('SAVEPOINT one'),
      undo: connection.prepare('ROLLBACK TO one'),
      release: connection.prepare('RELEASE one'),
      commit: new TimedStatement(connection.prepare('COMMIT'), timings),
    };
  }

  /** Settles only once the commit has succeeded or failed. */
  run<Result>(work: () => Promise<Result>, durable: boolean): Promise<Result> {
    return new Promise((resolve, reject) => {
      (durable ? this.waitingDurable : this.waiting).push({
        work,
        resolve,
        reject,
        durable,
        deadline: performance.now() + LOCK_PATIENCE_MS,
      });
      this.draining ??= this.drain();
    });
  }

  async emptied(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length + this.waitingDurable.length > 0) {
      // Lets the other frames of this turn add their writes, and sockets be served between groups.
      await nextTurn();
      // In turns, so that neither kind can starve the other.
      const isDurablesTurn =
        this.waitingDurable.length > 0 && !(this.synced && this.waiting.length > 0);
      const group = (isDurablesTurn ? this.waitingDurable : this.waiting).splice(0, 1);
      await this.between(() => this.commit(group)).catch((error) => {
        for (const write of group) write.reject(error);
      });
    }
    this.draining = null;
  }

  /** `group` starts with one write, and grows by those that join it. */
  private async commit(group: Write[]): Promise<void> {
    const { connection, waiting } = this;
    const [first] = group as [Write];
    if (first.durable) await this.syncEarlierWrites();
    await this.begin(first);
    try {
      const began = performance.now();
      const until = began + GROUP_MS;
      const outcomes: (() => void)[] = [];
      for (const write of group) {
        // Alone, it needs no savepoint: a failure rolls back the whole transaction.
        const alone = group.length === 1 && (first.durable || waiting.length === 0);
        outcomes.push(await (alone ? this.attempt(write) : this.attemptApart(write)));
        const hasRoom = !alone && group.length < WRITES_A_GROUP && performance.now() < until;
        if (hasRoom) group.push(...waiting.splice(0, 1));
      }
      this.steps.commit.run();
      this.unsyncedWorkMs = first.durable ? 0 : this.unsyncedWorkMs + performance.now() - began;
      this.onCommit();
      for (const settle of outcomes) settle();
    } finally {
      if (connection.inTransaction) connection.exec('ROLLBACK');
    }
  }

  /** Off this thread, so that the commit's own sync has little left to wait for. SQLite keeps no locks on the log. */
  private async syncEarlierWrites(): Promise<void> {
    if (this.unsyncedWorkMs < LONG_SYNC_AFTER_MS) return;
    const log = await open(`${this.connection.name}-wal`, 'r+');
    // A failure must fail the write: the system reports a failed sync only once.
    await log.datasync().finally(() => log.close());
  }

  private async attempt(write: Write): Promise<() => void> {
    const result = await write.work();
    return () => write.resolve(result);
  }

  private async attemptApart(write: Write): Promise<() => void> {
    this.steps.save.run();
    const settle = await this.attempt(write).catch((error) => {
      // Some faults, such as a full disk, end the transaction for the whole group.
      if (!this.connection.inTransaction) throw error;
      this.steps.undo.run();
      return () => write.reject(error);
    });
    this.steps.release.run();
    return settle;
  }

  private async begin({ durable, deadline }: Write): Promise<void> {
    if (this.synced !== durable)
      this.connection.pragma(`synchronous = ${durable ? 'FULL' : 'NORMAL'}`);
    this.synced = durable;
    for (;;) {
      try {
        this.steps.begin.run();
        return;
      } catch (error) {
        if (!driverCode(error).startsWith('SQLITE_BUSY') || performance.now() > deadline)
          throw error;
        await delay(LOCK_RETRY_MS);
      }
    }
  }
}
