import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { amendBanInput, banInput, liftInput } from '../../../../shared/schemas/bans.ts';
import { banSummary, user } from '../../../../shared/schemas/users.ts';
import { expiryOf } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import { refOf } from '../../../core/index.ts';
import type { BanStep } from '../../../db/tables/moderation.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import { toBanSummary, userActionsOf } from '../../identity/index.ts';
import type { Services } from '../services.ts';
import { requireMayChange, requireTerm } from '../team/limits.ts';
import { undoAmendment, undoBan, undoUnban } from './inverses.ts';
import type { BanRow } from './revise.ts';
import { authorsOf, revise } from './revise.ts';
import { termsOf } from './terms.ts';

const action = userActionsOf<Services>();

// A ban outlives erasure, so none of these asks that the user is not erased.

/**
 * It ends the player's logins and closes their sockets. They then get `USER_BANNED` with the reason
 * and the end, but not who imposed it. `note` is for staff only. A player who is banned already is
 * `ALREADY_BANNED`.
 */
export const banUser = action({
  name: 'user.ban',
  label: 'Ban',
  tone: 'danger',
  undo: undoBan,
  permission: 'users.ban',
  procedure: 'users.ban',
  route: ['POST /admin/users/:userId/ban', 'Ban a player'],
  input: banInput,
  output: user,
  when: ['notBanned'],
  async apply({ db, clock, users, logins, departures, evasionWatch }, { tx, actor, user, input }) {
    const { userId, reason, durationSeconds } = input;
    const note = user.erasedAt === null ? input.note : undefined;
    const at = clock.now();
    const expiresAt = expiryOf(durationSeconds, at);
    requireTerm(actor, 'ban', at, expiresAt);
    const ban: BanRow = {
      id: newId(),
      userId,
      reason,
      note: note ?? null,
      createdAt: at,
      createdBy: refOf(actor),
      expiresAt,
      liftedAt: null,
      undoneAt: null,
      endsAt: expiresAt ?? FOREVER,
      history: [{ step: 'imposed', at, by: refOf(actor), reason, expiresAt }],
    };
    await tx.insertMany(db.tables.bans, [ban]);
    await users.update(tx, user, { bannedUntil: ban.endsAt });
    await logins.revokeAll(tx, userId, 'ban');
    if (user.erasedAt !== null) tx.afterCommit(() => evasionWatch.checkSuccessors(userId));
    const banId = ban.id;
    return {
      state: { old: null, new: termsOf(ban) },
      details: { banId, note, durationSeconds },
      changes: [{ type: 'account', userId }, ...(await departures.leaveAll(tx, userId))],
      event: { type: 'user_banned', message: `Banned: ${reason}`, userId, details: { banId } },
      result: users.present({ user, ban }),
    };
  },
  webhook: ({ state, details: { banId }, reason }) => ({
    event: 'user.banned',
    data: { banId, expiresAt: state.new.expiresAt },
    personal: { reason },
  }),
});

/** A player who is not banned is `NOT_BANNED`. */
export const unbanUser = action({
  name: 'user.unban',
  label: 'Unban',
  tone: 'good',
  undo: undoUnban,
  permission: 'users.ban',
  procedure: 'users.unban',
  route: ['POST /admin/users/:userId/unban', "Lift a player's ban"],
  input: liftInput,
  output: user,
  when: ['banned'],
  async apply(services, acting) {
    const { userId, reason = null } = acting.input;
    const ban = acting.ban as BanRow;
    requireMayChange(acting.actor, authorsOf(ban));
    const at = services.clock.now();
    const step: BanStep = { step: 'lifted', at, by: refOf(acting.actor), reason, expiresAt: null };
    await revise(services, acting, ban, step, { liftedAt: at, endsAt: at });
    const details = { banId: ban.id };
    return {
      state: { old: termsOf(ban), new: null },
      details,
      event: { type: 'user_unbanned', message: 'The ban was lifted.', userId, details },
      result: services.users.present({ user: acting.user, ban: null }),
    };
  },
  webhook: ({ details, reason }) => ({
    event: 'user.unbanned',
    data: details,
    personal: { reason },
  }),
});

/** It changes a ban in force. What is left out stays. */
export const amendBan = action({
  name: 'user.amend_ban',
  label: 'Ban amended',
  tone: 'warning',
  undo: undoAmendment,
  permission: 'users.ban',
  procedure: 'bans.amend',
  route: ['POST /admin/bans/:banId/amend', "Change a ban's reason and length"],
  input: amendBanInput,
  output: banSummary,
  when: ['banned'],
  async userOf({ db: { tables } }, { tx, input }) {
    const [ban] = await tx.select().from(tables.bans).where(eq(tables.bans.id, input.banId));
    if (!ban) throw new AppError('NOT_FOUND', 'There is no ban with this id.');
    return ban.userId;
  },
  async apply(services, acting) {
    const { actor, ban, input } = acting;
    const { banId, reason, durationSeconds } = input;
    if (ban?.id !== banId) throw new AppError('NOT_BANNED', 'This ban has already ended.');
    const at = services.clock.now();
    const expiresAt = durationSeconds === undefined ? ban.expiresAt : expiryOf(durationSeconds, at);
    const terms = { reason: reason ?? ban.reason, expiresAt };
    const step: BanStep = { step: 'amended', at, by: refOf(actor), ...terms };
    const endsAt = terms.expiresAt ?? FOREVER;
    requireMayChange(actor, authorsOf(ban));
    // From the ban's start, or amending it each day would make it last for ever.
    if (endsAt > ban.endsAt) requireTerm(actor, 'ban', ban.createdAt, expiresAt);
    return {
      state: { old: termsOf(ban), new: termsOf(terms) },
      details: { banId, durationSeconds },
      reason: terms.reason,
      result: toBanSummary(await revise(services, acting, ban, step, { ...terms, endsAt })),
    };
  },
  webhook: ({ state, details: { banId }, reason }) => ({
    event: 'user.ban_amended',
    data: { banId, expiresAt: state.new.expiresAt },
    personal: { reason },
  }),
});
