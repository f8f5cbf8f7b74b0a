import { isCloseReason } from '../errors.ts';
import { SECOND } from '../time.ts';
import type { Cancel } from './emitter.ts';
import { disconnected } from './error.ts';
import { Link, parseFrame, refuseOversize } from './link.ts';

const CLOSE_FOLLOWS_WITHIN_MS = SECOND;

/**
 * A relay endpoint: what one sends, the others get. The server's last error frame becomes
 * `state.error`, so a peer's message that looks like one comes up to a second late. It sends no
 * pings, since the others would get them, and notices a dead link only when the system does.
 */
export class RelaySocket extends Link<{ message: string | Uint8Array }> {
  private held: { text: string; cancel: Cancel } | undefined;

  /**
   * Sends a string or a `Uint8Array`, which the others get as `message`. It throws unless the
   * socket is open: a relay keeps nothing for later.
   */
  send(data: string | Uint8Array<ArrayBuffer>): void {
    const { status, error } = this.state;
    refuseOversize(data);
    if (status !== 'open' || !this.write(data))
      throw error ?? disconnected('The socket is not open.');
  }

  protected receive(data: unknown): void {
    this.release();
    if (typeof data !== 'string') {
      this.emit('message', new Uint8Array(data as ArrayBuffer));
      return;
    }
    const frame = data.startsWith('{') && data.includes('"error"') ? parseFrame(data) : null;
    if (frame?.type !== 'error' || !isCloseReason(frame.code)) {
      this.emit('message', data);
      return;
    }
    // A peer can send the same text. Only a close with its code shows that it was the server's.
    this.farewell = frame;
    const cancel = this.dialer.clock.after(CLOSE_FOLLOWS_WITHIN_MS, () => this.release());
    this.held = { text: data, cancel };
  }

  /** A `ping` frame would be relayed like any other text. */
  protected probe(): boolean {
    return false;
  }

  protected changed(): void {
    this.release();
  }

  private release(): void {
    const { held, farewell } = this;
    this.held = undefined;
    this.farewell = undefined;
    held?.cancel();
    if (held && farewell) this.emit('message', held.text);
  }
}
