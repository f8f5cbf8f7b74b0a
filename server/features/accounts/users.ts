import { eq, inArray, type SQL } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { fold } from '../../../shared/text.ts';
import { toIso } from '../../../shared/time.ts';
import type { UserStatus } from '../../../shared/vocabulary.ts';
import { newId } from '../../base/ids.ts';
import type { Reader, Transaction } from '../../db/database.ts';
import type { NewRow, Row } from '../../db/schema.ts';
import { type BanFacts, banFacts, banInForce, toBanSummary } from '../bans/ban-state.ts';
import type { Needs } from '../services.ts';

export type UserRow = Row<'users'>;

export interface Account {
  user: UserRow;
  ban: BanFacts | null;
}

export type NewUser = Omit<
  NewRow<'users'>,
  'seq' | 'id' | 'usernameKey' | 'emailKey' | 'createdAt'
>;

export function isGuest({ guestHash, passwordHash }: UserRow): boolean {
  return guestHash !== null && passwordHash === null;
}

function statusOf(user: UserRow, ban: BanFacts | null): UserStatus {
  if (user.erasedAt !== null) return 'erased';
  return ban === null ? 'active' : 'banned';
}

function toUser({ user, ban }: Account, now: number): User {
  return {
    id: user.id,
    username: user.username,
    email: user.email,
    emailVerified: user.emailVerified,
    role: user.role,
    status: statusOf(user, ban),
    ban: ban && toBanSummary(ban),
    guest: isGuest(user),
    externalId: user.externalId,
    muted: user.mutedUntil > now,
    mustResetPassword: user.mustResetPassword,
    createdAt: toIso(user.createdAt),
    lastSeenAt: toIso(user.lastSeenAt),
    gamesPlayed: user.gamesPlayed,
    gamesWon: user.gamesWon,
  };
}

export function noSuchUser(): AppError {
  return new AppError('NOT_FOUND', 'There is no player with this id.');
}

export function requireNotErased(user: UserRow): void {
  if (user.erasedAt !== null) throw new AppError('CONFLICT', 'This account has been erased.');
}

/** Finds and creates accounts. */
export class Users {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'consoleUpdates'>) {}

  async get(userId: string, from?: Reader): Promise<User> {
    const account = await this.byId(userId, from);
    if (!account) throw noSuchUser();
    return this.present(account);
  }

  present(account: Account): User {
    return toUser(account, this.deps.clock.now());
  }

  async byIds(ids: string[]): Promise<Map<string, Account>> {
    const found = await this.select(
      inArray(this.deps.db.tables.users.id, ids),
      this.deps.db.read,
      ids.length,
    );
    return new Map(found.map((account) => [account.user.id, account]));
  }

  byId(userId: string, from?: Reader): Promise<Account | undefined> {
    return this.find(eq(this.deps.db.tables.users.id, userId), from);
  }

  /** By username, former name or email; a username cannot hold an `@`. */
  async byName(name: string, from: Reader = this.deps.db.read): Promise<Account | undefined> {
    const { users } = this.deps.db.tables;
    const key = fold(name);
    return this.find(
      key.includes('@') ? eq(users.emailKey, key) : await this.named(key, from),
      from,
    );
  }

  /** Reads the row and holds it, so that sign-ins and staff actions on one account take turns. */
  async lock(tx: Transaction, userId: string): Promise<UserRow> {
    const { users } = this.deps.db.tables;
    const [user] = await tx
      .update(users)
      .set({ createdAt: users.createdAt })
      .where(eq(users.id, userId))
      .returning();
    if (!user) throw noSuchUser();
    return user;
  }

  async update(tx: Transaction, user: UserRow, fields: Partial<UserRow>): Promise<UserRow> {
    const { users } = this.deps.db.tables;
    await tx.update(users).set(fields).where(eq(users.id, user.id));
    return { ...user, ...fields };
  }

  async create(tx: Transaction, fields: NewUser): Promise<UserRow> {
    const { db, clock, consoleUpdates } = this.deps;
    const [user] = await tx
      .insert(db.tables.users)
      .values({
        ...fields,
        id: newId(),
        usernameKey: fold(fields.username),
        emailKey: fields.email ? fold(fields.email) : null,
        createdAt: clock.now(),
      })
      .onConflictDoNothing()
      .returning();
    if (!user) {
      await this.requireFree(fields, tx);
      throw new AppError('CONFLICT', 'This account was created by another request just now.');
    }
    tx.afterCommit(() => consoleUpdates.trickle('users', 'invites'));
    return user;
  }

  /** Throws `NAME_TAKEN`, naming the field, if another account has this username or email. */
  async requireFree(
    names: Partial<Pick<NewUser, 'username' | 'email'>>,
    from: Reader = this.deps.db.read,
  ): Promise<void> {
    const { users } = this.deps.db.tables;
    const byUsername =
      names.username && (await this.find(await this.named(fold(names.username), from), from));
    if (
      !byUsername &&
      !(names.email && (await this.find(eq(users.emailKey, fold(names.email)), from)))
    )
      return;
    const field = byUsername ? 'username' : 'email';
    throw new AppError('NAME_TAKEN', `Another account has this ${field}.`, { field });
  }

  async find(
    where: SQL | undefined,
    from: Reader = this.deps.db.read,
  ): Promise<Account | undefined> {
    return (await this.select(where, from, 1))[0];
  }

  /** Selects the account that has this folded name, or had it before a forced rename. */
  async named(key: string, from: Reader): Promise<SQL> {
    const { users, formerNames } = this.deps.db.tables;
    const [former] = await from.select().from(formerNames).where(eq(formerNames.usernameKey, key));
    return former ? eq(users.id, former.userId) : eq(users.usernameKey, key);
  }

  private async select(where: SQL | undefined, from: Reader, limit: number): Promise<Account[]> {
    const { users, bans } = this.deps.db.tables;
    return from
      .select({ user: users, ban: banFacts(bans) })
      .from(users)
      .leftJoin(bans, banInForce(bans, users.id, this.deps.clock.now()))
      .where(where)
      .limit(limit);
  }
}
