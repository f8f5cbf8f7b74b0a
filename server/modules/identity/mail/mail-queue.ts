import { and, asc, count, eq, inArray, lt, lte, notInArray, type SQL } from 'drizzle-orm';
import { HOUR, MINUTE } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { prune } from '../../../db/prune.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';
import type { Letter } from './letters.ts';
import type { Progress } from './mail-log.ts';

/** Of each kind, so that a flood of sign-ups leaves room for password resets. */
export const QUEUE_LIMIT = 1000;
export const USER_LIMIT = 10;
export const LEASE_MS = MINUTE;
export const MAX_WAIT_MS = 6 * HOUR;

export type Queued = Row<'mailQueue'>;

export interface Envelope {
  address: string;
  letter: Letter;
}

/** The letters that wait, for all nodes. They are sealed, because they hold links that work. */
export class MailQueue implements Lifecycle {
  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'keys' | 'jobs' | 'personalData' | 'mailLog'>,
  ) {
    const { mailQueue } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) =>
      tx.delete(mailQueue).where(eq(mailQueue.userId, id)),
    );
  }

  depth(): Promise<number> {
    return this.count(this.deps.db.read);
  }

  /** The caller holds the user's lock. `false` if there is no room. */
  async add(tx: Transaction, userId: string, envelope: Envelope): Promise<boolean> {
    const { db, clock, keys, mailLog } = this.deps;
    const { mailQueue } = db.tables;
    const { kind, token } = envelope.letter;
    const alike = eq(mailQueue.kind, kind);
    const own = and(eq(mailQueue.userId, userId), alike);
    // A new link has ended the one before it.
    if (token !== undefined)
      for (const { id } of await tx.delete(mailQueue).where(own).returning())
        await mailLog.update(tx, id, { outcome: 'failed', error: 'A newer link replaced it.' });
    if ((await this.count(tx, own)) >= USER_LIMIT || (await this.count(tx, alike)) >= QUEUE_LIMIT) {
      await mailLog.add(tx, kind, userId, { outcome: 'failed', error: 'The queue was full.' });
      return false;
    }
    const id = await mailLog.add(tx, kind, userId);
    const sealed = keys.seal('mail', JSON.stringify(envelope), id);
    const now = clock.now();
    await tx
      .insert(mailQueue)
      .values({ id, userId, kind, sealed, queuedAt: now, dueAt: now, attempts: 0 });
    return true;
  }

  open({ id, sealed }: Queued): Envelope | null {
    const text = this.deps.keys.unseal('mail', sealed, id);
    return text === null ? null : JSON.parse(text);
  }

  /** Takes the letter that is due first. If this node dies, it falls due again when the lease ends. */
  async claim(except: string[]): Promise<Queued | null> {
    const { db, clock } = this.deps;
    const { mailQueue } = db.tables;
    for (;;) {
      const due = and(lte(mailQueue.dueAt, clock.now()), notInArray(mailQueue.id, except));
      const [next] = await db.read
        .select()
        .from(mailQueue)
        .where(due)
        .orderBy(asc(mailQueue.dueAt), asc(mailQueue.id))
        .limit(1);
      if (!next) return null;
      const [claimed] = await db.write(async (tx) =>
        tx
          .update(mailQueue)
          .set({ dueAt: clock.now() + LEASE_MS, attempts: next.attempts + 1, sending: true })
          .where(and(this.unchanged(next), due))
          .returning(),
      );
      if (claimed) return claimed;
    }
  }

  /** Extends the leases of letters that a slow mail server still holds. */
  async renew(ids: string[]): Promise<void> {
    const { db, clock } = this.deps;
    const { mailQueue } = db.tables;
    if (ids.length === 0) return;
    await db.write(async (tx) =>
      tx
        .update(mailQueue)
        .set({ dueAt: clock.now() + LEASE_MS })
        .where(and(inArray(mailQueue.id, ids), eq(mailQueue.sending, true))),
    );
  }

  /** Ends a claim. The letter is tried again after `retryInMs`, and without that it is done with. */
  settle(item: Queued, progress: Omit<Progress, 'outcome'>, retryInMs?: number): Promise<void> {
    const { db, clock, mailLog } = this.deps;
    const { mailQueue } = db.tables;
    return db.write(async (tx) => {
      if (progress.error === null) {
        await tx.delete(mailQueue).where(eq(mailQueue.id, item.id));
        return mailLog.update(tx, item.id, { ...progress, outcome: 'sent' });
      }
      const over = retryInMs === undefined;
      const change = over
        ? tx.delete(mailQueue).where(this.unchanged(item)).returning()
        : tx
            .update(mailQueue)
            .set({ dueAt: clock.now() + retryInMs, sending: false })
            .where(this.unchanged(item))
            .returning();
      // Otherwise it was replaced, erased or taken over meanwhile.
      if ((await change).length > 0)
        await mailLog.update(tx, item.id, { ...progress, outcome: over ? 'failed' : 'queued' });
    });
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { mailQueue } = db.tables;
    // What nobody claims, because mail has been turned off.
    jobs.every('prune the mail queue', HOUR, () =>
      prune(db, mailQueue.id, lt(mailQueue.dueAt, clock.now() - 2 * MAX_WAIT_MS)),
    );
  }

  /** Each claim raises `attempts`, so it tells one claim from the next. */
  private unchanged({ id, attempts }: Queued): SQL | undefined {
    const { mailQueue } = this.deps.db.tables;
    return and(eq(mailQueue.id, id), eq(mailQueue.attempts, attempts));
  }

  private async count(from: Reader, where?: SQL): Promise<number> {
    const { mailQueue } = this.deps.db.tables;
    const [counted] = await from.select({ rows: count() }).from(mailQueue).where(where);
    return counted?.rows ?? 0;
  }
}
