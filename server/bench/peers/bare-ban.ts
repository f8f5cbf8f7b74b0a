// The floor for a ban: one synced commit, and then the socket is closed.
import { join } from 'node:path';
import type { WebSocket } from '@trufflesuite/uws-js-unofficial';
import Sqlite from 'better-sqlite3';
import { loadUws } from '../../transports/listeners/uws/load.ts';
import { announce, verifyToken } from './token.ts';

const { uws } = loadUws();
if (uws === null) throw new Error('The floor needs a build of uWebSockets.js.');

const database = new Sqlite(join(String(process.env.GATEHOUSE_DATA_DIR), 'bare.db'));
database.pragma('journal_mode = WAL');
database.pragma('synchronous = FULL');
database.exec('create table bans (user_id text, reason text)');
const insert = database.prepare('insert into bans values (?, ?)');
const sockets = new Map<string, WebSocket<{ userId: string }>>();

uws
  .App()
  .ws<{ userId: string }>('/ws', {
    idleTimeout: 0,
    upgrade(response, request, context): void {
      const userId = verifyToken(request.getHeader('authorization').slice('Bearer '.length)).sub;
      response.upgrade({ userId }, request.getHeader('sec-websocket-key'), '', '', context);
    },
    open(socket): void {
      sockets.set(socket.getUserData().userId, socket);
      socket.send('{"type":"welcome"}');
    },
  })
  .post('/trpc/users.ban', (response) => {
    let body = '';
    response.onAborted(() => {});
    response.onData((chunk, isLast) => {
      body += Buffer.from(chunk).toString();
      if (!isLast) return;
      const { userId, reason } = JSON.parse(body);
      insert.run(userId, reason);
      sockets.get(userId)?.end(4003, reason);
      response.end('{"result":{}}');
    });
  })
  .listen('127.0.0.1', 0, (socket) => announce(uws.us_socket_local_port(socket)));
