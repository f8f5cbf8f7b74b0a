import { loadUws } from '../../transports/listeners/uws/load.ts';
import { announce, verifyToken } from './token.ts';

const { uws } = loadUws();
if (uws === null) throw new Error('The floor needs a build of uWebSockets.js.');
const app = uws.App();

app.ws<{ userId: string }>('/ws', {
  upgrade(response, request, context): void {
    const userId = verifyToken(request.getHeader('authorization').slice('Bearer '.length)).sub;
    response.upgrade({ userId }, request.getHeader('sec-websocket-key'), '', '', context);
  },
  open(socket): void {
    socket.send(JSON.stringify({ type: 'welcome', userId: socket.getUserData().userId }));
  },
  message(socket, bytes): void {
    const { type, room, event, data } = JSON.parse(Buffer.from(bytes).toString());
    if (type === 'publish') {
      app.publish(
        room,
        JSON.stringify({
          type: 'event',
          room,
          event,
          data,
          from: { userId: socket.getUserData().userId },
        }),
      );
    } else {
      socket.subscribe(room);
      socket.send(JSON.stringify({ type: 'subscribed', room }));
    }
  },
});

app.listen('127.0.0.1', 0, (socket) => announce(uws.us_socket_local_port(socket)));
