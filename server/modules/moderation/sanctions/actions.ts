import { and, eq } from 'drizzle-orm';
import { liftInput } from '../../../../shared/schemas/bans.ts';
import { created } from '../../../../shared/schemas/common.ts';
import {
  addNoteInput,
  announceInput,
  muted,
  muteInput,
  renameInput,
  warnInput,
} from '../../../../shared/schemas/sanctions.ts';
import { sanctionInput, user } from '../../../../shared/schemas/users.ts';
import { fold } from '../../../../shared/text.ts';
import { expiryOf } from '../../../../shared/time.ts';
import { ALREADY_SENT, actionsOf } from '../../../core/index.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import { madeUpName, userActionsOf } from '../../identity/index.ts';
import { termsOf } from '../bans/terms.ts';
import type { Services } from '../services.ts';
import { requireMayChange, requireTerm } from '../team/limits.ts';
import { undoMute, undoNote, undoRename, undoUnmute, undoWarning } from './inverses.ts';

const action = userActionsOf<Services>();

/** The player gets it now, and on every connection until they acknowledge it. */
export const warnUser = action({
  name: 'user.warn',
  label: 'Warning',
  tone: 'warning',
  undo: undoWarning,
  permission: 'users.sanction',
  procedure: 'users.warn',
  route: ['POST /admin/users/:userId/warn', 'Warn a player'],
  input: warnInput,
  output: created,
  async apply({ sanctions }, acting) {
    const { reason, note } = acting.input;
    const id = await sanctions.serveNotice(acting, { kind: 'warn', reason, note });
    return { state: { old: null, new: { sanctionId: id } }, details: { note }, result: { id } };
  },
  webhook: ({ reason }) => ({ event: 'user.warned', personal: { reason } }),
});

interface MuteDetails {
  muteId?: string;
  note?: string;
  /** As asked, also where a longer mute was `kept`. */
  durationSeconds: number | null;
  kept?: boolean;
  noteId?: string;
  replacedId?: string;
}

/**
 * Chat and `rooms.addMember` get `USER_MUTED`, while moves, other events and relays still work. It
 * replaces a mute in force. With `keepLonger`, one that ends no sooner stays, and the answer has
 * `kept: true`.
 */
export const muteUser = action({
  name: 'user.mute',
  label: 'Mute',
  tone: 'severe',
  undo: undoMute,
  permission: 'users.sanction',
  procedure: 'users.mute',
  route: ['POST /admin/users/:userId/mute', 'Mute a player'],
  input: muteInput,
  output: muted,
  async apply({ clock, users, sanctions, notices }, acting) {
    const { tx, user, input } = acting;
    const { userId, reason, note, durationSeconds } = input;
    const now = clock.now();
    const expiresAt = expiryOf(durationSeconds, now);
    requireTerm(acting.actor, 'mute', now, expiresAt);
    const details: MuteDetails = { note, durationSeconds };
    const longer = input.keepLonger && user.mutedUntil >= (expiresAt ?? FOREVER);
    const kept = longer ? await sanctions.muteOf(tx, userId) : null;
    if (kept) {
      const noteId = note ? await sanctions.insert(acting, { kind: 'note', note }) : undefined;
      return {
        state: { old: termsOf(kept), new: termsOf(kept) },
        details: { ...details, muteId: kept.id, noteId, kept: true } as MuteDetails,
        result: { id: kept.id, kept: true },
      };
    }
    const replaced = await sanctions.endMute(tx, userId);
    if (replaced) requireMayChange(acting.actor, [replaced.createdBy]);
    const id = await sanctions.insert(acting, { kind: 'mute', reason, note, expiresAt });
    await users.update(tx, user, { mutedUntil: expiresAt ?? FOREVER });
    notices.tellMuted(tx, userId, reason, expiresAt);
    return {
      state: { old: replaced && termsOf(replaced), new: termsOf({ reason, expiresAt }) },
      details: { ...details, muteId: id, replacedId: replaced?.id },
      changes: [{ type: 'account', userId }],
      result: { id, kept: false },
    };
  },
  webhook: ({ state, details, reason }) =>
    details.kept
      ? undefined
      : { event: 'user.muted', data: { expiresAt: state.new.expiresAt }, personal: { reason } },
});

