import { expect, test } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { startServer } from '../../server/testing/server.ts';
import { createClient } from './node.ts';
import { memoryStorage } from './platform.ts';

async function scene() {
  const server = await startServer();
  const open = (storage = memoryStorage()) =>
    createClient({ url: server.url, storage, refresh: false });
  return { server, open };
}

test('a device is the same guest after signing out, and another device is not', async () => {
  const { open } = await scene();
  const storage = memoryStorage();
  const client = open(storage);
  const { id } = await client.guest();
  await client.logout();
  expect((await open(storage).guest()).id).toBe(id);
  expect((await open().guest()).id).not.toBe(id);
});

test('an upgrade forgets the secret, as does learning of one made elsewhere', async () => {
  const client = (await scene()).open();
  const first = await client.guest();
  expect(await client.upgrade({ password: PASSWORD })).toMatchObject({
    id: first.id,
    guest: false,
  });
  expect(client.hasGuest).toBe(false);

  await client.guest();
  await client.api.auth.upgrade.mutate({ password: PASSWORD });
  await expect(client.guest()).rejects.toMatchObject({ code: 'AUTH_FAILED' });
  expect(client.hasGuest).toBe(false);
});

test('a ban or an outage does not cost the secret', async () => {
  const { server, open } = await scene();
  const client = open();
  const { id } = await client.guest();
  const admin = await server.admin();
  await admin.api.users.ban.mutate({ userId: id, reason: 'Spam', durationSeconds: 60 });
  await expect(client.guest()).rejects.toMatchObject({ code: 'USER_BANNED' });
  await server.node.close();
  await expect(client.guest()).rejects.toThrow();
  expect(client.hasGuest).toBe(true);
});
