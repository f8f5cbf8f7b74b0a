import { expect, test } from 'vitest';
import { SECOND } from '../../../../shared/time.ts';
import { DISCORD_WEBHOOK, Discord } from '../../../testing/discord.ts';
import { startWithWebhook } from '../../../testing/webhooks.ts';

async function scene({ path = DISCORD_WEBHOOK, env = {} } = {}) {
  const started = await startWithWebhook({ format: 'discord' }, env);
  const { receiver, admin, webhookId } = started;
  const discord = new Discord();
  receiver.answer = discord.answer;
  await admin.api.webhooks.update.mutate({ webhookId, url: new URL(path, receiver.url).href });
  return { ...started, discord };
}

test.each(['/api', '/api/v6', '/api/v10'])('a pause of 2.38 s at %s lasts 3 s', async (api) => {
  const path = `${api}/webhooks/123/url-token?thread_id=7`;
  const { discord, receiver, kick, idle, after } = await scene({ path });
  discord.limitedForMs = 2380;
  await kick();
  await idle();
  discord.limitedForMs = 0;
  await after(2 * SECOND);
  expect(discord.channel).toHaveLength(0);
  await after(SECOND);
  expect(discord.channel).toHaveLength(1);
  expect(receiver.received[1].path).toBe('/api/v10/webhooks/123/url-token?thread_id=7&wait=true');
});

test('a spent allowance is waited for', async () => {
  const { discord, kick, after } = await scene();
  discord.headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset-after': '1.5' };
  await kick();
  await kick();
  await after(SECOND);
  expect(discord.channel).toHaveLength(1);
  await after(SECOND);
  expect(discord.channel).toHaveLength(2);
});

test.each([
  ['http://localhost:8080', false],
  ['http://gatehouse:8080', false],
  ['http://[::1]:8080', false],
  ['http://127.0.0.1:8080', false],
  ['http://10.1.2.3:8080', true],
  ['https://gate.example.com', true],
])('a message from %s is accepted (with a link: %s)', async (site, linked) => {
  const { discord, player, kick, idle } = await scene({ env: { GATEHOUSE_PUBLIC_URL: site } });
  await kick();
  await idle();
  expect(discord.channel.map(({ url }) => url)).toEqual([
    linked ? `${site}/players/${player.id}` : undefined,
  ]);
});

test('no text makes a message that Discord refuses', async () => {
  const { server, discord, idle } = await scene();
  const { db, webhookQueue } = server.services;
  const texts = ['*'.repeat(5000), '😀'.repeat(5000), '@'.repeat(5000), 'a\ud83d', '\x85', ' '];
  for (const text of texts) {
    const data = { reason: text, previousUsername: text, answer: text, text, message: text };
    await db.write((tx) => webhookQueue.add(tx, { event: 'user.kicked', userId: null, data }));
  }
  await idle();
  expect(discord.channel).toHaveLength(texts.length);
});

test.each([
  [404, 10015, false, 'deleted in Discord'],
  [401, 50027, false, 'token'],
  [400, 220001, true, 'thread_id'],
])('a %i with code %i leaves enabled %s', async (status, code, enabled, cause) => {
  const { discord, receiver, admin, kick, idle } = await scene();
  discord.refusal = [status, code];
  await kick();
  await idle();
  expect(receiver.received).toHaveLength(1);
  expect((await admin.api.webhooks.list.query()).items).toMatchObject([
    { enabled, lastAttempt: { error: expect.stringContaining(cause) } },
  ]);
});

test('a relay that knows only the pasted path still gets its messages', async () => {
  const { receiver, kick, idle, log } = await scene();
  receiver.answer = (response, { path }) =>
    response.writeHead(path === DISCORD_WEBHOOK ? 204 : 404).end();
  await kick();
  await idle();
  expect(await log()).toMatchObject([{ status: 'delivered' }]);
});
