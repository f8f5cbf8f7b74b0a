import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DAY, toIso } from '../../../../shared/time.ts';
import { WEBHOOK_EVENTS } from '../../../../shared/webhooks.ts';
import { outcome } from '../../../testing/client.ts';
import { banForAppeal, reportOn } from '../../../testing/desk.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';
import { startWithWebhook } from '../../../testing/webhooks.ts';

test('every event arrives in order, with its documented fields and no others', async () => {
  const { server, receiver, admin, idle } = await startWithWebhook();
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Game', scopes: ['tokens'] });
  const { user } = await server
    .api({ token: key })
    .service.issueToken.mutate({ externalId: 'steam:7', username: 'ann' });
  const terms = { userId: user.id, reason: 'Spam', note: 'Private' };
  const { users, cases, appeals } = admin.api;
  await users.kick.mutate(terms);
  await users.warn.mutate(terms);
  await users.addNote.mutate(terms);
  await users.mute.mutate({ ...terms, durationSeconds: 60 });
  await users.unmute.mutate(terms);
  const { reportId, caseId } = await reportOn(server, user);
  await cases.decide.mutate({ ...terms, caseId, decision: 'rename', username: 'bea' });
  const other = await server.player('cy', 'cy@example.com');
  const appealToken = await banForAppeal(admin, other);
  const { id: banId } = (await users.get.query({ userId: other.id })).ban;
  const { id: appealId } = await other.api.appeals.create.mutate({ appealToken, text: 'Sorry' });
  await appeals.decide.mutate({ appealId, decision: 'shorten', answer: 'Ok', durationSeconds: 60 });
  await users.unban.mutate({ userId: other.id });
  server.services.events.record({ type: 'auth_failed', message: 'Not critical' });
  server.services.events.record({
    type: 'suspicious_activity',
    message: 'Many.',
    source: { address: '127.3.0.1' },
    details: { detector: 'guessing' },
  });
  await expect.poll(() => receiver.received.length).toBe(13);
  await idle();

  const ann = { id: user.id, username: 'ann', externalId: 'steam:7' };
  const bea = { ...ann, username: 'bea' };
  const cy = { id: other.id, username: 'cy', externalId: null };
  const actor = { type: 'user', id: admin.id };
  const reason = 'Spam';
  const expiresAt = toIso(server.clock.now() + 60_000);
  expect(receiver.received.map(({ json }) => [json.type, json.data])).toEqual([
    ['user.kicked', { player: ann, actor, reason }],
    ['user.warned', { player: ann, actor, reason }],
    ['user.muted', { player: ann, actor, reason, expiresAt }],
    ['user.unmuted', { player: ann, actor, reason }],
    [
      'report.created',
      { player: ann, reportId, caseId, category: 'spam', text: 'Again and again' },
    ],
    ['user.renamed', { player: bea, actor, reason, previousUsername: 'ann' }],
    ['case.decided', { player: bea, actor, caseId, decision: 'rename' }],
    ['user.banned', { player: cy, actor, banId, reason: 'Cheating', expiresAt: null }],
    ['appeal.created', { player: cy, appealId, banId, text: 'Sorry' }],
    ['user.ban_amended', { player: cy, actor, banId, reason: 'Cheating', expiresAt }],
    ['appeal.decided', { player: cy, actor, appealId, banId, status: 'shortened', answer: 'Ok' }],
    ['user.unbanned', { player: cy, actor, banId, reason: null }],
    [
      'security.critical',
      {
        player: null,
        securityEvent: 'suspicious_activity',
        detector: 'guessing',
        message: 'Many.',
        address: '127.3.0.1',
      },
    ],
  ]);
  expect(new Set(receiver.received.map(({ json }) => json.type))).toEqual(new Set(WEBHOOK_EVENTS));
});

test('a webhook gets only its events, none while disabled, and no report about staff', async () => {
  const { server, admin, player, webhookId, kick, log } = await startWithWebhook({
    events: ['report.created'],
  });
  await kick();
  await reportOn(server, await server.moderator());
  await admin.api.webhooks.update.mutate({ webhookId, enabled: false });
  await reportOn(server, player);
  expect(await log()).toEqual([]);
  await admin.api.webhooks.update.mutate({ webhookId, enabled: true });
  await reportOn(server, player);
  expect(await log()).toHaveLength(1);
});

