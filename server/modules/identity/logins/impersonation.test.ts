import { expect, test } from 'vitest';
import { MINUTE } from '../../../../shared/time.ts';
import { freshAddress, outcome } from '../../../testing/client.ts';
import { callByName, PROCEDURE_ROWS } from '../../../testing/procedure-table.ts';
import { startServer } from '../../../testing/server.ts';
import { procedures } from '../../../transports/api/call.ts';

async function scene(role: 'player' | 'moderator' = 'player') {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.account(role)];
  const begin = () => admin.api.users.impersonate.mutate({ userId: player.id, reason: 'Support' });
  const seer = { token: (await begin()).token, address: freshAddress() };
  return { server, admin, player, seer, begin };
}

test('it sees what the player sees for 15 minutes, with no staff powers', async () => {
  const { server, admin, player, seer } = await scene('moderator');
  const { login } = await server.api(seer).auth.status.query();
  expect(login).toMatchObject({
    user: { id: player.id },
    role: 'player',
    impersonatedBy: admin.username,
  });
  expect(await outcome(server.api(seer).users.search.query())).toBe('PERMISSION_DENIED');
  const socket = await server.connect(seer);
  await admin.api.rooms.publish.mutate({ room: `user:${player.id}`, event: 'notice' });
  expect((await socket.next('event')).event).toBe('notice');

  await server.clock.advance(15 * MINUTE);

  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
  expect(await outcome(server.api(seer).auth.me.query())).toBe('AUTH_FAILED');
});

test('it cannot mutate, publish or relay', async () => {
  const { server, player, seer } = await scene();
  const mutations = [...procedures].filter(
    ([name, { _def }]) =>
      _def.type === 'mutation' &&
      PROCEDURE_ROWS[name].lowest !== 'stranger' &&
      name !== 'auth.logout',
  );
  for (const [name] of mutations)
    expect((await callByName(server, seer, name, {})).error?.data.appCode, name).toBe(
      'PERMISSION_DENIED',
    );
  const { room } = await player.api.rooms.create.mutate({ name: 'club', visibility: 'private' });
  const socket = await server.connect(seer);
  expect((await socket.ask({ type: 'subscribe', room })).type).toBe('subscribed');
  expect((await socket.ask({ type: 'publish', room, event: 'wave' })).code).toBe(
    'PERMISSION_DENIED',
  );
  expect((await socket.call('rooms.delete', { room })).code).toBe('PERMISSION_DENIED');
  const { id } = await player.api.endpoints.create.mutate({ name: 'Lamp' });
  expect((await server.socket({ ...seer, path: `/ws/${id}` }).closed).reason).toBe('AUTH_FAILED');
});

test('it neither evicts the player nor counts as them', async () => {
  const { server, admin, player, seer } = await scene();
  const own = [await player.connect(), await player.connect(), await player.connect()];
  for (let n = 0; n < 4; n += 1) await server.connect(seer);
  for (const socket of own) await socket.settle();
  expect(await admin.api.gateway.stats.query()).toMatchObject({ connections: 3, users: 1 });
  expect(await admin.api.users.connections.query({ userId: player.id })).toHaveLength(3);
  expect(
    (await server.events()).filter(
      ({ userId, address }) => userId === player.id && address === seer.address,
    ),
  ).toEqual([]);
  await player.connect();
});

test("it ends with the admin's own login", async () => {
  const { server, admin, seer } = await scene();
  const socket = await server.connect(seer);
  await admin.api.auth.logout.mutate();
  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
  expect(await outcome(server.api(seer).auth.me.query())).toBe('SESSION_REVOKED');
});

test("an admin never sees an opponent's view", async () => {
  const { server, admin, player, seer, begin } = await scene();
  const socket = await server.connect(seer);
  const { id: gameId, code } = await player.api.games.create.mutate({ game: 'golf' });
  await admin.api.games.join.mutate({ code });
  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
  await player.api.games.start.mutate({ gameId });
  expect(await outcome(server.api(seer).games.view.query({ gameId }))).toBe('SESSION_REVOKED');
  expect(await outcome(begin())).toBe('PERMISSION_DENIED');
});
