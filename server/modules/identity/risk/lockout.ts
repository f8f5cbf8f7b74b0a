import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, eq, lte } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { SECOND, secondsUntil, toIso } from '../../../../shared/time.ts';
import { bucketOf } from '../../../base/addresses.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import type { Needs } from '../services.ts';
import {
  afterFailure,
  afterSuccess,
  cleanState,
  lastLockEnd,
  lockedUntilFor,
  type SignInState,
  scored,
} from './sign-in-state.ts';

const RESCORE_MS = 10 * SECOND;
const RESCORES_A_WRITE = 25;
const RESCORE_WRITES_A_RUN = 200;

/** Stores each account's sign-in state. Whoever changes one holds that user's row (`users.lock`). */
export class Lockout implements Lifecycle {
  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'consoleUpdates' | 'personalData'>,
  ) {
    const { signInStates } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) =>
      tx.delete(signInStates).where(eq(signInStates.userId, id)),
    );
  }

  async stateOf(userId: string, from: Reader = this.deps.db.read): Promise<SignInState> {
    const { signInStates } = this.deps.db.tables;
    const [state] = await from.select().from(signInStates).where(eq(signInStates.userId, userId));
    return state ?? cleanState(userId);
  }

  /** What a sign-in from this address would be refused with; with `null`, from whichever is locked longest. */
  async refusal(userId: string, address: string | null, from?: Reader): Promise<AppError | null> {
    const now = this.deps.clock.now();
    const state = await this.stateOf(userId, from);
    const until = address === null ? lastLockEnd(state) : lockedUntilFor(state, bucketOf(address));
    if (until <= now) return null;
    const wait = secondsUntil(until, now);
    const message = `This account is locked after too many failed sign-ins. Try again in ${Math.ceil(wait / 60)} min.`;
    return new AppError('ACCOUNT_LOCKED', message, { lockedUntil: toIso(until) }, wait);
  }

  async failed(tx: Transaction, userId: string, address: string): Promise<void> {
    await this.change(tx, userId, (state, now) => afterFailure(state, bucketOf(address), now));
  }

  async succeeded(tx: Transaction, userId: string, address: string): Promise<void> {
    await this.change(tx, userId, (state, now) =>
      afterSuccess(state, address, bucketOf(address), now),
    );
  }

  /** Returns the state before and after. */
  async change(
    tx: Transaction,
    userId: string,
    next: (state: SignInState, now: number) => SignInState,
  ): Promise<[SignInState, SignInState]> {
    const { db, clock, consoleUpdates } = this.deps;
    const { signInStates } = db.tables;
    const before = await this.stateOf(userId, tx);
    const after = scored(next(before, clock.now()), clock.now());
    await tx
      .insert(signInStates)
      .values(after)
      .onConflictDoUpdate({ target: signInStates.userId, set: after });
    if (before.status !== null || after.status !== null) consoleUpdates.trickle('security');
    return [before, after];
  }

  /** Brings stored scores up to date, in at most `writes` small transactions. */
  async rescore(writes: number): Promise<void> {
    const { db, clock } = this.deps;
    const { signInStates: states } = db.tables;
    for (let write = 0; write < writes; write += 1) {
      const now = clock.now();
      const due = lte(states.rescoreAt, now);
      const stale = await db.read.select().from(states).where(due).limit(RESCORES_A_WRITE);
      if (stale.length === 0) return;
      await db.write(async (tx) => {
        for (const { userId, score, status, rescoreAt } of stale.map((state) =>
          scored(state, now),
        )) {
          // Still due, so no sign-in has rewritten it since it was read.
          await tx
            .update(states)
            .set({ score, status, rescoreAt })
            .where(and(eq(states.userId, userId), due));
        }
      });
      await nextTurn();
    }
  }

  start(): void {
    this.deps.jobs.every('rescore accounts', RESCORE_MS, () => this.rescore(RESCORE_WRITES_A_RUN));
  }
}
