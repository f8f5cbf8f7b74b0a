import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Server } from 'socket.io';
import { announce, verifyToken } from './token.ts';

const http = createServer();
const io = new Server(http, { transports: ['websocket'], serveClient: false });

io.use((socket, next) => {
  socket.data.userId = verifyToken(socket.handshake.auth.token).sub;
  next();
});

io.on('connection', (socket) => {
  socket.on('subscribe', (room: string) => {
    void socket.join(room);
    socket.emit('subscribed', room);
  });
  socket.on('publish', ({ room, event, data }) => {
    io.to(room).emit('event', { room, event, data, from: { userId: socket.data.userId } });
  });
});

http.listen(0, '127.0.0.1', () => announce((http.address() as AddressInfo).port));
