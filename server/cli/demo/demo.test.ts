import { existsSync, readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../../shared/client/node.ts';
import { DAY } from '../../../shared/time.ts';
import { PASSWORD } from '../../testing/client.ts';
import { runCommand, startProduct } from '../../testing/product.ts';
import { collect } from '../../testing/sdk.ts';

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

test('Golf is played and talked about, beside a lobby, a stuck game and past results', async () => {
  const { demo, signIn } = await startDemo();
  const api = await signIn(demo.ready.admin);
  const games = async (filter) => (await api.games.list.query(filter)).items;
  const players = (await api.users.search.query({ role: 'player', limit: 500 })).items;
  const endpoints = (await api.endpoints.list.query()).items;
  expect(players.filter(({ gamesPlayed }) => gamesPlayed >= 5).length).toBeGreaterThanOrEqual(10);
  expect(await games({ stuck: true })).toHaveLength(1);
  expect(endpoints.map(({ disabledAt }) => disabledAt !== null).sort()).toEqual([
    false,
    false,
    true,
  ]);

  const running = () => games({ status: 'running', stuck: false });
  const [ended, ...others] = await running();
  expect(others).toHaveLength(3);
  await api.games.end.mutate({ gameId: ended.id, reason: 'Trying the demo' });

  const visitor = createClient({ url: demo.url });
  onTestFinished(() => visitor.setToken(null));
  await visitor.register({ username: 'visitor', password: PASSWORD });
  const socket = visitor.connect();
  const events = collect(socket, 'event');
  const [lobby] = await games({ status: 'waiting' });
  await socket.call('games.join', { code: lobby.code });
  await socket.subscribe(`game:${lobby.id}`);

  await expect
    .poll(() => events.find(({ event }) => event === 'chat')?.room)
    .toBe(`game:${lobby.id}`);
  const moving = async () => (await running()).filter(({ seq }) => seq > 0);
  await expect.poll(moving, { interval: 200 }).toHaveLength(5);
});
