import { and, asc, eq, inArray } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { ModerationEvents } from '../../../../shared/moderation.ts';
import { userRoom } from '../../../../shared/protocol.ts';
import type { Notice, PlayerStanding } from '../../../../shared/schemas/sanctions.ts';
import { secondsUntil, toIso } from '../../../../shared/time.ts';
import type { RoomEvent, Session } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import { appealTokenFor } from '../../identity/index.ts';
import { unacknowledged } from '../bans/terms.ts';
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
      | 'db'
      | 'clock'
      | 'keys'
      | 'users'
      | 'news'
      | 'sanctions'
      | 'roomEvents'
      | 'consoleUpdates'
      | 'publisher'
    >,
  ) {
    deps.publisher.beforeAddressing.add((session) => this.requireUnmuted(session));
  }

  /** Tells the player's sockets once `tx` has committed. A socket that has been told is muted. */
  tellMuted(tx: Transaction, userId: string, reason: string, expiresAt: number | null): void {
    const data: ModerationEvents['moderation:muted'] = { reason, expiresAt: toIso(expiresAt) };
    const event = { room: userRoom(userId), event: 'moderation:muted', data };
    tx.afterCommit(() => this.deps.roomEvents.toMutedUser(userId, event, expiresAt ?? FOREVER));
  }

  tellUnmuted(tx: Transaction, userId: string): void {
    const event = { room: userRoom(userId), event: 'moderation:unmuted', data: null };
    tx.afterCommit(() => this.deps.roomEvents.toUser(userId, event));
  }

  async standingOf(userId: string, mayAppeal = false): Promise<PlayerStanding> {
    return { notices: await this.waiting(userId), mute: await this.muteOf(userId, mayAppeal) };
  }

  /** For a socket that has just been admitted. */
  async eventsFor(
    { userId, username, kind }: Session,
    isOpen: () => boolean,
  ): Promise<RoomEvent[]> {
    const notices = await this.waiting(userId);
    return [
      ...notices.map((notice) => noticeEvent({ id: userId, username }, notice)),
      // News is told once, so it must not go to a console's tab or to an admin who sees as the player.
      ...(kind === 'game' ? await this.deps.news.take(userId, isOpen) : []),
    ];
  }

  async acknowledge(userId: string, noticeId: string): Promise<void> {
    const { db, clock, users, consoleUpdates } = this.deps;
    const { sanctions } = db.tables;
    await db.write(async (tx) => {
      await users.lock(tx, userId);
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
      await this.deps.news.recount(tx, userId);
    });
    consoleUpdates.trickle('users');
  }

  /** Throws `USER_MUTED` while the session's mute lasts. */
  private async requireUnmuted({ userId, mutedUntil }: Session): Promise<void> {
    const now = this.deps.clock.now();
    const mute = mutedUntil > now ? await this.muteOf(userId, true) : null;
    if (mute === null) return;
    const term = mute.expiresAt === null ? '' : ` until ${mute.expiresAt}`;
    const wait = mutedUntil === FOREVER ? undefined : secondsUntil(mutedUntil, now);
    throw new AppError('USER_MUTED', `You are muted${term}: ${mute.reason}`, mute, wait);
  }

  private async muteOf(userId: string, mayAppeal: boolean): Promise<PlayerStanding['mute']> {
    const { db, keys, sanctions } = this.deps;
    const mute = await sanctions.muteOf(db.read, userId);
    if (!mute) return null;
    const appealToken = mayAppeal ? appealTokenFor(keys, mute.id) : undefined;
    return { reason: mute.reason ?? '', expiresAt: toIso(mute.expiresAt), appealToken };
  }

  private async waiting(userId: string): Promise<Notice[]> {
    const { sanctions } = this.deps.db.tables;
    const rows = await this.deps.db.read
      .select()
      .from(sanctions)
      .where(unacknowledged(sanctions, userId))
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