test('an action that is rolled back after queueing leaves nothing', async () => {
  const { server, kick, log } = await startWithWebhook();
  vi.spyOn(server.services.changes, 'record').mockRejectedValueOnce(new Error('Disk full'));
  await expect(kick()).rejects.toThrow();
  expect(await log()).toEqual([]);
  await kick();
  expect(await log()).toHaveLength(1);
});

test('the standardwebhooks package verifies, with the old secret too for a day', async () => {
  const { server, receiver, admin, webhookId, secret, kick, idle, after } =
    await startWithWebhook();
  onTestFinished(() => void vi.restoreAllMocks());
  async function verdicts(...secrets) {
    await kick('作弊');
    await idle();
    const { body, headers } = receiver.received.at(-1);
    const now = vi.spyOn(Date, 'now').mockReturnValue(server.clock.now());
    const results = secrets.map(async (key) => new Webhook(key).verify(body, headers));
    now.mockRestore();
    return (await Promise.allSettled(results)).map(({ status }) => status === 'fulfilled');
  }
  expect(await verdicts(secret)).toEqual([true]);
  const rotated = await admin.api.webhooks.rotateSecret.mutate({ webhookId });
  expect(await verdicts(secret, rotated.secret)).toEqual([true, true]);
  await after(DAY);
  expect(await verdicts(secret, rotated.secret)).toEqual([false, true]);
  expect(await tablesHolding(server, rotated.secret.slice('whsec_'.length))).toEqual([]);
});

test('erasure scrubs what a player wrote and what names them', async () => {
  const { server, receiver, admin, player, kick, log } = await startWithWebhook();
  receiver.answerWith(500);
  await kick('Said their street');
  await reportOn(server, await server.player('bystander'), player);
  await admin.api.users.erase.mutate({ userId: player.id, reason: 'Asked' });
  const [report, kicked] = (await log()).map(({ payload }) => payload.data);
  expect(report).toMatchObject({ player: { username: 'bystander' }, text: null });
  expect(kicked).toMatchObject({ player: { id: player.id, username: null }, reason: null });
  for (const text of ['mallory', 'Said their street', 'Again and again'])
    expect(await tablesHolding(server, text)).not.toContain('webhookDeliveries');
});

test("Discord gets players' text inert and cut to size, and its URL stays secret", async () => {
  const { server, receiver, admin, player, webhookId, idle } = await startWithWebhook({
    format: 'discord',
  });
  const [{ url }] = (await admin.api.webhooks.list.query()).items;
  expect(url).toBe(`http://127.0.0.1:${receiver.port}/…`);
  await admin.api.webhooks.update.mutate({ webhookId, url });
  const text = `@everyone <@1> [a](b) ${'*'.repeat(900)}`;
  await admin.api.reports.create.mutate({ userId: player.id, category: 'spam', text });
  await idle();
  const { allowed_mentions, content, embeds } = receiver.received[0].json;
  expect([allowed_mentions, content]).toEqual([{ parse: [] }, undefined]);
  const { value } = embeds[0].fields.at(-1);
  expect(value).toMatch(/^@\u200beveryone \\<@\u200b1\\> \\\[a\\\]\\\(b\\\) (\\\*)+…$/);
  expect(value.length).toBeLessThanOrEqual(1024);
  expect(await tablesHolding(server, 'url-token')).toEqual([]);
  expect(JSON.stringify(server.logs)).not.toContain('url-token');
});

test('a URL that is not HTTP or holds a password is refused, and so is a 21st webhook', async () => {
  const { admin, receiver } = await startWithWebhook();
  const create = (url) =>
    outcome(admin.api.webhooks.create.mutate({ name: 'x', url, events: ['user.banned'] }));
  for (const url of [
    'hook',
    receiver.url.replace('http', 'ftp'),
    receiver.url.replace('//', '//a:b@'),
  ])
    expect(await create(url)).toBe('INVALID_INPUT');
  for (let made = 1; made < 20; made += 1) await create(receiver.url);
  expect(await create(receiver.url)).toBe('CONFLICT');
});
