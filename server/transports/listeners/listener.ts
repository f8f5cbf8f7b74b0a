import { MAX_HEAD_BYTES, MAX_UNSENT_BYTES } from '../../../shared/limits.ts';

export type HeaderList = Iterable<[string, string]>;

/** A text message, or a binary one. */
export type Message = string | Buffer;

/** A request's line and headers. */
export interface Head {
  method: string;
  path: string;
  query: string;
  /** By name in lower case. Repeated lines are joined. */
  headers: Map<string, string>;
  /** The address at the other end of the connection. */
  peer: string;
}

/** A body that is sent in chunks, no faster than the client reads. */
export interface BodyStream {
  /** Resolves when there is room for more, or to `false` once the client has left. */
  write(text: string): Promise<boolean>;
  end(text: string): void;
  /** Drops the connection without the final chunk, so clients report a failed download. */
  breakOff(): void;
}

/**
 * The way to answer one request, once. It must not be touched after the client has left.
 * A further request on a connection whose answer is unfinished or unread drops that connection.
 */
export interface Reply {
  /** Call it before the handler's first `await`. */
  onClientLeft(listener: () => void): void;
  /** Call it before the handler's first `await`. A chunk is valid only during its call. */
  onBody(listener: (chunk: Uint8Array, isLast: boolean) => void): void;
  pause(): void;
  resume(): void;
  send(status: number, headers: HeaderList, body: Buffer): void;
  /** An answer that has no body, whatever its headers say of one. */
  sendHead(status: number, headers: HeaderList): void;
  stream(headers: HeaderList): BodyStream;
}

/** An open WebSocket. It must not be touched once `close` has been reported. */
export interface Socket {
  /** Messages arrive whole and in order, published ones among them. `false` if some wait unsent. */
  send(message: Message): boolean;
  unsentBytes(): number;
  subscribe(topic: string): void;
  unsubscribe(topic: string): void;
  /** To the topic's other sockets. */
  publish(topic: string, message: Message): void;
  /** Sends a last message and closes. `close` is reported before this returns. */
  end(message: string, code: number, reason: string): void;
}

export interface SocketHandlers<Peer> {
  /** Whether an upgrade at this path is taken. Elsewhere it is an ordinary request. */
  accepts(path: string): boolean;
  /** What stands for the socket in the calls below. */
  upgrade(head: Head): Peer;
  open(peer: Peer, socket: Socket): void;
  message(peer: Peer, message: Message): void;
  ping(peer: Peer): void;
  close(peer: Peer): void;
}

export interface Service<Peer> {
  request(head: Head, reply: Reply): void;
  sockets: SocketHandlers<Peer>;
  /** The JSON that answers a request which the listener cannot parse, if it answers at all. */
  malformed: string;
  /** A socket that is silent this long, and answers no ping, is dropped. */
  idleSeconds: number;
}

/** Speaks HTTP and WebSocket on one port. Nothing outside this folder depends on which one it is. */
export interface Listener {
  /** Resolves to the port. */
  listen<Peer>(address: string, port: number, service: Service<Peer>): Promise<number>;
  publish(topic: string, message: Message): void;
  /** Open connections are still served. */
  stopAccepting(): void;
  /** Drops every connection. */
  close(): void;
}

/** A socket with this much unsent is dropped: a backstop past the gateway's own limit. */
export const UNSENT_BACKSTOP_BYTES = 4 * MAX_UNSENT_BYTES;

/** Some proxies add their header as a second line, so no line may hide another. */
export function addHeader(headers: Head['headers'], name: string, value: string): void {
  const earlier = headers.get(name);
  const separator = name === 'cookie' ? '; ' : ', ';
  headers.set(name, earlier === undefined ? value : earlier + separator + value);
}

/** Each parser counts in its own way, so the limit is applied again to what it let through. */
export function isTooLarge({ path, query, headers }: Head): boolean {
  let size = path.length + query.length;
  for (const [name, value] of headers) size += name.length + value.length;
  return size >= MAX_HEAD_BYTES;
}

export function answer<Peer>(service: Service<Peer>, head: Head, reply: Reply): void {
  if (isTooLarge(head)) reply.sendHead(431, [['content-length', '0']]);
  else service.request(head, reply);
}
