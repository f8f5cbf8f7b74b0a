import { once } from 'node:events';
import {
  createServer,
  IncomingMessage,
  type Server,
  type ServerResponse,
  STATUS_CODES,
} from 'node:http';
import { type AddressInfo, type Socket, Server as TcpServer } from 'node:net';
import { WebSocketServer } from 'ws';
import { MAX_FRAME_BYTES, MAX_HEAD_BYTES } from '../../../../shared/limits.ts';
import { parseAddress } from '../../../base/addresses.ts';
import { cannotListen } from '../address.ts';
import {
  addHeader,
  answer,
  type Head,
  isTooLarge,
  type Listener,
  type Message,
  type Service,
  type SocketHandlers,
} from '../listener.ts';
import { Deadline } from './deadline.ts';
import { Heartbeats } from './heartbeats.ts';
import { NodeReply } from './reply.ts';
import { NodeSocket, StrictWebSocket, Topics } from './socket.ts';

interface HttpConnection {
  deadline: Deadline;
  lastResponse?: ServerResponse;
}

/** Node reads a head as Latin-1. */
function asUtf8(text: string): string {
  return /[\x80-\xff]/.test(text) ? Buffer.from(text, 'latin1').toString() : text;
}

function readHead({ method = '', url = '', rawHeaders, socket }: IncomingMessage): Head {
  const headers = new Map<string, string>();
  for (let at = 0; at < rawHeaders.length; at += 2)
    addHeader(headers, String(rawHeaders[at]).toLowerCase(), asUtf8(String(rawHeaders[at + 1])));
  const [path = '', ...query] = asUtf8(url).split('?');
  const peer = parseAddress(socket.remoteAddress ?? '') ?? '0.0.0.0';
  return { method, path, query: query.join('?'), headers, peer };
}

/** Node asks several times whether a request upgrades. */
function headOf(request: IncomingMessage & { head?: Head }): Head {
  request.head ??= readHead(request);
  return request.head;
}

/**
 * Node 20 takes every request with an `Upgrade` header out of HTTP, such as a Java client's offer
 * of HTTP/2. It decides by the request's `upgrade`, so here that is true only for our sockets.
 */
function requestsThatUpgrade(accepts: (path: string) => boolean): typeof IncomingMessage {
  return class extends IncomingMessage {
    declare asksToUpgrade: boolean;

    get upgrade(): boolean {
      if (!this.asksToUpgrade || this.method !== 'GET') return false;
      const head = headOf(this);
      return head.headers.has('sec-websocket-key') && accepts(head.path) && !isTooLarge(head);
    }

    set upgrade(asked: boolean) {
      this.asksToUpgrade = asked;
    }
  };
}

function ignore(): void {}

export class NodeListener implements Listener {
  private readonly topics = new Topics();
  private readonly connections = new WeakMap<Socket, HttpConnection>();
  private readonly upgrades = new WebSocketServer<typeof StrictWebSocket>({
    noServer: true,
    clientTracking: false,
    // Its own pongs come with a limit that is lower than ours on frames.
    autoPong: false,
    maxPayload: MAX_FRAME_BYTES,
    WebSocket: StrictWebSocket,
  });
  private server: Server | undefined;
  private heartbeats: Heartbeats | undefined;

  async listen<Peer>(address: string, port: number, service: Service<Peer>): Promise<number> {
    const server = createServer({
      IncomingMessage: requestsThatUpgrade((path) => service.sockets.accepts(path)),
      maxHeaderSize: MAX_HEAD_BYTES,
      // Node's own refusals would pass unseen, and strand a request that was sent after one.
      requireHostHeader: false,
      // One deadline stands for all of these.
      headersTimeout: 0,
      requestTimeout: 0,
      keepAliveTimeout: 0,
    });
    // Node would drop the headers past its count in silence, and a proxy's come last.
    server.maxHeadersCount = 0;
    server.on('connection', (tcp) => this.connections.set(tcp, { deadline: new Deadline(tcp) }));
    for (const event of ['request', 'checkExpectation'])
      server.on(event, (request, response) => this.request(service, request, response));
    server.on('upgrade', (request, _tcp, rest) => this.upgrade(service.sockets, request, rest));
    server.on('clientError', (error, tcp) => this.refuse(tcp as Socket, error, service.malformed));
    this.server = server;
    this.heartbeats = new Heartbeats(service.idleSeconds);
    await once(server.listen(port, address), 'listening').catch(({ code }) => {
      throw cannotListen(address, port, code);
    });
    // A connection that cannot be accepted, as when files run out, must not end the process.
    server.on('error', ignore);
    return (server.address() as AddressInfo).port;
  }

