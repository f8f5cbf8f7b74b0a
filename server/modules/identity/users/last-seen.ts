import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, isNull } from 'drizzle-orm';
import { SECOND } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { among } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';

const FLUSH_MS = 5 * SECOND;
const USERS_A_WRITE = 250;

/** Keeps `lastSeenAt` right to within a few seconds, without a write for each socket. */
export class LastSeen implements Lifecycle {
  private seen = new Set<string>();

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs'>) {}

  touch(userId: string): void {
    this.seen.add(userId);
  }

  start(): void {
    this.deps.jobs.every('write last seen', FLUSH_MS, () => this.flush());
  }

  stop(): Promise<void> {
    return this.flush();
  }

  /** For a reader who wants it current, but must not wait long. */
  async flushIfFew(): Promise<void> {
    if (this.seen.size <= USERS_A_WRITE) await this.flush();
  }

  async flush(): Promise<void> {
    const { db, clock } = this.deps;
    const { users } = db.tables;
    const ids = [...this.seen];
    this.seen = new Set();
    for (let start = 0; start < ids.length; start += USERS_A_WRITE) {
      const some = among(db.dialect, users.id, ids.slice(start, start + USERS_A_WRITE));
      await db.write(async (tx) =>
        tx
          .update(users)
          .set({ lastSeenAt: clock.now() })
          .where(and(some, isNull(users.erasedAt))),
      );
      await nextTurn();
    }
  }
}
