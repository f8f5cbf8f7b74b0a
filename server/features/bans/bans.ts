import { eq } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type { AmendBanInput, BanInput, LiftInput } from '../../../shared/schemas/bans.ts';
import type { BanSummary, User } from '../../../shared/schemas/users.ts';
import { expiryOf, toIso } from '../../../shared/time.ts';
import { newId } from '../../base/ids.ts';
import type { Transaction } from '../../db/database.ts';
import type { Row } from '../../db/schema.ts';
import { type BanStep, FOREVER } from '../../db/tables/moderation.ts';
import type { UserRow } from '../accounts/users.ts';
import { type Actor, refOf } from '../audit/actor.ts';
import type { UserWork } from '../audit/staff-actions.ts';
import type { Needs } from '../services.ts';
import type { Change } from '../sync/change-feed.ts';
import { type BanFacts, banInForce, toBanSummary } from './ban-state.ts';

type BanRow = Row<'bans'>;

/** Returns the changes to record with the ban. */
type BanHook = (tx: Transaction, userId: string) => Promise<Change[]>;

function termsOf(ban: BanRow): Record<string, unknown> {
  return { reason: ban.reason, expiresAt: toIso(ban.expiresAt) };
}

export function alreadyBanned({ username }: UserRow, ban: BanFacts): AppError {
  return new AppError(
    'ALREADY_BANNED',
    `${username} is already banned. Amend that ban to change it.`,
    toBanSummary(ban),
  );
}

export function notBanned({ username }: UserRow): AppError {
  return new AppError('NOT_BANNED', `${username} is not banned.`);
}

/** The `…ing` methods are the same actions as steps of a decision on a case or an appeal. */
export class Bans {
  private readonly hooks: BanHook[] = [];

  constructor(private readonly deps: Needs<'db' | 'clock' | 'staff' | 'logins' | 'users'>) {}

  /** `hook` runs inside each ban's transaction, so no crash can keep the ban without its effects. */
  onBan(hook: BanHook): void {
    this.hooks.push(hook);
  }

  ban(actor: Actor, input: BanInput): Promise<User> {
    return this.deps.staff.onUser(actor, 'users.ban', input.userId, this.banning(actor, input));
  }

  unban(actor: Actor, { userId, reason }: LiftInput): Promise<User> {
    return this.deps.staff.onUser(actor, 'users.ban', userId, this.lifting(actor, reason));
  }

  async amend(actor: Actor, input: AmendBanInput): Promise<BanSummary> {
    const { db, staff } = this.deps;
    const { bans } = db.tables;
    const [found] = await db.read
      .select({ userId: bans.userId })
      .from(bans)
      .where(eq(bans.id, input.banId));
    if (!found) throw new AppError('NOT_FOUND', 'There is no ban with this id.');
    return staff.onUser(actor, 'users.ban', found.userId, this.amending(actor, input));
  }

  banning(
    actor: Actor,
    { reason, note: givenNote, durationSeconds }: Omit<BanInput, 'userId'>,
  ): UserWork<User> {
    const { db, clock, users, logins } = this.deps;
    return async (tx, user) => {
      const userId = user.id;
      const note = user.erasedAt === null ? givenNote : undefined;
      const standing = await this.inForce(tx, userId);
      if (standing) throw alreadyBanned(user, standing);
      const at = clock.now();
      const expiresAt = expiryOf(durationSeconds, at);
      const ban: BanRow = {
        id: newId(),
        userId,
        reason,
        note: note ?? null,
        createdAt: at,
        createdBy: refOf(actor),
        expiresAt,
        liftedAt: null,
        endsAt: expiresAt ?? FOREVER,
        history: [{ step: 'imposed', at, by: refOf(actor), reason, expiresAt }],
      };
      await tx.insertMany(db.tables.bans, [ban]);
      await this.markUser(tx, ban);
      await logins.revokeAll(tx, userId, 'ban');
      const changes: Change[] = [{ type: 'account', userId }];
      for (const hook of this.hooks) changes.push(...(await hook(tx, userId)));
      return {
        action: 'user.ban',
        reason,
        details: { banId: ban.id, note, durationSeconds, old: null, new: termsOf(ban) },
        changes,
        event: {
          type: 'user_banned',
          message: `Banned: ${reason}`,
          userId,
          details: { banId: ban.id },
        },
        result: users.present({ user, ban }),
      };
    };
  }

  lifting(actor: Actor, reason: string | undefined): UserWork<User> {
    return async (tx, user) => {
      const userId = user.id;
      const ban = await this.inForce(tx, userId);
      if (!ban) throw notBanned(user);
      const at = this.deps.clock.now();
      const step: BanStep = {
        step: 'lifted',
        at,
        by: refOf(actor),
        reason: reason ?? null,
        expiresAt: null,
      };
      await this.revise(tx, ban, step, { liftedAt: at, endsAt: at });
      return {
        action: 'user.unban',
        reason,
        details: { banId: ban.id, old: termsOf(ban), new: null },
        event: {
          type: 'user_unbanned',
          message: 'The ban was lifted.',
          userId,
          details: { banId: ban.id },
        },
        result: this.deps.users.present({ user, ban: null }),
      };
    };
  }

  amending(actor: Actor, { banId, reason, durationSeconds }: AmendBanInput): UserWork<BanSummary> {
    const { clock } = this.deps;
    return async (tx, user) => {
      const ban = await this.inForce(tx, user.id);
      if (ban?.id !== banId) throw new AppError('NOT_BANNED', 'This ban has already ended.');
      const at = clock.now();
      const expiresAt = expiryOf(durationSeconds, at);
      const step: BanStep = { step: 'amended', at, by: refOf(actor), reason, expiresAt };
      const amended = await this.revise(tx, ban, step, {
        reason,
        expiresAt,
        endsAt: expiresAt ?? FOREVER,
      });
      return {
        action: 'user.amend_ban',
        reason,
        details: { banId, durationSeconds, old: termsOf(ban), new: termsOf(amended) },
        result: toBanSummary(amended),
      };
    };
  }

  private async inForce(tx: Transaction, userId: string): Promise<BanRow | undefined> {
    const { bans } = this.deps.db.tables;
    const [ban] = await tx
      .select()
      .from(bans)
      .where(banInForce(bans, userId, this.deps.clock.now()));
    return ban;
  }

  private async revise(
    tx: Transaction,
    ban: BanRow,
    step: BanStep,
    fields: Partial<BanRow>,
  ): Promise<BanRow> {
    const { bans } = this.deps.db.tables;
    const revision = { ...fields, history: [...ban.history, step] };
    await tx.update(bans).set(revision).where(eq(bans.id, ban.id));
    const revised = { ...ban, ...revision };
    await this.markUser(tx, revised);
    return revised;
  }

  private async markUser(tx: Transaction, { userId, endsAt }: BanRow): Promise<void> {
    const { users } = this.deps.db.tables;
    await tx.update(users).set({ bannedUntil: endsAt }).where(eq(users.id, userId));
  }
}
