import { AsyncResource } from 'node:async_hooks';
import { SECOND } from '../../../shared/time.ts';
import { coalesce } from '../../base/jobs.ts';
import type { Lifecycle } from '../../core/index.ts';
import type { Needs } from './services.ts';
import { isOpen, setAside } from './stored-game.ts';

const JOB = 'set games aside';
const RETRY_MS = 5 * SECOND;

/** Marks the row of a game that hung, so that no node runs its rules again, and tells its players. */
export class SetAside implements Lifecycle {
  private readonly unmarked = new Set<string>();
  private readonly flush = coalesce(() => this.markAll());

  constructor(
    private readonly deps: Needs<'db' | 'jobs' | 'hangGuard' | 'gameStore' | 'gameUpdates'>,
  ) {
    // Bound, to leave the transaction that `setup` hangs in: that one is rolled back.
    deps.hangGuard.onHang.add(
      AsyncResource.bind((gameId: string) => {
        this.unmarked.add(gameId);
        void deps.jobs.run(JOB, this.flush);
      }),
    );
  }

  start(): void {
    this.deps.jobs.every(JOB, RETRY_MS, this.flush);
  }

  stop(): Promise<void> {
    return this.flush();
  }

  private async markAll(): Promise<void> {
    const { db, gameStore, gameUpdates } = this.deps;
    for (const gameId of this.unmarked) {
      await db.write(async (tx) => {
        // One that has ended may have been pruned since.
        const game = await gameStore.lock(tx, gameId).catch((error) => {
          if (error?.code !== 'NOT_FOUND') throw error;
        });
        const marked = game && (await gameStore.save(tx, setAside(game)));
        if (marked && isOpen(marked)) gameUpdates.sendAfterCommit(tx, marked);
      });
      this.unmarked.delete(gameId);
    }
  }
}
