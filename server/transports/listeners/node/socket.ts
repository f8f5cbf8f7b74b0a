import type { Writable } from 'node:stream';
import { WebSocket } from 'ws';
import { type Message, type Socket, UNSENT_BACKSTOP_BYTES } from '../listener.ts';

const FINAL = 0x80;
const OPCODES = { text: 1, binary: 2 };

/** A whole frame (RFC 6455, 5.2), so that a room's is made once, and each member's is one write. */
function frameOf(message: Message): Buffer {
  const isText = typeof message === 'string';
  const length = Buffer.byteLength(message);
  const start = length < 126 ? 2 : length < 65_536 ? 4 : 10;
  const frame = Buffer.allocUnsafe(start + length);
  frame[0] = FINAL | (isText ? OPCODES.text : OPCODES.binary);
  frame[1] = start === 2 ? length : start === 4 ? 126 : 127;
  if (start === 4) frame.writeUInt16BE(length, 2);
  if (start === 10) frame.writeBigUInt64BE(BigInt(length), 2);
  if (isText) frame.write(message, start);
  else message.copy(frame, start);
  return frame;
}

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
    const frame = frameOf(message);
    for (const socket of this.sockets.get(topic) ?? []) if (socket !== sender) socket.write(frame);
  }
}

export class NodeSocket implements Socket {
  private subscribed: Set<string> | undefined;

  constructor(
    private readonly webSocket: StrictWebSocket,
    private readonly tcp: Writable,
    private readonly topics: Topics,
  ) {}

  send(message: Message): boolean {
    this.write(frameOf(message));
    return this.unsentBytes() === 0;
  }

  /** Without compression ws writes its own frames at once too, so they cannot be overtaken. */
  write(frame: Buffer): void {
    if (this.takesMore()) this.tcp.write(frame);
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
