import type { ModerationEvents } from '../moderation.ts';
import type { ClientFrame, EventFrame, RoomPermissions, ServerFrame } from '../protocol.ts';
import { SECOND } from '../time.ts';
import type { Cancel } from './emitter.ts';
import { disconnected, GatehouseError, type GatehouseErrorCode } from './error.ts';
import type { GameEvents } from './games.ts';
import { Link, parseFrame, refuseOversize, type SocketState } from './link.ts';
import type { InputArguments, OutputOf, SocketProcedure } from './procedures.ts';

export type RoomEvent = Omit<EventFrame, 'type'>;

/** The server's own events, which can be heard by name. */
export interface NamedEvents extends GameEvents, ModerationEvents {
  /** Staff have removed these lines. Stop showing them. */
  'chat:removed': { messageIds: string[] };
}

export interface RoomEvents {
  /** Any event of any room, the player's own included. */
  event: RoomEvent;
  /** The server ended a subscription, or refused to renew it after a reconnect. */
  unsubscribed: { room: string; cause: GatehouseErrorCode };
}

type RequestFrame = Exclude<ClientFrame, { type: 'hello' | 'ping' }>;

interface Request {
  text: string;
  sent: boolean;
  cancelTimeout: Cancel;
  resolve(answer: ServerFrame): void;
  reject(error: GatehouseError): void;
}

const REQUEST_TIMEOUT_MS = 30 * SECOND;
const RENEW_AGAIN_MS = 5 * SECOND;
const PASSING: GatehouseErrorCode[] = ['UNAVAILABLE', 'INTERNAL_ERROR', 'RATE_LIMIT_EXCEEDED'];

const NAMED_EVENTS: Record<keyof NamedEvents, true> = {
  'chat:removed': true,
  'game:updated': true,
  'game:ended': true,
  'moderation:warned': true,
  'moderation:renamed': true,
  'moderation:muted': true,
  'moderation:unmuted': true,
  'moderation:appeal_answered': true,
  'moderation:undone': true,
  'report:resolved': true,
  'server:announcement': true,
};

function isNamedEvent(name: string): name is keyof NamedEvents {
  return Object.hasOwn(NAMED_EVENTS, name);
}

/** The gateway at `/ws`: calls, rooms and their events. */
export class GatewaySocket extends Link<NamedEvents & RoomEvents> {
  private readonly requests = new Map<unknown, Request>();
  private readonly rooms = new Set<string>();
  private readonly renewals = new Set<Cancel>();
  private lastId = 0;

  /** Runs any procedure but `auth.*`, with typed input and output. */
  async call<Path extends SocketProcedure>(
    procedure: Path,
    ...[input]: InputArguments<Path>
  ): Promise<OutputOf<Path>> {
    const answer = await this.request<'result'>({ type: 'call', id: 0, procedure, input });
    return answer.data as OutputOf<Path>;
  }

  /** Returns your permissions in the room, and is renewed after each reconnect. */
  async subscribe(room: string): Promise<RoomPermissions> {
    return (await this.request<'subscribed'>({ type: 'subscribe', room })).permissions;
  }

  /** Ends a subscription. */
  async unsubscribe(room: string): Promise<void> {
    this.rooms.delete(room);
    // A connection that is lost takes its subscriptions with it.
    await this.request({ type: 'unsubscribe', room }).catch((error: GatehouseError) => {
      if (this.state.status === 'open') throw error;
    });
  }

  /** Resolves when the server has accepted the event. */
  async publish(room: string, event: string, data?: unknown): Promise<void> {
    await this.request({ type: 'publish', room, event, data });
  }

  protected receive(data: unknown): void {
    const frame = parseFrame(data);
    if (!frame) return;
    if (frame.type === 'subscribed') this.rooms.add(frame.room);
    if (frame.type === 'unsubscribed') this.rooms.delete(frame.room);

    if ('id' in frame && frame.id !== undefined) {
      const request = this.take(frame.id);
      if (frame.type === 'error') request?.reject(new GatehouseError(frame));
      else request?.resolve(frame);
    } else if (frame.type === 'event') {
      const { type: _, ...heard } = frame;
      const { event } = heard;
      this.emit('event', heard);
      if (isNamedEvent(event)) this.emit(event, frame.data as NamedEvents[typeof event]);
    } else if (frame.type === 'unsubscribed') {
      this.emit('unsubscribed', { room: frame.room, cause: frame.cause ?? 'PERMISSION_DENIED' });
    } else if (frame.type === 'pass') this.dialer.onPass?.(frame.pass);
    else if (frame.type === 'error') this.farewell = frame;
  }

  protected probe(): boolean {
    this.write(JSON.stringify({ type: 'ping' }));
    return true;
  }

  protected changed({ status, error }: SocketState): void {
    for (const cancel of this.renewals) cancel();
    this.renewals.clear();
    if (status === 'open') {
      const waiting = [...this.requests.values()];
      for (const room of this.rooms) this.renew(room);
      for (const request of waiting) this.transmit(request);
      return;
    }
    // What was sent may have run, so it is never sent again.
    for (const [id, { sent }] of this.requests) {
      if (status === 'closed')
        this.take(id)?.reject(error ?? disconnected('The socket is closed.'));
      else if (sent) this.take(id)?.reject(disconnected('The connection was lost.'));
    }
  }

  private renew(room: string): void {
    const { state } = this;
    this.subscribe(room).catch(({ code, retryAfter }: GatehouseError) => {
      if (this.state !== state || !this.rooms.has(room)) return;
      if (code === 'DISCONNECTED' || PASSING.includes(code)) {
        const again = (): void => void (this.rooms.has(room) && this.renew(room));
        const delayMs = Math.max(RENEW_AGAIN_MS, (retryAfter ?? 0) * SECOND);
        this.renewals.add(this.dialer.clock.after(delayMs, again));
        return;
      }
      this.rooms.delete(room);
      this.emit('unsubscribed', { room, cause: code });
    });
  }

  /** Waits for a connection that is on its way. */
  private request<Type extends ServerFrame['type']>(
    frame: RequestFrame,
  ): Promise<Extract<ServerFrame, { type: Type }>> {
    return new Promise((resolve, reject) => {
      const { status, error } = this.state;
      if (status === 'closed') throw error ?? disconnected('The socket is closed.');
      const id = ++this.lastId;
      const text = JSON.stringify({ ...frame, id });
      refuseOversize(text);
      const request: Request = {
        text,
        sent: false,
        cancelTimeout: this.dialer.clock.after(REQUEST_TIMEOUT_MS, () =>
          this.take(id)?.reject(disconnected('No answer came from the server.')),
        ),
        resolve: (answer) => resolve(answer as Extract<ServerFrame, { type: Type }>),
        reject,
      };
      this.requests.set(id, request);
      if (status === 'open') this.transmit(request);
    });
  }

  private transmit(request: Request): void {
    request.sent = this.write(request.text);
  }

  private take(id: unknown): Request | undefined {
    const request = this.requests.get(id);
    this.requests.delete(id);
    request?.cancelTimeout();
    return request;
  }
}
