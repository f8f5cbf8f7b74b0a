import { and, desc, eq, gte, lt, or } from 'drizzle-orm';
import { HOUR, MINUTE } from '../../../shared/time.ts';
import { coalesce } from '../../base/jobs.ts';
import { prune } from '../../db/prune.ts';
import type { NewRow, Row } from '../../db/schema.ts';
import { parseRoom } from '../rooms/room-names.ts';
import type { Lifecycle, Needs } from '../services.ts';

type NewMessage = NewRow<'chatMessages'>;

const KEPT_MS = HOUR;
const MESSAGES_AS_EVIDENCE = 50;
const LONGEST_WAIT_MS = 100;
const MAX_UNSAVED = 5000;

/** The last hour of chat on all nodes, for reports to copy from. Nothing else reads it. */
export class ChatLog implements Lifecycle {
  private unsaved: NewMessage[] = [];
  private readonly flush = coalesce(() => this.writeUnsaved());

  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'roomAccess' | 'personalData'>,
  ) {
    const { chatMessages } = deps.db.tables;
    deps.personalData.onErase((tx, { id }) =>
      tx.delete(chatMessages).where(eq(chatMessages.userId, id)),
    );
  }

  /** Resolves when it is stored, so nobody can hear it sooner than report it; but chat outlasts an outage. */
  record(message: Omit<NewMessage, 'sentAt'>): Promise<void> {
    const { clock } = this.deps;
    if (this.unsaved.length < MAX_UNSAVED) this.unsaved.push({ ...message, sentAt: clock.now() });
    return new Promise((resolve) => {
      const cancel = clock.after(LONGEST_WAIT_MS, resolve);
      // A failed write is retried, and logged, by the job.
      void this.flush()
        .catch(() => {})
        .then(cancel)
        .then(resolve);
    });
  }

  /** Oldest first. Throws if the user may not listen to the room. */
  async visibleTo(userId: string, room: string): Promise<Row<'chatMessages'>[]> {
    const { db, clock, roomAccess } = this.deps;
    const { chatMessages: chat } = db.tables;
    const standing = await roomAccess.standing(userId, room);
    const since = await this.hearingSince(userId, room);
    const latest = await db.read
      .select()
      .from(chat)
      .where(
        and(
          eq(chat.room, room),
          gte(chat.sentAt, Math.max(since.everyone, clock.now() - KEPT_MS)),
          standing === 'owner'
            ? undefined
            : or(
                eq(chat.audience, 'everyone'),
                standing === 'member'
                  ? and(eq(chat.audience, 'members'), gte(chat.sentAt, since.members))
                  : undefined,
              ),
        ),
      )
      .orderBy(desc(chat.seq))
      .limit(MESSAGES_AS_EVIDENCE);
    return latest.reverse();
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { chatMessages } = db.tables;
    jobs.every('write chat', MINUTE / 12, this.flush);
    jobs.every('prune chat', MINUTE, () =>
      prune(db, chatMessages.seq, lt(chatMessages.sentAt, clock.now() - KEPT_MS)),
    );
  }

  stop(): Promise<void> {
    return this.flush();
  }

  /** What was said in a room before someone joined it, or in an earlier room of that name, was not theirs to see. */
  private async hearingSince(
    userId: string,
    room: string,
  ): Promise<{ everyone: number; members: number }> {
    if (parseRoom(room).kind !== 'room') return { everyone: 0, members: 0 };
    const { read, tables } = this.deps.db;
    const { rooms, roomMembers } = tables;
    const [found] = await read
      .select({
        createdAt: rooms.createdAt,
        visibility: rooms.visibility,
        joinedAt: roomMembers.joinedAt,
      })
      .from(rooms)
      .leftJoin(roomMembers, and(eq(roomMembers.room, rooms.room), eq(roomMembers.userId, userId)))
      .where(eq(rooms.room, room));
    const members = found?.joinedAt ?? Number.MAX_SAFE_INTEGER;
    return { everyone: found?.visibility === 'public' ? found.createdAt : members, members };
  }

  private async writeUnsaved(): Promise<void> {
    const { db } = this.deps;
    const batch = this.unsaved.slice();
    if (batch.length === 0) return;
    await db.write((tx) => tx.insertMany(db.tables.chatMessages, batch));
    this.unsaved = this.unsaved.slice(batch.length);
  }
}
