import { expect, test } from 'vitest';
import { startServer } from '../../testing/server.ts';
import { loadUws } from './uws/load.ts';

test.runIf(loadUws().uws)('nodes with different listeners make one cluster', async () => {
  const tuned = await startServer({ GATEHOUSE_TRANSPORT: 'uws' });
  const plain = await tuned.peer({ GATEHOUSE_TRANSPORT: 'node' });
  const admin = await tuned.admin();
  const transports = async () =>
    (await admin.api.cluster.status.query()).nodes.map(({ transport }) => transport).sort();
  await expect.poll(transports).toEqual(['node', 'uws']);

  const [ann, bob] = [await tuned.player(), await plain.player()];
  const sockets = [await ann.connect(), await bob.connect()];
  const { room } = await ann.api.rooms.create.mutate({ name: 'den', visibility: 'private' });
  await ann.api.rooms.addMember.mutate({ room, userId: bob.id });
  for (const socket of sockets) await socket.ask({ type: 'subscribe', room });
  for (const [n, socket] of sockets.entries()) {
    socket.send({ type: 'publish', room, event: `from-${n}` });
    for (const listener of sockets) await listener.next({ event: `from-${n}` });
  }

  const ban = { reason: 'Spam', durationSeconds: null };
  await tuned.api(admin).users.ban.mutate({ userId: bob.id, ...ban });
  await plain.api(admin).users.ban.mutate({ userId: ann.id, ...ban });
  for (const socket of sockets) expect((await socket.closed).reason).toBe('USER_BANNED');
});
