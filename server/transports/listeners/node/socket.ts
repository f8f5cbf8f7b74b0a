import { WebSocket } from 'ws';
import { type Message, type Socket, UNSENT_BACKSTOP_BYTES } from '../listener.ts';

const AS_TEXT = { binary: false };
const AS_BINARY = { binary: true };

/** Tells of a close when it begins, and drops a client that breaks the protocol, as uWebSockets.js does. */
export class StrictWebSocket extends WebSocket {
  onClosing = (): void => {};

  override close(code?: number, reason?: string | Buffer): void {
    // Only for a frame that is malformed or too large does ws give a code and no reason.
    if (code !== undefined && reason === undefined) this.terminate();
    else super.close(code, reason);
    this.onClosing();
  }
}

export class Topics {
  private readonly sockets = new Map<string, Set<NodeSocket>>();

  add(topic: string, socket: NodeSocket): void {
    this.sockets.set(topic, (this.sockets.get(topic) ?? new Set()).add(socket));
  }

  remove(topic: string, socket: NodeSocket): void {
    const sockets = this.sockets.get(topic);
    if (sockets?.delete(socket) && sockets.size === 0) this.sockets.delete(topic);
  }

  publish(topic: string, message: Message, sender?: NodeSocket): void {
    const isText = typeof message === 'string';
    const bytes = isText ? Buffer.from(message) : message;
    for (const socket of this.sockets.get(topic) ?? [])
      if (socket !== sender) socket.write(bytes, isText);
  }
}

export class NodeSocket implements Socket {
  private subscribed: Set<string> | undefined;

  constructor(
    private readonly webSocket: StrictWebSocket,
    private readonly topics: Topics,
  ) {}

  send(message: Message): boolean {
    const isText = typeof message === 'string';
    // As bytes, since a stream counts the characters of a string that waits in it.
    return this.write(isText ? Buffer.from(message) : message, isText);
  }

  write(bytes: Buffer, isText: boolean): boolean {
    if (this.takesMore()) this.webSocket.send(bytes, isText ? AS_TEXT : AS_BINARY);
    return this.unsentBytes() === 0;
  }

  pong(data: Buffer): void {
    if (this.takesMore()) this.webSocket.pong(data);
  }

  unsentBytes(): number {
    return this.webSocket.bufferedAmount;
  }

  subscribe(topic: string): void {
    this.subscribed = (this.subscribed ?? new Set<string>()).add(topic);
    this.topics.add(topic, this);
  }

  unsubscribe(topic: string): void {
    this.subscribed?.delete(topic);
    this.topics.remove(topic, this);
  }

  unsubscribeAll(): void {
    for (const topic of this.subscribed ?? []) this.unsubscribe(topic);
  }

  publish(topic: string, message: Message): void {
    this.topics.publish(topic, message, this);
  }

  end(message: string, code: number, reason: string): void {
    this.send(message);
    this.webSocket.close(code, reason);
  }

  private takesMore(): boolean {
    if (this.unsentBytes() > UNSENT_BACKSTOP_BYTES) this.webSocket.terminate();
    return this.webSocket.readyState === WebSocket.OPEN;
  }
}
