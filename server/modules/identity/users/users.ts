import { isDeepStrictEqual } from 'node:util';
import { eq, inArray, type SQL } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { SetRoleInput, User } from '../../../../shared/schemas/users.ts';
import { fold } from '../../../../shared/text.ts';
import { toIso } from '../../../../shared/time.ts';
import type { UserStatus } from '../../../../shared/vocabulary.ts';
import { Hook } from '../../../base/hook.ts';
import { newId } from '../../../base/ids.ts';
import type { Acting } from '../../../core/index.ts';
import { requirePermission } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import type { NewRow, Row } from '../../../db/schema.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Needs } from '../services.ts';
import { type BanFacts, toBanSummary } from './ban-state.ts';
import { emailFields, emailKeysOf } from './email-keys.ts';
import { selectWithBan, userQueries } from './user-queries.ts';

export type UserRow = Row<'users'>;

export interface UserWithBan {
  user: UserRow;
  ban: BanFacts | null;
}

export type NewUser = Omit<
  NewRow<'users'>,
  'seq' | 'id' | 'usernameKey' | 'emailKey' | 'mailboxKey' | 'createdAt'
>;

export interface Identifiers {
  email?: string | null;
  externalId?: string | null;
  guestHash?: string | null;
  deviceIds?: (string | undefined)[];
}

export function isGuest({ guestHash, passwordHash }: UserRow): boolean {
  return guestHash !== null && passwordHash === null;
}

function statusOf(user: UserRow, ban: BanFacts | null): UserStatus {
  if (user.erasedAt !== null) return 'erased';
  return ban === null ? 'active' : 'banned';
}

function toUser({ user, ban }: UserWithBan, now: number): User {
  return {
    id: user.id,
    username: user.username,
    email: user.email,
    emailVerified: user.emailVerified,
    role: user.role,
    profile: user.profileId,
    status: statusOf(user, ban),
    ban: ban && toBanSummary(ban),
    guest: isGuest(user),
    externalId: user.externalId,
    muted: user.mutedUntil > now,
    mutedUntil: user.mutedUntil > now && user.mutedUntil < FOREVER ? toIso(user.mutedUntil) : null,
    mustResetPassword: user.mustResetPassword,
    createdAt: toIso(user.signedUpElsewhereAt ?? user.createdAt),
    lastSeenAt: toIso(user.lastSeenAt),
    gamesPlayed: user.gamesPlayed,
    gamesWon: user.gamesWon,
  };
}

export function noSuchUser(): AppError {
  return new AppError('NOT_FOUND', 'There is no player with this id.');
}

export function userErased(): AppError {
  return new AppError('CONFLICT', 'This account has been erased.');
}

export function requireNotErased(user: UserRow): void {
  if (user.erasedAt !== null) throw userErased();
}

