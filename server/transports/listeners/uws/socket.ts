import type { Message, Socket } from '../listener.ts';
import type { UwsSocket } from './load.ts';

const SENT = 1;
/** Nothing is published to it, and no channel has a name without a colon. */
const ANCHOR_TOPIC = 'anchor';
/** A message this long may take 16 KiB in UTF-8. */
const LONG_MESSAGE = (16 * 1024) / 3;

export class UwsSocketAdapter<Data> implements Socket {
  private anchored = false;

  constructor(private readonly socket: UwsSocket<Data>) {}

  send(message: Message): boolean {
    if (message.length >= LONG_MESSAGE) this.anchor();
    return this.socket.send(message, typeof message !== 'string') === SENT;
  }

  unsentBytes(): number {
    return this.socket.getBufferedAmount();
  }

  subscribe(topic: string): void {
    this.socket.subscribe(topic);
  }

  unsubscribe(topic: string): void {
    this.anchor();
    this.socket.unsubscribe(topic);
  }

  publish(topic: string, message: Message): void {
    this.socket.publish(topic, message, typeof message !== 'string');
  }

  end(message: string, code: number, reason: string): void {
    this.socket.cork(() => {
      this.send(message);
      this.socket.end(code, reason);
    });
  }

  /**
   * Version 20.30 has two faults for a socket with no topic: leaving the last one discards what was
   * just published, and a message of 16 KiB or more loses its body if the system's buffer is full.
   */
  private anchor(): void {
    if (!this.anchored) this.socket.subscribe(ANCHOR_TOPIC);
    this.anchored = true;
  }
}
