import { and, eq, isNull } from 'drizzle-orm';
import type { ModerationEvents } from '../../../../shared/moderation.ts';
import { userRoom } from '../../../../shared/protocol.ts';
import { GATEWAY_SCOPE } from '../../../cluster/cluster.ts';
import type { RoomEvent } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { unacknowledged } from '../bans/terms.ts';
import type { Needs } from '../services.ts';

type Outcomes = Pick<ModerationEvents, 'report:resolved' | 'moderation:appeal_answered'>;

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
