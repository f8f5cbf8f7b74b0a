import { and, eq, isNull } from 'drizzle-orm';
import type { ModerationEvents, UndoneAction } from '../../../../shared/moderation.ts';
import { userRoom } from '../../../../shared/protocol.ts';
import { GATEWAY_SCOPE } from '../../../cluster/cluster.ts';
import type { RoomEvent } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { unacknowledged } from '../bans/terms.ts';
import type { Needs } from '../services.ts';

type Outcomes = Pick<
  ModerationEvents,
  'report:resolved' | 'moderation:appeal_answered' | 'moderation:undone'
>;

const UNDONE: Record<UndoneAction, string> = {
  ban: 'A ban on your account has been taken back. It does not count against you.',
  unban: 'The lifting of your ban has been taken back.',
  amend_ban: 'A change to your ban has been taken back.',
  mute: 'A mute on your account has been taken back. It does not count against you.',
  unmute: 'The lifting of your mute has been taken back.',
  warn: 'A warning has been taken back. It does not count against you.',
  rename: 'You have your name back. The rename does not count against you.',
  appeal: 'The answer to your appeal has been taken back, and the appeal is open again.',
};

/** Tells a player of an outcome once: now if they are connected, and else when they next are. */
export class News {
  constructor(
    private readonly deps: Needs<
      'db' | 'jobs' | 'cluster' | 'users' | 'roomEvents' | 'personalData'
    >,
  ) {
    const { news } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) => tx.delete(news).where(eq(news.userId, id)));
  }

  async keep<Name extends keyof Outcomes>(
    tx: Transaction,
    userId: string,
    event: Name,
    data: Outcomes[Name],
  ): Promise<void> {
    const { db, jobs } = this.deps;
    const { users, news } = db.tables;
    const living = await tx
      .update(users)
      .set({ hasNotices: true })
      .where(and(eq(users.id, userId), isNull(users.erasedAt)))
      .returning({ id: users.id });
    if (living.length === 0) return;
    await tx.insert(news).values({ userId, event, data });
    tx.afterCommit(() => void jobs.run('tell news', () => this.tellIfConnected(userId)));
  }

  undone(tx: Transaction, userId: string, action: UndoneAction): Promise<void> {
    return this.keep(tx, userId, 'moderation:undone', { action, text: UNDONE[action] });
  }

  /** Takes back untold news whose data has this id. */
  async withdraw(tx: Transaction, userId: string, id: string): Promise<void> {
    const { news } = this.deps.db.tables;
    for (const { seq, data } of await tx.select().from(news).where(eq(news.userId, userId)))
      if (Object.values(data as object).includes(id))
        await tx.delete(news).where(eq(news.seq, seq));
  }

  /** Oldest first. Whoever takes them sends them, so nothing is taken for a socket that has closed meanwhile. */
  async take(userId: string, isOpen = (): boolean => true): Promise<RoomEvent[]> {
    const { db } = this.deps;
    const { news } = db.tables;
    const own = eq(news.userId, userId);
    if ((await db.read.select({ seq: news.seq }).from(news).where(own).limit(1)).length === 0)
      return [];
    const taken = await db.write(async (tx) => {
      await this.deps.users.lock(tx, userId);
      if (!isOpen()) return [];
      const rows = await tx.delete(news).where(own).returning();
      await this.recount(tx, userId);
      return rows;
    });
    return taken
      .sort((a, b) => a.seq - b.seq)
      .map(({ event, data }) => ({ room: userRoom(userId), event, data }));
  }

  /** Sets the flag that spares most connections a look for news and notices. The caller holds the user. */
  async recount(tx: Transaction, userId: string): Promise<void> {
    const { news, sanctions, users } = this.deps.db.tables;
    const waiting = [
      ...(await tx.select({ seq: news.seq }).from(news).where(eq(news.userId, userId)).limit(1)),
      ...(await tx.select().from(sanctions).where(unacknowledged(sanctions, userId)).limit(1)),
    ];
    await tx
      .update(users)
      .set({ hasNotices: waiting.length > 0 })
      .where(eq(users.id, userId));
  }

  private async tellIfConnected(userId: string): Promise<void> {
    const { cluster, roomEvents } = this.deps;
    const sockets = await cluster.presence.socketsOf(userId);
    if (!sockets.some(({ scope }) => scope === GATEWAY_SCOPE)) return;
    for (const event of await this.take(userId)) roomEvents.toUser(userId, event);
  }
}
