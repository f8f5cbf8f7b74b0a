import { and, eq, lt } from 'drizzle-orm';
import { SECURITY_EVENT_TYPES } from '../../../../shared/security-events.ts';
import { DAY, MINUTE } from '../../../../shared/time.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { prune } from '../../../db/prune.ts';
import type { Needs } from '../services.ts';

/** Removes the security events and sign-in attempts that are older than `retentionDays`. */
export class Retention implements Lifecycle {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'settings' | 'changes'>) {}

  start(): void {
    const { jobs, changes } = this.deps;
    const pruneOld = coalesce(() => this.pruneOld());
    jobs.every('prune security history', 5 * MINUTE, pruneOld);
    // So that a shorter retention shows at once.
    changes.on('settings', () => void jobs.run('prune security history', pruneOld));
  }

  private async pruneOld(): Promise<void> {
    const { db, clock, settings } = this.deps;
    const { securityEvents: events, signInAttempts: attempts } = db.tables;
    const cutoff = clock.now() - settings.current.retentionDays * DAY;
    for (const type of SECURITY_EVENT_TYPES)
      await prune(db, events.seq, and(eq(events.type, type), lt(events.createdAt, cutoff)));
    await prune(db, attempts.seq, lt(attempts.createdAt, cutoff));
  }
}