/** Finds and creates users. */
export class Users {
  /** Throws if a user may not take up these identifiers. */
  readonly beforeClaim = new Hook<[identifiers: Identifiers]>();
  /** Gives the row of a player who has just signed up, changed as it must be. */
  readonly onSignUp = new Hook<[tx: Transaction, user: UserRow, deviceId?: string], UserRow>();
  /** Part of `users.setRole`, before the role is stored. */
  readonly onRoleChange = new Hook<[acting: Acting<SetRoleInput>]>();
  private readonly queries: ReturnType<typeof userQueries>;

  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'names' | 'consoleUpdates' | 'staff' | 'profiles' | 'inverses'
    >,
  ) {
    this.queries = userQueries(deps.db);
    // The role was read when the request began, and a bulk action can outlast a ban or a demotion.
    deps.staff.beforeCommit.add(async (tx, actor, permission) => {
      if (actor.type !== 'user' || actor.id === null) return;
      const now = await this.byId(actor.id, tx);
      const { role = 'player', profileId = null } = now && !now.ban ? now.user : {};
      const profile = profileId === null ? null : await deps.profiles.get(profileId, tx);
      requirePermission({ ...actor, role, profile }, permission);
      // Terms and allowances were judged by the profile from then.
      if (profile && !isDeepStrictEqual(profile, actor.profile))
        throw new AppError('PERMISSION_DENIED', 'Your profile has changed meanwhile. Try again.');
    });
    deps.inverses.beforeUndo.add(async (tx, { targetType, targetId, details }) => {
      if (targetType === 'user' && targetId !== null && details !== null)
        await this.lock(tx, targetId);
    });
  }

  async get(userId: string, from?: Reader): Promise<User> {
    const found = await this.byId(userId, from);
    if (!found) throw noSuchUser();
    return this.present(found);
  }

  present(found: UserWithBan): User {
    return toUser(found, this.deps.clock.now());
  }

  async byIds(ids: string[]): Promise<Map<string, UserWithBan>> {
    const found = await this.select(
      inArray(this.deps.db.tables.users.id, ids),
      this.deps.db.read,
      ids.length,
    );
    return new Map(found.map((one) => [one.user.id, one]));
  }

  async byId(userId: string, from: Reader = this.deps.db.read): Promise<UserWithBan | undefined> {
    return (await this.queries.withBan(from, { userId, now: this.deps.clock.now() }))[0];
  }

  /** By username, former name or email; a username cannot hold an `@`. */
  async byName(name: string, from: Reader = this.deps.db.read): Promise<UserWithBan | undefined> {
    const { users } = this.deps.db.tables;
    if (!fold(name).includes('@'))
      return this.find(await this.deps.names.named(fold(name), from), from);
    for (const key of emailKeysOf(name.normalize('NFKC'))) {
      const found = await this.find(eq(users.emailKey, key), from);
      if (found) return found;
    }
    return undefined;
  }

  /** Reads the row and holds it, so that sign-ins and staff actions on one account take turns. */
  async lock(tx: Transaction, userId: string): Promise<UserRow> {
    const [user] = await this.queries.lock(tx, { userId });
    if (!user) throw noSuchUser();
    return user;
  }

  async banOf(tx: Transaction, userId: string): Promise<Row<'bans'> | null> {
    const [ban] = await this.queries.ban(tx, { userId, now: this.deps.clock.now() });
    return ban ?? null;
  }

  async signUp(
    tx: Transaction,
    fields: Omit<NewUser, 'role'>,
    deviceId?: string,
  ): Promise<UserRow> {
    let user = await this.create(tx, { ...fields, role: 'player' });
    for (const handler of this.onSignUp.handlers) user = await handler(tx, user, deviceId);
    return user;
  }

  async update(tx: Transaction, user: UserRow, fields: Partial<UserRow>): Promise<UserRow> {
    const { users } = this.deps.db.tables;
    await tx.update(users).set(fields).where(eq(users.id, user.id));
    return { ...user, ...fields };
  }

  async create(tx: Transaction, fields: NewUser): Promise<UserRow> {
    const { db, clock, names, consoleUpdates } = this.deps;
    await names.claim(tx, fields);
    const [user] = await tx
      .insert(db.tables.users)
      .values({
        ...emailFields(fields.email),
        ...fields,
        id: newId(),
        usernameKey: fold(fields.username),
        createdAt: clock.now(),
      })
      .onConflictDoNothing()
      .returning();
    if (!user) {
      await names.requireFree(fields, tx);
      throw new AppError('CONFLICT', 'This account was created by another request just now.');
    }
    tx.afterCommit(() => consoleUpdates.trickle('users', 'invites'));
    return user;
  }

  async find(
    where: SQL | undefined,
    from: Reader = this.deps.db.read,
  ): Promise<UserWithBan | undefined> {
    return (await this.select(where, from, 1))[0];
  }

  private async select(
    where: SQL | undefined,
    from: Reader,
    limit: number,
  ): Promise<UserWithBan[]> {
    return selectWithBan(this.deps.db.tables, from, where, this.deps.clock.now()).limit(limit);
  }
}
