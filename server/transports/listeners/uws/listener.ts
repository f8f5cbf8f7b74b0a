import { MAX_FRAME_BYTES } from '../../../../shared/limits.ts';
import { addressFromBytes } from '../../../base/addresses.ts';
import { cannotListen } from '../address.ts';
import {
  addHeader,
  answer,
  type Head,
  isTooLarge,
  type Listener,
  type Message,
  type Service,
  UNSENT_BACKSTOP_BYTES,
} from '../listener.ts';
import type { UwsApp, UwsModule, UwsRequest, UwsResponse } from './load.ts';
import { UwsReply } from './reply.ts';
import { UwsSocketAdapter } from './socket.ts';

/** Without it, a second server binds the same port in silence and takes half the players. */
const EXCLUSIVE_PORT = 1;

/** The typings lack the form that takes a host and options together. */
type Listen = (
  host: string,
  port: number,
  options: number,
  done: (socket: object | false) => void,
) => void;

/** A copy: uWebSockets.js frees its own when the callback returns. */
function headOf(response: UwsResponse, request: UwsRequest): Head {
  const headers = new Map<string, string>();
  request.forEach((name, value) => void addHeader(headers, name, value));
  return {
    method: request.getMethod().toUpperCase(),
    path: request.getUrl(),
    query: request.getQuery() ?? '',
    headers,
    peer: addressFromBytes(new Uint8Array(response.getRemoteAddress())) ?? '0.0.0.0',
  };
}

export class UwsListener implements Listener {
  private readonly app: UwsApp;
  private listening: object | false = false;

  constructor(private readonly uws: UwsModule) {
    this.app = uws.App();
  }

  async listen<Peer>(address: string, port: number, service: Service<Peer>): Promise<number> {
    this.route(service);
    this.listening = await new Promise((resolve) => {
      (this.app.listen as unknown as Listen).call(this.app, address, port, EXCLUSIVE_PORT, resolve);
    });
    if (!this.listening) throw cannotListen(address, port);
    return this.uws.us_socket_local_port(this.listening);
  }

  publish(topic: string, message: Message): void {
    this.app.publish(topic, message, typeof message !== 'string');
  }

  stopAccepting(): void {
    if (this.listening) this.uws.us_listen_socket_close(this.listening);
    this.listening = false;
  }

  close(): void {
    this.stopAccepting();
    this.app.close();
  }

  private route<Peer>(service: Service<Peer>): void {
    const { sockets } = service;
    this.app.ws<{ peer: Peer }>('/*', {
      maxPayloadLength: MAX_FRAME_BYTES,
      idleTimeout: service.idleSeconds,
      sendPingsAutomatically: true,
      maxBackpressure: UNSENT_BACKSTOP_BYTES,
      // Without this, messages past the backstop would be dropped silently.
      closeOnBackpressureLimit: 1,
      upgrade(response, request, context): void {
        const head = headOf(response, request);
        const header = (name: string): string => head.headers.get(`sec-websocket-${name}`) ?? '';
        if (sockets.accepts(head.path) && !isTooLarge(head)) {
          const data = { peer: sockets.upgrade(head) };
          response.upgrade(data, header('key'), header('protocol'), header('extensions'), context);
        } else answer(service, head, new UwsReply(response));
      },
      open: (socket) => sockets.open(socket.getUserData().peer, new UwsSocketAdapter(socket)),
      message: (socket, bytes, isBinary) =>
        sockets.message(
          socket.getUserData().peer,
          isBinary ? Buffer.from(bytes.slice(0)) : Buffer.from(bytes).toString(),
        ),
      ping: (socket) => sockets.ping(socket.getUserData().peer),
      close: (socket) => sockets.close(socket.getUserData().peer),
    });
    this.app.any('/*', (response, request) =>
      answer(service, headOf(response, request), new UwsReply(response)),
    );
  }
}
