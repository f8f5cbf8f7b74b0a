import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { announce, verifyToken } from './token.ts';

// Loaded by a computed name, since they are installed only for a benchmark.
const [{ Room, Server }, { WebSocketTransport }] = await Promise.all(
  ['core', 'ws-transport'].map((name) => import(`@colyseus/${name}`)),
);

/** It has no socket outside a room, so being admitted is joining one. */
class Relay extends Room {
  static async onAuth(
    _token: string,
    _options: unknown,
    { token = '' }: { token?: string },
  ): Promise<{ userId: string }> {
    return { userId: verifyToken(token).sub };
  }

  onCreate(): void {
    this.setPatchRate(null);
    this.onMessage('publish', (client: { auth: { userId: string } }, data: unknown) => {
      this.broadcast('event', { event: 'state', data, from: { userId: client.auth.userId } });
    });
  }
}

const http = createServer();
const server = new Server({
  transport: new WebSocketTransport({ server: http, pingInterval: 25_000 }),
  greet: false,
  gracefullyShutdown: false,
});
server.define('relay', Relay).filterBy(['room']);
await server.listen(0, '127.0.0.1');
announce((http.address() as AddressInfo).port);
