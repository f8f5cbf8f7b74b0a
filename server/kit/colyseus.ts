import { Doorman, type Identity, type PlayerReport, type Seat } from './doorman.ts';
import type { Gate } from './gate.ts';

/** As much of Colyseus as is used here, so that this needs no version of it. */
export interface RoomClient {
  sessionId: string;
  ref: object;
  send(type: string, data: object): void;
  leave(code?: number): void;
}

// biome-ignore lint/suspicious/noExplicitAny: a room's options and auth data are the game's own.
type Anything = any;
type Callback<Client> = (client: Client, ...rest: Anything[]) => unknown;

export interface GameRoom<Client> {
  roomId: string;
  clients: Iterable<Client>;
  onJoin?: Callback<Client>;
  onReconnect?: Callback<Client>;
  onDrop?: Callback<Client>;
  onLeave?: Callback<Client>;
  kickClient?(sessionId: string): void;
}

export interface Moderation<Client> {
  /** The text for the room, or `null` if it is blocked. The sender is then told why. */
  screen(client: Client, text: unknown): string | null;
  /** Files a report by this client's player, with this room's chat, and tells them how it went. */
  report(client: Client, report: PlayerReport): Promise<boolean>;
}

/** A consented leave, so that the room holds no seat for a reconnection. */
const CONSENTED = 4000;
const AUTH_FAILED = 525;

/** Of the WebSocket transport. Colyseus's own `ip` comes from headers that a client can forge. */
function socketAddress({ ref }: RoomClient): string | undefined {
  return (ref as { _socket?: { remoteAddress?: string } })._socket?.remoteAddress;
}

/**
 * Moderates a room. Call it in `onCreate`. The room's own `onJoin` and `onLeave` never see a player
 * who is refused. Behind a proxy, `identify` must give the address.
 */
export function moderate<Client extends RoomClient>(
  room: GameRoom<Client>,
  gate: Gate,
  identify: (client: Client, options: Anything, auth: Anything) => Identity | Promise<Identity>,
): Moderation<Client> {
  const doorman = Doorman.of(gate);
  const seats = new Map<string, Seat & { given: Identity }>();
  const { onJoin, onReconnect, onDrop, onLeave } = room;

  async function admit(client: Client, given: Identity): Promise<void> {
    const identity = { address: socketAddress(client), ...given };
    const admission = await gate.admit(identity);
    const [blocker] = admission.blockers;
    if (blocker) {
      const stop = /[.!?]$/.test(blocker.message) ? '' : '.';
      const appeal = blocker.appealUrl ? `${stop} Appeal at ${blocker.appealUrl}` : '';
      throw Object.assign(new Error(blocker.message + appeal), { code: AUTH_FAILED });
    }
    const seat = {
      given,
      identity,
      send: (event: string, data: object) => client.send(event, data),
      putOut(): void {
        // The room stops listening now, and does not wait for the client to agree to the close.
        room.kickClient?.(client.sessionId);
        client.leave(CONSENTED);
      },
    };
    const before = seats.get(client.sessionId);
    seats.set(client.sessionId, seat);
    doorman.seat(seat, admission);
    if (before) doorman.unseat(before);
  }

  room.onJoin = async (client, options, auth) => {
    await admit(client, await identify(client, options, auth));
    return onJoin?.call(room, client, options, auth);
  };
  room.onReconnect = async (client) => {
    await admit(client, seats.get(client.sessionId)?.given as Identity);
    return onReconnect?.call(room, client);
  };
  if (onDrop)
    room.onDrop = (client, code) => seats.has(client.sessionId) && onDrop.call(room, client, code);
  room.onLeave = async (client, code) => {
    const seat = seats.get(client.sessionId);
    if (!seat) return;
    try {
      await onLeave?.call(room, client, code);
    } finally {
      // Unless `onLeave` waited for a reconnection, and it came.
      if (![...room.clients].some(({ sessionId }) => sessionId === client.sessionId)) {
        doorman.unseat(seats.get(client.sessionId) ?? seat);
        seats.delete(client.sessionId);
      }
    }
  };
  return {
    screen: (client, text) => doorman.screen(seats.get(client.sessionId), room.roomId, text),
    report: (client, report) =>
      doorman.report(seats.get(client.sessionId), { ...report, room: room.roomId }),
  };
}