export const unmuteUser = action({
  name: 'user.unmute',
  label: 'Unmute',
  tone: 'good',
  undo: undoUnmute,
  permission: 'users.sanction',
  procedure: 'users.unmute',
  route: ['POST /admin/users/:userId/unmute', "Lift a player's mute"],
  input: liftInput,
  when: ['notErased', 'muted'],
  async apply({ users, sanctions, notices }, { tx, actor, user }) {
    const mute = await sanctions.endMute(tx, user.id);
    if (mute) requireMayChange(actor, [mute.createdBy]);
    await users.update(tx, user, { mutedUntil: 0 });
    notices.tellUnmuted(tx, user.id);
    return {
      state: { old: mute && termsOf(mute), new: null },
      details: { muteId: mute?.id },
      changes: [{ type: 'account', userId: user.id }],
    };
  },
  webhook: ({ reason }) => ({ event: 'user.unmuted', personal: { reason } }),
});

/**
 * The player acknowledges it like a warning. The old name still signs its owner in, and nobody else
 * can take it.
 */
export const renameUser = action({
  name: 'user.rename',
  label: 'Renamed',
  tone: 'warning',
  undo: undoRename,
  permission: 'users.rename',
  procedure: 'users.rename',
  route: ['POST /admin/users/:userId/rename', 'Rename a player'],
  input: renameInput,
  output: user,
  async apply({ db, names, users, sanctions }, acting) {
    const { tx, user, ban, input } = acting;
    const { userId, reason, note, username = madeUpName('player') } = input;
    const { formerNames } = db.tables;
    // So that staff can give a name back.
    const [former] = await tx
      .delete(formerNames)
      .where(and(eq(formerNames.usernameKey, fold(username)), eq(formerNames.userId, userId)))
      .returning();
    await names.claim(tx, { username }, userId);
    // What staff choose must pass the rules too, but is no ground for a case.
    if (!former) await names.vet(input.username, user.createdAt);
    await tx
      .insert(formerNames)
      .values({ usernameKey: user.usernameKey, userId })
      .onConflictDoNothing();
    const renamed = await users.update(tx, user, { username, usernameKey: fold(username) });
    const was = [`Was ${user.username}.`, note].filter(Boolean).join(' ');
    await sanctions.serveNotice(
      { ...acting, user: renamed },
      { kind: 'rename', reason, note: was },
    );
    return {
      state: { old: { username: user.username }, new: { username } },
      details: { note, givenBack: former && true },
      changes: [{ type: 'account', userId }],
      result: users.present({ user: renamed, ban }),
    };
  },
  webhook: ({ state, reason }) => ({
    event: 'user.renamed',
    personal: { reason, previousUsername: state.old.username },
  }),
});

export const addNote = action({
  name: 'user.add_note',
  label: 'Note added',
  undo: undoNote,
  permission: 'users.sanction',
  procedure: 'users.addNote',
  route: ['POST /admin/users/:userId/notes', 'Add a staff note about a player'],
  input: addNoteInput,
  output: created,
  async apply({ sanctions }, acting) {
    const { note } = acting.input;
    const id = await sanctions.insert(acting, { kind: 'note', note });
    return { state: { old: null, new: { sanctionId: id } }, details: { note }, result: { id } };
  },
});

/** The sockets close with `KICKED`. The logins stay, so the player may connect again. */
export const kickUser = action({
  name: 'user.kick',
  label: 'Kick',
  tone: 'warning',
  undo: 'A kick is over at once: the player can connect again.',
  permission: 'users.kick',
  procedure: 'users.kick',
  route: ['POST /admin/users/:userId/kick', "Close a player's sockets"],
  input: sanctionInput,
  apply: async ({ clock }, { input: { userId, reason } }) => ({
    state: null,
    changes: [{ type: 'kick', userId, reason, at: clock.now() }],
    event: { type: 'user_kicked', message: `Kicked: ${reason}`, userId },
  }),
  webhook: ({ reason }) => ({ event: 'user.kicked', personal: { reason } }),
});

// It goes through the change feed, so it reaches every node even while Redis is down.
/** Every gateway socket gets `server:announcement`, also while Redis is down. */
export const announce = actionsOf<Services>()({
  name: 'announcement.send',
  label: 'Announcement',
  tone: 'info',
  undo: ALREADY_SENT,
  permission: 'announcements.send',
  procedure: 'announcements.send',
  route: ['POST /admin/announcements', 'Send an announcement to everyone online'],
  input: announceInput,
  apply: async (_services, { input: { text } }) => ({
    target: { type: 'everyone', id: null, name: null },
    state: null,
    details: { text },
    changes: [{ type: 'announcement', text }],
  }),
});
