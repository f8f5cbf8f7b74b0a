import { and, asc, eq, inArray, isNull } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { ModerationEvents } from '../../../../shared/moderation.ts';
import { userRoom } from '../../../../shared/protocol.ts';
import type { Notice, PlayerStanding } from '../../../../shared/schemas/sanctions.ts';
import { secondsUntil, toIso } from '../../../../shared/time.ts';
import type { RoomEvent, Session } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import { muteInForce } from '../bans/terms.ts';
import type { Needs } from '../services.ts';

const NOTICES_AT_ONCE = 20;

export function noticeEvent(
  { id: userId, username }: { id: string; username: string },
  { kind, ...notice }: Notice,
): RoomEvent {
  const room = userRoom(userId);
  if (kind === 'warn') return { room, event: 'moderation:warned', data: notice };
  return { room, event: 'moderation:renamed', data: { ...notice, username } };
}

/** What a player is told of sanctions. It never holds a staff note, or who decided. */
export class Notices {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'users' | 'roomEvents' | 'consoleUpdates' | 'publisher'
    >,
  ) {
    deps.publisher.beforeChat.add((session) => this.requireUnmuted(session));
  }

  /** Sends it to the player's sockets once `tx` has committed. */
  tell<Name extends keyof ModerationEvents>(
    tx: Transaction,
    userId: string,
    event: Name,
    data: ModerationEvents[Name],
  ): void {
    tx.afterCommit(() =>
      this.deps.roomEvents.toUser(userId, { room: userRoom(userId), event, data }),
    );
  }

  async standingOf(userId: string): Promise<PlayerStanding> {
    return { notices: await this.waiting(userId), mute: await this.muteOf(userId) };
  }

  /** For a socket that has just been admitted. */
  async eventsFor({ userId, username }: Session): Promise<RoomEvent[]> {
    return (await this.waiting(userId)).map((notice) =>
      noticeEvent({ id: userId, username }, notice),
    );
  }

  async acknowledge(userId: string, noticeId: string): Promise<void> {
    const { db, clock, users, consoleUpdates } = this.deps;
    const { sanctions } = db.tables;
    await db.write(async (tx) => {
      const user = await users.lock(tx, userId);
      const own = and(
        eq(sanctions.id, noticeId),
        eq(sanctions.userId, userId),
        inArray(sanctions.kind, ['warn', 'rename']),
      );
      const [notice] = await tx.select().from(sanctions).where(own);
      if (!notice) throw new AppError('NOT_FOUND', 'You have no notice with this id.');
      await tx
        .update(sanctions)
        .set({ settledAt: notice.settledAt ?? clock.now() })
        .where(own);
      await users.update(tx, user, { hasNotices: (await this.waiting(userId, tx)).length > 0 });
    });
    consoleUpdates.trickle('users');
  }

  /** Throws `USER_MUTED` while the session's mute lasts. */
  private async requireUnmuted({ userId, mutedUntil }: Session): Promise<void> {
    const now = this.deps.clock.now();
    const mute = mutedUntil > now ? await this.muteOf(userId) : null;
    if (mute === null) return;
    const term = mute.expiresAt === null ? '' : ` until ${mute.expiresAt}`;
    const wait = mutedUntil === FOREVER ? undefined : secondsUntil(mutedUntil, now);
    throw new AppError('USER_MUTED', `You are muted${term}: ${mute.reason}`, mute, wait);
  }

  private async muteOf(userId: string): Promise<PlayerStanding['mute']> {
    const { read, tables } = this.deps.db;
    const { sanctions } = tables;
    const inForce = muteInForce(sanctions, userId, this.deps.clock.now());
    const [mute] = await read.select().from(sanctions).where(inForce).limit(1);
    return mute ? { reason: mute.reason ?? '', expiresAt: toIso(mute.expiresAt) } : null;
  }

  private async waiting(userId: string, from: Reader = this.deps.db.read): Promise<Notice[]> {
    const { sanctions } = this.deps.db.tables;
    const rows = await from
      .select()
      .from(sanctions)
      .where(
        and(
          eq(sanctions.userId, userId),
          inArray(sanctions.kind, ['warn', 'rename']),
          isNull(sanctions.settledAt),
        ),
      )
      .orderBy(asc(sanctions.createdAt), asc(sanctions.id))
      .limit(NOTICES_AT_ONCE);
    return rows.map(({ id, kind, reason, createdAt }) => ({
      id,
      kind: kind as Notice['kind'],
      reason: reason ?? '',
      createdAt: toIso(createdAt),
    }));
  }
}
