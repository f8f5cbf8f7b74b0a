import { and, eq, inArray, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { CHAT_REMOVED_EVENT } from '../../../../shared/protocol.ts';
import type { ListChatInput } from '../../../../shared/schemas/chat.ts';
import { removeChatInput, removedChat } from '../../../../shared/schemas/chat.ts';
import { newId } from '../../../base/ids.ts';
import type { AuditTarget, Change } from '../../../core/index.ts';
import { actionsOf, CHANGES_NOTHING, inversesOf } from '../../../core/index.ts';
import { noSuchUser, requireRank, userTarget } from '../../identity/index.ts';
import { studioNameOf } from '../room-names.ts';
import type { Needs } from '../services.ts';

export type Reading = Pick<ListChatInput, 'userId' | 'room' | 'query' | 'from' | 'to'> & {
  /** For a rule's hits, or `draft` for a back-test. */
  ruleId?: string;
};

const action = actionsOf<Needs<'staff' | 'db' | 'users' | 'roomEvents' | 'chatLog'>>();
const IDS_A_FRAME = 500;
const CHAT: AuditTarget = { type: 'chat', id: null, name: null };

export const readChat = action({
  name: 'chat.read',
  label: 'Chat read',
  undo: CHANGES_NOTHING,
  permission: 'chat.view',
  input: z.custom<Reading>(),
  async apply({ users }, { tx, input: { userId, ...details } }) {
    const found = userId === undefined ? undefined : await users.byId(userId, tx);
    return { target: found ? userTarget(found.user) : CHAT, state: null, details };
  },
});

/**
 * Each room hears `chat:removed`. The lines stay for staff and for reports until they are pruned.
 * After an undo, players see them when they next open the room.
 */
export const removeChat = action({
  name: 'chat.remove',
  label: 'Chat removed',
  tone: 'warning',
  undo: inversesOf<Needs<'db'>>()({
    needs: z.object({ removalId: z.string() }),
    plan: async ({ db: { tables } }, { details: { removalId } }) => ({
      lost: 'Players see the lines again only when they next open the room, and only those that are still kept.',
      async apply({ tx }) {
        const { chatMessages: chat } = tables;
        await tx.update(chat).set({ removalId: null }).where(eq(chat.removalId, removalId));
        return {};
      },
    }),
  }),
  permission: 'chat.remove',
  procedure: 'chat.remove',
  route: ['POST /admin/chat/remove', "Remove lines, or all of a player's"],
  input: removeChatInput,
  output: removedChat,
  prepare: ({ chatLog }) => chatLog.flush(),
  async apply({ db, roomEvents }, { tx, actor, input: { messageIds = [], userId } }) {
    const { chatMessages: chat } = db.tables;
    const removalId = newId();
    const chosen = userId === undefined ? inArray(chat.id, messageIds) : eq(chat.userId, userId);
    const lines = await tx
      .update(chat)
      .set({ removalId })
      .where(and(chosen, isNull(chat.withheld), isNull(chat.removalId)))
      .returning({ seq: chat.seq, id: chat.id, room: chat.room, userId: chat.userId });
    const authorIds = new Set([userId ?? [], lines.map((line) => line.userId)].flat());
    const authors = await tx
      .select()
      .from(db.tables.users)
      .where(inArray(db.tables.users.id, [...authorIds]));
    if (userId !== undefined && authors.length === 0) throw noSuchUser();
    for (const author of authors)
      if (author.id !== actor.id) requireRank(actor, 'chat.remove', author);

    const byRoom = new Map<string, string[]>();
    for (const { seq, id, room } of lines) {
      if (!byRoom.has(room)) byRoom.set(room, []);
      byRoom.get(room)?.push(id ?? String(seq));
    }
    const changes: Change[] = [];
    for (const [room, ids] of byRoom)
      for (let from = 0; from < ids.length; from += IDS_A_FRAME) {
        const data = { messageIds: ids.slice(from, from + IDS_A_FRAME) };
        const name = studioNameOf(room);
        if (name === null)
          tx.afterCommit(() => roomEvents.toRoom({ room, event: CHAT_REMOVED_EVENT, data }));
        else
          changes.push({
            type: 'service',
            told: { type: 'chat.removed', externalId: null, room: name, ...data },
          });
      }
    return {
      target: authors[0] && authorIds.size === 1 ? userTarget(authors[0]) : CHAT,
      state: { old: { removed: 0 }, new: { removed: lines.length } },
      details: { removalId },
      changes,
      result: { removed: lines.length },
    };
  },
});
