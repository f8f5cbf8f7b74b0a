import { expect, test } from 'vitest';
import { CONSOLE_ROOM, userRoom } from '../../../shared/protocol.ts';
import { holdNextCall } from '../../testing/gateway.ts';
import { startServer, type TestServer } from '../../testing/server.ts';
import type { TestSocket } from '../../testing/socket.ts';

function publish(server: TestServer, room: string, n: number, data = '') {
  const frame = JSON.stringify({ type: 'event', n, data });
  server.services.cluster.bus.publish(room, { kind: 'frame', frame });
}

const heard = (socket: TestSocket) =>
  socket.frames.filter(({ type }) => type === 'event').map(({ n }) => n);
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

test("a user's room reaches their admitted sockets and no others", async () => {
  const server = await startServer();
  const player = await server.player();
  const [gone, kept] = [await player.connect(), await player.connect()];
  const other = await (await server.player()).connect();
  await gone.close();
  const seating = holdNextCall(server.services.connections, 'seat');
  const late = server.socket(player);
  await seating.reached;
  publish(server, userRoom(player.id), 0);
  await seating.release();
  await late.next('welcome');
  publish(server, userRoom(player.id), 1);
  for (const socket of [kept, late, other]) await socket.settle();
  expect([kept, late, other].map(heard)).toEqual([[0, 1], [1], []]);
});

// uWebSockets.js batches small messages and sends large ones at once.
test.each([
  ['user room', 2000],
  ['channel', 2000],
  ['channel', 50_000],
])(
  'a slow reader of a %s is closed, and the other gets all (%i bytes each)',
  async (kind, size) => {
    const server = await startServer();
    const admin = await server.admin();
    const tab = { path: '/ws?console=1', headers: await server.consoleHeaders(admin.username) };
    const [slow, quick] = [await server.connect(tab), await server.connect(tab)];
    await quick.settle();
    const room = kind === 'channel' ? CONSOLE_ROOM : userRoom(admin.id);
    slow.ws.pause();

    let sent = 0;
    while ((await server.services.connections.of(admin.id)).length === 2) {
      expect(sent * size).toBeLessThan(64 * 2 ** 20);
      for (let bytes = 0; bytes < 200_000; bytes += size)
        publish(server, room, sent++, 'x'.repeat(size));
      await quick.next({ n: sent - 1 });
    }
    publish(server, room, sent++);
    slow.ws.resume();

    expect(await slow.closed).toMatchObject({ code: 4002, reason: 'SLOW_CONSUMER' });
    expect(heard(slow)).toEqual(upTo(heard(slow).length));
    await quick.settle();
    expect(heard(quick)).toEqual(upTo(sent));
  },
);
