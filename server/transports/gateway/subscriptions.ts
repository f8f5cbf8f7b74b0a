import pLimit from 'p-limit';
import { AppError, type ErrorCode } from '../../../shared/errors.ts';
import { type RoomPermissions, userRoom } from '../../../shared/protocol.ts';
import type { Standing } from '../../cluster/cluster.ts';
import { toClientError } from '../../core/index.ts';
import type { Needs } from '../../modules/index.ts';
import { parseRoom, permissionsOf } from '../../modules/rooms/index.ts';
import type { Connection } from './connection.ts';
import type { Hub } from './hub.ts';

/** Lets sockets into rooms, and keeps their subscriptions true to the rooms' members. */
export class Subscriptions {
  /** Subscriptions being made. One goes stale if its room changes before it is in the hub. */
  private readonly underWay = new Set<{ room: string; stale: boolean }>();
  /** One at a time, so that an older answer never overwrites a newer one. */
  private readonly rechecks = pLimit(1);

  constructor(
    private readonly deps: Needs<
      'log' | 'cluster' | 'settings' | 'changes' | 'roomAccess' | 'events'
    >,
    private readonly hub: Hub,
  ) {}

  start(): void {
    const { changes } = this.deps;
    changes.on('room', ({ room, userId }) => {
      for (const attempt of this.underWay) attempt.stale ||= attempt.room === room;
      return this.recheck(
        room,
        userId === undefined ? this.hub.membersOf(room) : this.hub.ofUser(userId),
      );
    });
    changes.on('missed', async () => {
      for (const connection of [...this.hub.connections]) {
        for (const room of this.roomsOf(connection)) await this.recheck(room, [connection]);
      }
    });
  }

  async subscribe(connection: Connection, userId: string, room: string): Promise<RoomPermissions> {
    const { cluster, settings, roomAccess, events } = this.deps;
    const holderId = connection.holderId ?? userId;
    const held = room === userRoom(userId) ? 'owner' : connection.channels?.get(room);
    parseRoom(room);
    if (held) return permissionsOf(held);

    const attempt = { room, stale: false };
    this.underWay.add(attempt);
    try {
      let standing = await roomAccess.standing(userId, room);
      const limit = settings.current.limits.roomsPerUser;
      if (!(await cluster.presence.enterRoom(holderId, connection.id, room, limit))) {
        const message = `This account is in ${limit} rooms, which is the limit. Leave one first.`;
        throw new AppError('SUBSCRIPTION_LIMIT_EXCEEDED', message, { room, limit: 'roomsPerUser' });
      }
      while (attempt.stale) {
        attempt.stale = false;
        standing = await roomAccess.standing(userId, room).catch((error) => {
          cluster.presence.leaveRoom(holderId, connection.id, room);
          throw error;
        });
      }
      if (!connection.closed) {
        events.record({
          type: 'room_joined',
          message: `Joined ${room}.`,
          userId: holderId,
          source: connection.source,
          details: { room },
        });
      }
      await this.hub.join(connection, room, standing);
      return permissionsOf(standing);
    } finally {
      this.underWay.delete(attempt);
    }
  }

  /** Does nothing for a room that the socket is not in, or for its user's own, which it cannot leave. */
  unsubscribe(connection: Connection, room: string): void {
    parseRoom(room);
    if (connection.holderId === null || !connection.channels?.has(room)) return;
    this.hub.leave(connection, room);
    this.deps.cluster.presence.leaveRoom(connection.holderId, connection.id, room);
    this.recordLeaving(connection, room);
  }

  /** For a socket that has closed. The hub and presence drop it whole. */
  release(connection: Connection): void {
    for (const room of this.roomsOf(connection)) this.recordLeaving(connection, room);
  }

  private roomsOf(connection: Connection): string[] {
    return [...(connection.channels?.keys() ?? [])].filter((name) => /^(room|game):/.test(name));
  }

  private recordLeaving({ holderId: userId, source }: Connection, room: string): void {
    this.deps.events.record({
      type: 'room_left',
      message: `Left ${room}.`,
      userId,
      source,
      details: { room },
    });
  }

  private async recheck(room: string, connections: Iterable<Connection>): Promise<void> {
    const subscribed = [...connections].filter(({ channels }) => channels?.has(room));
    await Promise.all(
      subscribed.map((connection) => this.rechecks(() => this.recheckOne(connection, room))),
    );
  }

  private async recheckOne(connection: Connection, room: string): Promise<void> {
    const { roomAccess, log } = this.deps;
    let standing: Standing;
    try {
      standing = await roomAccess.standing(connection.userId ?? '', room);
    } catch (error) {
      return this.end(connection, room, toClientError(error, log, room).code);
    }
    const before = connection.channels?.get(room);
    if (before === undefined || before === standing) return;
    if (standing === 'visitor') return this.end(connection, room, 'PERMISSION_DENIED');
    connection.channels?.set(room, standing);
  }

  private end(connection: Connection, room: string, cause: ErrorCode): void {
    if (!connection.channels?.has(room)) return;
    this.unsubscribe(connection, room);
    connection.send({ type: 'unsubscribed', room, cause });
  }
}
