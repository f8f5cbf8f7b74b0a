import { and, between, desc, eq, gte, lt, ne, or, type SQL } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import { HOUR, MINUTE, SECOND } from '../../../shared/time.ts';
import { coalesce } from '../../base/jobs.ts';
import type { Standing } from '../../cluster/cluster.ts';
import type { Lifecycle } from '../../core/index.ts';
import { prune } from '../../db/prune.ts';
import type { NewRow, Row } from '../../db/schema.ts';
import { parseRoom } from './room-names.ts';
import type { Needs } from './services.ts';

type NewMessage = NewRow<'chatMessages'>;

const KEPT_MS = HOUR;
const MESSAGES_AS_EVIDENCE = 50;
const PAST_STAYS = 20;
const RETRY_MS = 5 * SECOND;
const LONGEST_WAIT_MS = 100;
const MAX_UNSAVED = 5000;

/** The last hour of chat on all nodes, for reports to copy from. Nothing else reads it. */
export class ChatLog implements Lifecycle {
  private unsaved: NewMessage[] = [];
  private readonly flush = coalesce(() => this.writeUnsaved());

  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'roomAccess' | 'personalData'>,
  ) {
    const { chatMessages, pastMembers } = deps.db.tables;
    deps.personalData.onErase.add(async (tx, { id }) => {
      for (const table of [chatMessages, pastMembers])
        await tx.delete(table).where(eq(table.userId, id));
    });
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

  /** Oldest first. Throws if the user neither may listen to the room nor lately was a member. */
  async visibleTo(userId: string, room: string): Promise<Row<'chatMessages'>[]> {
    const { db, clock, roomAccess } = this.deps;
    const { chatMessages: chat, pastMembers } = db.tables;
    const since = clock.now() - KEPT_MS;
    const stays = await db.read
      .select()
      .from(pastMembers)
      .where(
        and(
          eq(pastMembers.userId, userId),
          eq(pastMembers.room, room),
          gte(pastMembers.leftAt, since),
        ),
      )
      .limit(PAST_STAYS);
    const heard = stays.map(({ joinedAt, leftAt }) =>
      and(ne(chat.audience, 'owner'), between(chat.sentAt, joinedAt, leftAt)),
    );
    try {
      heard.push(await this.heardAs(await roomAccess.standing(userId, room), userId, room));
    } catch (error) {
      if (stays.length === 0 || !(error instanceof AppError)) throw error;
    }
    const latest = await db.read
      .select()
      .from(chat)
      .where(and(eq(chat.room, room), gte(chat.sentAt, since), or(...heard)))
      .orderBy(desc(chat.seq))
      .limit(MESSAGES_AS_EVIDENCE);
    return latest.reverse();
  }

  start(): void {
    const { db, clock, jobs } = this.deps;
    const { chatMessages, pastMembers } = db.tables;
    jobs.every('write chat', RETRY_MS, this.flush);
    jobs.every('prune chat', MINUTE, async () => {
      await prune(db, chatMessages.seq, lt(chatMessages.sentAt, clock.now() - KEPT_MS));
      await prune(db, pastMembers.seq, lt(pastMembers.leftAt, clock.now() - KEPT_MS));
    });
  }

  stop(): Promise<void> {
    return this.flush();
  }

  private async heardAs(
    standing: Standing,
    userId: string,
    room: string,
  ): Promise<SQL | undefined> {
    const { chatMessages: chat } = this.deps.db.tables;
    const since = await this.hearingSince(userId, room);
    const toMembers =
      standing === 'member'
        ? and(eq(chat.audience, 'members'), gte(chat.sentAt, since.members))
        : undefined;
    return and(
      gte(chat.sentAt, since.everyone),
      standing === 'owner' ? undefined : or(eq(chat.audience, 'everyone'), toMembers),
    );
  }

  /** What was said in a room before someone joined it, or in an earlier room of that name, was not theirs to see. */
  private async hearingSince(
    userId: string,
    room: string,
  ): Promise<{ everyone: number; members: number }> {
    const { read, tables } = this.deps.db;
    const { rooms, roomMembers, games } = tables;
    const { kind, subject } = parseRoom(room);
    if (kind !== 'room') {
      // A seat does not record when it was taken, but all are taken by the start.
      const [game] = await read
        .select({ startedAt: games.startedAt })
        .from(games)
        .where(eq(games.id, subject));
      return { everyone: 0, members: game?.startedAt ?? Number.MAX_SAFE_INTEGER };
    }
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
