import { isCloseReason } from '../errors.ts';
import { MAX_FRAME_BYTES } from '../limits.ts';
import type { ClientFrame, ErrorFrame, ServerFrame } from '../protocol.ts';
import { SECOND } from '../time.ts';
import { type Cancel, Emitter } from './emitter.ts';
import { disconnected, GatehouseError } from './error.ts';
import type { Clock, WebSocketLike } from './platform.ts';
import { DROPPED, reconnectDelay } from './reconnection.ts';

export interface SocketState {
  /** It is `connecting`, `open` once admitted, `reconnecting`, or `closed` until `reconnect()`. */
  status: 'connecting' | 'open' | 'reconnecting' | 'closed';
  /** Why the last connection ended; `null` while open and after `close()`. */
  error: GatehouseError | null;
  /** When the next attempt is due, in epoch milliseconds, or `null` during one. */
  retryAt: number | null;
}

/** What a link needs from its owner. */
export interface Dialer {
  clock: Clock;
  /** May throw a `GatehouseError`, which closes the link. */
  dial(): { socket: WebSocketLike; hello?: ClientFrame };
  /** Replaces the protocol's rule for when to come back. */
  reconnectDelay?: typeof reconnectDelay;
  onPass?(pass: string): void;
  /** Called on admission, and regularly while the link is open. */
  onAlive?(): void;
  onState?(state: SocketState, link: { close(): void }): void;
}

const PULSE_MS = 10 * SECOND;
const SOCKET_OPEN = 1;

export function parseFrame(data: unknown): ServerFrame | null {
  try {
    return typeof data === 'string' ? JSON.parse(data) : null;
  } catch {
    return null;
  }
}

/** The server would drop the socket without a word. */
export function refuseOversize(data: string | Uint8Array): void {
  const { length } = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  if (length <= MAX_FRAME_BYTES) return;
  const message = `A message may have ${MAX_FRAME_BYTES} bytes, and this one has ${length}.`;
  throw new GatehouseError({ code: 'INVALID_INPUT', message });
}

/** A connection that gets itself admitted, and comes back when the protocol says that it should. */
export abstract class Link<Events> extends Emitter<Events & { state: SocketState }> {
  private current: SocketState = { status: 'closed', error: null, retryAt: null };
  private socket: WebSocketLike | undefined;
  private cancelTimer: Cancel | undefined;
  private failures = 0;
  private heard = false;
  /** The last frame, if it is an error that would explain a close. */
  protected farewell: ErrorFrame | undefined;

  constructor(protected readonly dialer: Dialer) {
    super();
  }

  /**
   * A new object on every change, which suits React's `useSyncExternalStore`.
   * `on('state', listener)` hears each.
   */
  get state(): SocketState {
    return this.current;
  }

  /** Resolves once the socket is open, and rejects if it closes for good first. */
  ready(): Promise<void> {
    return new Promise((resolve, reject) => {
      const check = ({ status, error }: SocketState): void => {
        if (status === 'open') resolve();
        else if (status === 'closed') reject(error ?? disconnected('The socket is closed.'));
        else return;
        stop();
      };
      const stop = this.on('state', check);
      check(this.current);
    });
  }

  /** Opens a closed socket again, with its rooms, or cuts a wait short. */
  reconnect(): void {
    if (this.socket) return;
    this.failures = 0;
    this.connect({ status: 'connecting', error: null, retryAt: null });
  }

  /** Closes it until `reconnect()`. */
  close(): void {
    if (this.current.status === 'closed') return;
    this.hangUp();
    this.setState({ status: 'closed', error: null, retryAt: null });
  }

  /** Each message after `welcome`. */
  protected abstract receive(data: unknown): void;

  /** Asks for a sign of life; `false` where the protocol has no way to. */
  protected abstract probe(): boolean;

  /** Runs before the listeners hear of a new state. */
  protected abstract changed(state: SocketState): void;

  /** `false` while the socket is closing, which begins some time before its `close` event. */
  protected write(data: string | Uint8Array<ArrayBuffer>): boolean {
    if (this.socket?.readyState !== SOCKET_OPEN) return false;
    this.socket.send(data);
    return true;
  }

  private connect(state: SocketState): void {
    this.cancelTimer?.();
    try {
      const { socket, hello } = this.dialer.dial();
      this.attach(socket, hello);
    } catch (error) {
      const cause = error instanceof GatehouseError ? error : disconnected(String(error));
      this.setState({ status: 'closed', error: cause, retryAt: null });
      return;
    }
    this.setState(state);
  }

  private attach(socket: WebSocketLike, hello: ClientFrame | undefined): void {
    this.socket = socket;
    this.farewell = undefined;
    socket.binaryType = 'arraybuffer';
    // A close follows every error.
    socket.addEventListener('error', () => {});
    socket.addEventListener('open', () => {
      if (hello && this.socket === socket) socket.send(JSON.stringify(hello));
    });
    socket.addEventListener('message', ({ data }) => {
      if (this.socket === socket) this.onMessage(data);
    });
    socket.addEventListener('close', ({ code, reason }) => {
      if (this.socket === socket) this.onLost(code, reason);
    });
    this.cancelTimer = this.dialer.clock.after(2 * PULSE_MS, () => this.onSilence());
  }

  private onMessage(data: unknown): void {
    this.heard = true;
    if (this.current.status === 'open') {
      this.receive(data);
      return;
    }
    const frame = parseFrame(data);
    if (frame?.type === 'error') this.farewell = frame;
    if (frame?.type !== 'welcome') return;
    this.failures = 0;
    this.cancelTimer?.();
    this.dialer.onPass?.(frame.pass);
    this.awaitPulse();
    this.setState({ status: 'open', error: null, retryAt: null });
  }

  /** A device can take minutes to notice a dead network by itself. */
  private awaitPulse(): void {
    this.dialer.onAlive?.();
    this.cancelTimer = this.dialer.clock.after(PULSE_MS, () => {
      if (!this.heard) return this.onSilence();
      this.heard = !this.probe();
      this.awaitPulse();
    });
  }

  private onSilence(): void {
    this.socket?.terminate?.();
    this.onLost(DROPPED, '');
  }

  private onLost(closeCode: number, reason: string): void {
    const error = this.explain(reason);
    const { clock, reconnectDelay: delayAfter = reconnectDelay } = this.dialer;
    this.hangUp();
    const delayMs = delayAfter(closeCode, error, this.failures++);
    if (delayMs === null) {
      this.setState({ status: 'closed', error, retryAt: null });
      return;
    }
    const state: SocketState = { status: 'reconnecting', error, retryAt: null };
    this.cancelTimer = clock.after(delayMs, () => this.connect(state));
    this.setState({ ...state, retryAt: clock.now() + delayMs });
  }

  private explain(reason: string): GatehouseError {
    if (!isCloseReason(reason)) return disconnected('The connection was lost.');
    if (this.farewell?.code === reason) {
      const error = new GatehouseError(this.farewell);
      this.farewell = undefined;
      return error;
    }
    const message = `The server closed the connection with ${reason}.`;
    return new GatehouseError({ code: reason, message });
  }

  private hangUp(): void {
    const { socket } = this;
    this.socket = undefined;
    this.cancelTimer?.();
    socket?.close();
  }

  private setState(state: SocketState): void {
    this.current = state;
    this.changed(state);
    this.dialer.onState?.(state, this);
    // A listener may have closed or reopened the link already.
    if (this.current === state) (this as Link<object>).emit('state', state);
  }
}
