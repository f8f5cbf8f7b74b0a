import { expect, onTestFinished, test, vi } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { collect, sdkClient } from '../../server/testing/sdk.ts';
import { startServer } from '../../server/testing/server.ts';
import { DAY, HOUR } from '../time.ts';
import { createClient, GatehouseError } from './node.ts';
import { memoryStorage } from './platform.ts';

test('a login is kept in the storage, and signing out ends it and its sockets', async () => {
  const server = await startServer();
  const options = { url: `${server.url}/`, storage: memoryStorage(), clock: server.clock };
  const user = await createClient(options).register({ username: 'Иван', password: PASSWORD });

  const client = createClient(options);
  const { token } = client;
  const tokens = collect(client, 'token');
  expect(await client.api.auth.me.query()).toMatchObject({ id: user.id });
  const socket = client.connect();
  await socket.ready();

  await client.logout();
  expect(socket.state).toEqual({ status: 'closed', error: null, retryAt: null });
  expect(tokens).toEqual([null]);
  await expect(client.connect().ready()).rejects.toMatchObject({ code: 'AUTH_REQUIRED' });

  client.setToken(token);
  await expect(client.api.auth.me.query()).rejects.toMatchObject({ code: 'SESSION_REVOKED' });
  expect(client.token).toBeNull();
  expect(await client.login({ username: 'иван', password: PASSWORD })).toMatchObject({
    id: user.id,
  });
});

test('every failure is a GatehouseError, and a ban or a wrong password keeps the token', async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const { client } = sdkClient(server, player);
  const change = { currentPassword: 'not the password', newPassword: 'another password' };
  await expect(client.api.auth.changePassword.mutate(change)).rejects.toBeInstanceOf(
    GatehouseError,
  );
  await admin.api.users.ban.mutate({ userId: player.id, reason: 'Spam', durationSeconds: 60 });

  await expect(client.api.auth.me.query()).rejects.toMatchObject({
    code: 'USER_BANNED',
    details: { reason: 'Spam' },
    retryAfter: 60,
  });
  expect(client.token).toBe(player.token);

  await server.node.close();
  await expect(client.logout()).rejects.toMatchObject({ code: 'DISCONNECTED' });
  expect(client.token).toBeNull();
  expect(() => createClient({ url: 'localhost:8080' })).toThrow(/must begin with http/);
});

test.each(['an open socket', 'a call'])('%s refreshes a token that is a day old', async (use) => {
  const server = await startServer();
  const player = await server.player();
  const { client, clock } = sdkClient(server, player);
  const tokens = collect(client, 'token');
  if (use === 'an open socket') await client.connect().ready();
  await client.api.auth.me.query();

  await server.clock.advance(DAY + HOUR);
  await clock.advance(DAY + HOUR);
  if (use === 'a call') await client.api.auth.me.query();
  await expect.poll(() => tokens).toHaveLength(1);

  await server.clock.advance(29 * DAY);
  await expect(player.api.auth.me.query()).rejects.toThrow();
  expect(await client.api.auth.me.query()).toMatchObject({ id: player.id });
});

test('with refresh off, an old token is left as it is', async () => {
  const server = await startServer();
  const player = await server.player();
  const { client, clock } = sdkClient(server, player, { refresh: false });
  await server.clock.advance(DAY + HOUR);
  await clock.advance(DAY + HOUR);
  const fetches = vi.spyOn(globalThis, 'fetch');
  onTestFinished(() => fetches.mockRestore());

  await client.api.auth.me.query();
  await client.api.auth.me.query();
  expect(fetches).toHaveBeenCalledTimes(2);
  expect(client.token).toBe(player.token);
});
