import { type EventFrame, userRoom } from '../../../shared/protocol.ts';
import type { Standing } from '../../cluster/cluster.ts';
import type { Needs } from '../services.ts';

/** Without `from`, it comes from the server. */
export type RoomEvent = Omit<EventFrame, 'type' | 'from'> & Partial<Pick<EventFrame, 'from'>>;

export function eventFrame({ room, event, data, from = null, messageId }: RoomEvent): string {
  return JSON.stringify({
    type: 'event',
    room,
    event,
    data: data ?? null,
    from,
    messageId,
  } satisfies EventFrame);
}

/** Sends events to sockets on every node. The caller has checked that it may. */
export class RoomEvents {
  constructor(private readonly deps: Needs<'cluster'>) {}

  /** To the room's subscribers, or `only` those of some standings. */
  toRoom(event: RoomEvent, only?: Standing[]): void {
    this.send(event.room, event, only);
  }

  /** `toRoom`, for a caller who has made the frame to learn its size. It spares the users in `except`. */
  frameToRoom(room: string, frame: string, only?: Standing[], except?: string[]): void {
    this.deps.cluster.bus.publish(room, { kind: 'frame', frame, only, except });
  }

  /** To each of a user's gateway sockets, whether or not it has subscribed to the event's room. */
  toUser(userId: string, event: RoomEvent): void {
    this.send(userRoom(userId), event);
  }

  /** `toUser` for news of a mute. It may outrun the change feed, so it takes the mute along. */
  toMutedUser(userId: string, event: RoomEvent, mutedUntil: number): void {
    const frame = eventFrame(event);
    this.deps.cluster.bus.publish(userRoom(userId), { kind: 'frame', frame, mutedUntil });
  }

  private send(channel: string, event: RoomEvent, only?: Standing[]): void {
    if (this.deps.cluster.bus.mayBeHeard(channel))
      this.frameToRoom(channel, eventFrame(event), only);
  }
}
