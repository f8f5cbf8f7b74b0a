import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DAY } from '../../../shared/time.ts';
import { runCommand, startProduct } from '../../testing/product.ts';

async function startDemo(env = {}) {
  const demo = await startProduct(env, ['demo']);
  const signIn = async ({ username, password }) =>
    demo.api({ headers: await demo.consoleHeaders(username, password) });
  return { demo, signIn };
}

test('a moderator bans a connected player, who comes back once the ban is lifted', async () => {
  const { demo, signIn } = await startDemo();
  const api = await signIn(demo.ready.moderator);
  const [{ id: userId, username }] = (await api.users.search.query()).items;
  const connections = () => api.users.connections.query({ userId });
  expect(username).toBe(demo.ready.suspect);
  expect((await api.gateway.stats.query()).connections).toBeGreaterThan(24);
  expect(await connections()).toHaveLength(1);

  await api.users.ban.mutate({ userId, reason: 'Trying the demo', durationSeconds: null });
  await expect.poll(connections).toHaveLength(0);

  await api.users.unban.mutate({ userId });
  await expect.poll(connections).toHaveLength(1);
});

test('the demo has a past, and keeps it in a folder of its own that it removes', async () => {
  const { demo, signIn } = await startDemo({ GATEHOUSE_SECRET: 'not read, so not refused' });
  const api = await signIn(demo.ready.admin);
  const { dataDir } = demo.ready;

  const players = (await api.users.search.query({ role: 'player', limit: 500 })).items;
  const days = new Set(players.map(({ createdAt }) => Math.floor(Date.parse(createdAt) / DAY)));
  expect(players.length).toBeGreaterThan(300);
  expect(days.size).toBeGreaterThanOrEqual(30);
  const invites = (await api.invites.list.query({ includeInactive: true })).items;
  expect(new Set(invites.map(({ status }) => status))).toEqual(
    new Set(['active', 'used_up', 'expired', 'revoked']),
  );
  const bans = (await api.bans.list.query()).items;
  expect(new Set(bans.map((ban) => `${ban.history.at(-1).step} ${ban.active}`))).toEqual(
    new Set(['imposed true', 'imposed false', 'amended true', 'lifted false']),
  );
  const addresses = await Promise.all(
    players
      .slice(0, 3)
      .map(async ({ id }) => (await api.users.connections.query({ userId: id }))[0].address),
  );
  expect(new Set(addresses).size).toBe(3);
  expect((await runCommand(['audit', 'verify'], { GATEHOUSE_DATA_DIR: dataDir })).code).toBe(0);

  expect((await demo.stop('SIGINT')).code).toBe(0);
  expect(existsSync(dataDir)).toBe(false);
  expect(readdirSync(demo.env.GATEHOUSE_DATA_DIR)).toEqual([]);
});
