import { AppError, type ErrorCode } from '../../../shared/errors.ts';
import { type RoomPermissions, userRoom } from '../../../shared/protocol.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Standing } from '../../cluster/cluster.ts';
import { toClientError } from '../../core/index.ts';
import type { Needs } from '../../modules/index.ts';
import { parseRoom, permissionsOf } from '../../modules/rooms/index.ts';
import type { Connection } from './connection.ts';
import type { Hub } from './hub.ts';

const RECHECKS_A_STEP = 25;
const STEPS_A_TURN = 2;

/** Lets sockets into rooms, and keeps their subscriptions true to the rooms' members. */
export class Subscriptions {
  /** Subscriptions being made. One goes stale if its room changes before it is in the hub. */
  private readonly underWay = new Set<{ room: string; stale: boolean }>();
  /** Each room's last step. They go one at a time, so an older answer never overwrites a newer one. */
  private readonly lastSteps = new Map<string, Promise<void>>();
  /** Shared, so that a hundred rooms deleted at once take no more of a turn than one. */
  private readonly pacer = new Pacer(STEPS_A_TURN, Number.POSITIVE_INFINITY);

  constructor(
    private readonly deps: Needs<
      'log' | 'cluster' | 'settings' | 'changes' | 'roomAccess' | 'events'
    >,
    private readonly hub: Hub,
  ) {}

  start(): void {
    const { changes, roomAccess } = this.deps;
    changes.on('room', async ({ room, userId }) => {
      for (const attempt of this.underWay) attempt.stale ||= attempt.room === room;
      if (userId !== undefined) return this.recheck(room, this.hub.ofUser(userId));
      const emptied = this.recheckAll(room).finally(() => {
        if (roomAccess.emptying.get(room) === emptied) roomAccess.emptying.delete(room);
      });
      roomAccess.emptying.set(room, emptied);
      await emptied;
    });
    changes.on('missed', async () => {
      const rooms = new Set([...this.hub.connections].flatMap((one) => this.roomsOf(one)));
      for (const room of rooms) await this.recheckAll(room);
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

  private async recheckAll(room: string): Promise<void> {
    const { roomAccess, log } = this.deps;
    const listeners = [...this.hub.membersOf(room)];
    for (let start = 0; start < listeners.length; start += RECHECKS_A_STEP) {
      const some = listeners.slice(start, start + RECHECKS_A_STEP);
      await this.pacer.wait();
      // One read answers for all of them if the room is gone.
      await roomAccess.requireExists(room).then(
        () => this.recheck(room, some),
        (error) => {
          const { code } = toClientError(error, log, room);
          for (const connection of some) this.end(connection, room, code);
        },
      );
    }
  }

  private async recheck(room: string, connections: readonly Connection[]): Promise<void> {
    const subscribed = connections.filter(({ channels }) => channels?.has(room));
    if (subscribed.length === 0) return;
    const run = async (): Promise<void> => {
      for (const connection of subscribed) await this.recheckOne(connection, room);
    };
    const step = (this.lastSteps.get(room) ?? Promise.resolve()).then(run, run).finally(() => {
      if (this.lastSteps.get(room) === step) this.lastSteps.delete(room);
    });
    this.lastSteps.set(room, step);
    await step;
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
