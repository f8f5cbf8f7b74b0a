import { and, eq, gt, isNull, or } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type { LiftInput } from '../../../shared/schemas/bans.ts';
import type {
  AddNoteInput,
  MuteInput,
  Notice,
  RenameInput,
  WarnInput,
} from '../../../shared/schemas/sanctions.ts';
import type { User } from '../../../shared/schemas/users.ts';
import { fold } from '../../../shared/text.ts';
import { expiryOf, toIso } from '../../../shared/time.ts';
import { newId } from '../../base/ids.ts';
import type { Transaction } from '../../db/database.ts';
import type { NewRow } from '../../db/schema.ts';
import { FOREVER } from '../../db/tables/moderation.ts';
import { madeUpName } from '../accounts/made-up-names.ts';
import type { UserRow } from '../accounts/users.ts';
import { type Actor, refOf } from '../audit/actor.ts';
import type { UserWork } from '../audit/staff-actions.ts';
import type { Needs } from '../services.ts';
import { noticeEvent } from './notices.ts';

type Terms<Input> = Omit<Input, 'userId'>;
type Fields = Pick<NewRow<'sanctions'>, 'kind' | 'reason' | 'note' | 'expiresAt'>;

/** Sanctions short of a ban. The `…ing` methods are the same actions as steps of a case's decision. */
export class Sanctions {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'staff' | 'users' | 'notices' | 'roomEvents' | 'personalData'
    >,
  ) {
    const { sanctions, formerNames } = deps.db.tables;
    deps.personalData.onErase(async (tx, { id }) => {
      for (const table of [sanctions, formerNames])
        await tx.delete(table).where(eq(table.userId, id));
    });
  }

  warn(actor: Actor, input: WarnInput): Promise<{ id: string }> {
    return this.deps.staff.onUser(
      actor,
      'users.sanction',
      input.userId,
      this.warning(actor, input),
    );
  }

  mute(actor: Actor, input: MuteInput): Promise<{ id: string }> {
    return this.deps.staff.onUser(actor, 'users.sanction', input.userId, this.muting(actor, input));
  }

  rename(actor: Actor, input: RenameInput): Promise<User> {
    return this.deps.staff.onUser(
      actor,
      'users.sanction',
      input.userId,
      this.renaming(actor, input),
    );
  }

  unmute(actor: Actor, { userId, reason }: LiftInput): Promise<void> {
    const { staff, users, notices } = this.deps;
    return staff.onUser(actor, 'users.sanction', userId, async (tx, user) => {
      if (!(await this.endMute(tx, userId)))
        throw new AppError('CONFLICT', `${user.username} is not muted.`);
      await users.update(tx, user, { mutedUntil: 0 });
      notices.tell(tx, userId, 'moderation:unmuted', null);
      return {
        action: 'user.unmute',
        reason,
        changes: [{ type: 'account', userId }],
        result: undefined,
      };
    });
  }

  addNote(actor: Actor, { userId, note }: AddNoteInput): Promise<{ id: string }> {
    return this.deps.staff.onUser(actor, 'users.sanction', userId, async (tx, user) => ({
      action: 'user.add_note',
      details: { note },
      result: { id: await this.insert(tx, actor, user, { kind: 'note', note }) },
    }));
  }

  warning(actor: Actor, { reason, note }: Terms<WarnInput>): UserWork<{ id: string }> {
    return async (tx, user) => ({
      action: 'user.warn',
      reason,
      details: { note },
      result: { id: await this.serveNotice(tx, actor, user, 'warn', { reason, note }) },
    });
  }

  /** Replaces a mute that is in force. */
  muting(
    actor: Actor,
    { reason, note, durationSeconds }: Terms<MuteInput>,
  ): UserWork<{ id: string }> {
    const { clock, users, notices } = this.deps;
    return async (tx, user) => {
      const expiresAt = expiryOf(durationSeconds, clock.now());
      await this.endMute(tx, user.id);
      await users.update(tx, user, { mutedUntil: expiresAt ?? FOREVER });
      notices.tell(tx, user.id, 'moderation:muted', { reason, expiresAt: toIso(expiresAt) });
      return {
        action: 'user.mute',
        reason,
        details: { note, durationSeconds, old: null, new: { expiresAt: toIso(expiresAt) } },
        changes: [{ type: 'account', userId: user.id }],
        result: {
          id: await this.insert(tx, actor, user, { kind: 'mute', reason, note, expiresAt }),
        },
      };
    };
  }

  renaming(
    actor: Actor,
    { reason, note, username = madeUpName('player') }: Terms<RenameInput>,
  ): UserWork<User> {
    const { db, users } = this.deps;
    const { formerNames } = db.tables;
    return async (tx, user) => {
      // So that staff can give a name back.
      await tx
        .delete(formerNames)
        .where(and(eq(formerNames.usernameKey, fold(username)), eq(formerNames.userId, user.id)));
      await users.requireFree({ username }, tx);
      await tx
        .insert(formerNames)
        .values({ usernameKey: user.usernameKey, userId: user.id })
        .onConflictDoNothing();
      const renamed = await users.update(tx, user, { username, usernameKey: fold(username) });
      await this.serveNotice(tx, actor, renamed, 'rename', {
        reason,
        note: [`Was ${user.username}.`, note].filter(Boolean).join(' '),
      });
      return {
        action: 'user.rename',
        reason,
        details: { note, old: { username: user.username }, new: { username } },
        changes: [{ type: 'account', userId: user.id }],
        result: await users.get(user.id, tx),
      };
    };
  }

  /** It is sent now, and again on every connection until it is acknowledged. */
  private async serveNotice(
    tx: Transaction,
    actor: Actor,
    user: UserRow,
    kind: Notice['kind'],
    { reason, note }: Terms<WarnInput>,
  ): Promise<string> {
    const { clock, users, roomEvents } = this.deps;
    const id = await this.insert(tx, actor, user, { kind, reason, note });
    await users.update(tx, user, { hasNotices: true });
    const event = noticeEvent(user, { id, kind, reason, createdAt: toIso(clock.now()) });
    tx.afterCommit(() => roomEvents.toUser(user.id, event));
    return id;
  }

  private async insert(
    tx: Transaction,
    actor: Actor,
    user: UserRow,
    fields: Fields,
  ): Promise<string> {
    const { db, clock } = this.deps;
    const id = newId();
    await tx
      .insert(db.tables.sanctions)
      .values({ ...fields, id, userId: user.id, createdAt: clock.now(), createdBy: refOf(actor) });
    return id;
  }

  /** Whether one was in force. */
  private async endMute(tx: Transaction, userId: string): Promise<boolean> {
    const { sanctions } = this.deps.db.tables;
    const now = this.deps.clock.now();
    const inForce = and(
      isNull(sanctions.settledAt),
      or(isNull(sanctions.expiresAt), gt(sanctions.expiresAt, now)),
    );
    const ended = await tx
      .update(sanctions)
      .set({ settledAt: now })
      .where(and(eq(sanctions.userId, userId), eq(sanctions.kind, 'mute'), inForce))
      .returning();
    return ended.length > 0;
  }
}
