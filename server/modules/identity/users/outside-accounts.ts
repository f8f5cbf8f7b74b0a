import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { fold } from '../../../../shared/text.ts';
import { Hook } from '../../../base/hook.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import type { Needs } from '../services.ts';
import { madeUpName, nearestName } from './made-up-names.ts';
import type { UserRow, UserWithBan } from './users.ts';

export interface Arrival {
  externalId: string;
  /** What they are called elsewhere. It is made valid and unique, and replaced if the rules refuse it. */
  username?: string;
  deviceId?: string;
}

function unlessRefused<Result>(instead: () => Result): (error: unknown) => Result {
  return (error) => {
    if (error instanceof AppError) return instead();
    throw error;
  };
}

export function isUnnamed({ lastSeenAt, username }: UserRow): boolean {
  return lastSeenAt === null && /^player-\w{7}$/.test(username);
}

/** The accounts of players whom a studio knows by an id of its own. */
export class OutsideAccounts {
  /** A player comes to an account that was made without them. It may refuse, or change the row. */
  readonly onLateArrival = new Hook<[tx: Transaction, user: UserRow, deviceId: string], UserRow>();

  constructor(private readonly deps: Needs<'db' | 'jobs' | 'changes' | 'names' | 'users'>) {}

  find(externalId: string, from?: Reader): Promise<UserWithBan | undefined> {
    return this.deps.users.find(eq(this.deps.db.tables.users.externalId, externalId), from);
  }

  /** The account, locked. It is made on first sight, after `beforeFirstSight`, which may refuse. */
  async lockOrCreate(
    tx: Transaction,
    arrival: Arrival,
    beforeFirstSight?: () => Promise<unknown>,
  ): Promise<UserRow> {
    await tx.lock(`external ${arrival.externalId}`);
    const known = await this.find(arrival.externalId, tx);
    const locked = known && (await this.deps.users.lock(tx, known.user.id));
    // It may have been erased while this waited for the lock.
    let user = locked?.erasedAt === null ? locked : undefined;
    if (user && !isUnnamed(user)) return user;
    // A report or a sanction makes an account, but must not open the door for it.
    if (!user?.importId) await beforeFirstSight?.();
    if (!user) return this.create(tx, arrival);
    if (arrival.deviceId !== undefined)
      for (const handler of this.onLateArrival.handlers)
        user = await handler(tx, user, arrival.deviceId);
    return this.nameIfNew(tx, user, arrival);
  }

  /** An account that a sanction made before its player was seen has no name of theirs yet. */
  private async nameIfNew(
    tx: Transaction,
    user: UserRow,
    { username = '' }: Arrival,
  ): Promise<UserRow> {
    const { db, jobs, changes, users, names } = this.deps;
    const wish = nearestName(username);
    if (!wish) return user;
    const { formerNames } = db.tables;
    if ((await tx.select().from(formerNames).where(eq(formerNames.userId, user.id))).length > 0)
      return user;
    await tx.lock(`name ${fold(wish)}`);
    const nameKept = await names
      .requireFree({ username: wish }, tx, user.id)
      .then(() => names.vet(wish))
      .catch(unlessRefused(() => null));
    if (!nameKept) return user;
    const named = await users.update(tx, user, { username: wish, usernameKey: fold(wish) });
    await nameKept(tx, named);
    // Apart, since this transaction may take further locks, and the feed's must be the last.
    const tell = () => db.write((tx) => changes.record(tx, { type: 'account', userId: user.id }));
    tx.afterCommit(() => jobs.run('tell of a new name', tell));
    return named;
  }

  private async create(tx: Transaction, arrival: Arrival): Promise<UserRow> {
    const { users, names } = this.deps;
    const { externalId, deviceId } = arrival;
    await users.beforeClaim.run({ externalId, deviceIds: [deviceId] });
    const nearest = nearestName(arrival.username ?? '');
    const create = (username: string): Promise<UserRow> =>
      users.signUp(tx, { username, externalId }, deviceId);
    const nameKept = nearest && (await names.vet(nearest).catch(unlessRefused(() => null)));
    if (!nearest || !nameKept) return create(madeUpName('player'));
    const similar = (): Promise<UserRow> => create(madeUpName(nearest));
    // Another player of that name may be arriving at this moment.
    const user = await ((await users.byName(nearest, tx))
      ? similar()
      : create(nearest).catch(unlessRefused(similar)));
    await nameKept(tx, user);
    return user;
  }
}