  publish(topic: string, message: Message): void {
    this.topics.publish(topic, message);
  }

  /** HTTP's own `close` would also drop idle connections, perhaps under a proxy's next request. */
  stopAccepting(): void {
    if (this.server?.listening) TcpServer.prototype.close.call(this.server);
  }

  close(): void {
    this.server?.close().closeAllConnections();
    this.heartbeats?.dropAll();
  }

  private request<Peer>(
    service: Service<Peer>,
    request: IncomingMessage,
    response: ServerResponse,
  ): void {
    const connection = this.readyConnection(request.socket);
    if (connection === undefined) return;
    connection.lastResponse = response;
    answer(service, headOf(request), new NodeReply(request, response, connection.deadline));
  }

  private upgrade<Peer>(
    sockets: SocketHandlers<Peer>,
    request: IncomingMessage,
    rest: Buffer,
  ): void {
    const tcp = request.socket.on('error', ignore);
    const connection = this.readyConnection(tcp);
    if (connection === undefined) return;
    const head = headOf(request);
    // If the player is admitted within this turn, the handshake and the welcome are one write.
    tcp.cork();
    setImmediate(() => tcp.uncork());
    this.upgrades.handleUpgrade(request, tcp, rest, (webSocket) => {
      connection.deadline.cancel();
      this.connections.delete(tcp);
      this.heartbeats?.watch(webSocket, tcp);
      this.open(sockets, sockets.upgrade(head), webSocket, tcp);
    });
  }

  private open<Peer>(
    sockets: SocketHandlers<Peer>,
    peer: Peer,
    webSocket: StrictWebSocket,
    tcp: Socket,
  ): void {
    const socket = new NodeSocket(webSocket, tcp, this.topics);
    let isOpen = true;
    webSocket.onClosing = () => {
      if (!isOpen) return;
      isOpen = false;
      socket.unsubscribeAll();
      sockets.close(peer);
    };
    webSocket.on('error', ignore);
    webSocket.on('close', () => {
      this.heartbeats?.forget(webSocket);
      webSocket.onClosing();
    });
    webSocket.on('ping', (data) => {
      if (!isOpen) return;
      socket.pong(data);
      sockets.ping(peer);
    });
    webSocket.on('message', (bytes: Buffer, isBinary) => {
      // A copy, or a few bytes that wait would hold all that was read with them.
      if (isOpen) sockets.message(peer, isBinary ? Buffer.from(bytes) : bytes.toString());
    });
    sockets.open(peer, socket);
  }

  private refuse(tcp: Socket, { code = '' }: NodeJS.ErrnoException, json: string): void {
    const isAnswering = this.connections.get(tcp)?.lastResponse?.writableFinished === false;
    const status = code === 'HPE_HEADER_OVERFLOW' ? 431 : 400;
    const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\ncontent-type: application/json`;
    if (tcp.writable && !isAnswering)
      tcp.write(`${head}\r\ncontent-length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
    tcp.destroy();
  }

  /** Drops a connection that asks again before it has had its answer. */
  private readyConnection(tcp: Socket): HttpConnection | undefined {
    const connection = this.connections.get(tcp);
    if (connection?.lastResponse?.writableFinished === false) tcp.destroy();
    return tcp.destroyed ? undefined : connection;
  }
}
