import { expect, test } from 'vitest';
import { DAY, MINUTE, SECOND } from '../../../../shared/time.ts';
import { startReceiver } from '../../../testing/receiver.ts';
import { startWithWebhook } from '../../../testing/webhooks.ts';
import { TIMEOUT_MS } from './post.ts';
import { RETRY_DELAYS_MS } from './retries.ts';

const idsOf = ({ received }) => received.map(({ headers }) => headers['webhook-id']);

test('a delivery is retried for over a day under one id, then can be sent again', async () => {
  const { server, receiver, admin, kick, log, after } = await startWithWebhook();
  receiver.answerWith(503);
  const start = server.clock.now();
  await kick();
  for (const [index, delay] of RETRY_DELAYS_MS.entries()) {
    await after(delay - SECOND);
    expect(receiver.received).toHaveLength(index + 1);
    expect(await server.services.webhookQueue.depth()).toBe(1);
    await after(SECOND);
  }
  expect(server.clock.now() - start).toBeGreaterThan(DAY);
  const [failed] = await log();
  expect(failed).toMatchObject({ status: 'failed', nextAttemptAt: null });
  expect(await server.services.webhookQueue.depth()).toBe(0);
  expect((await admin.api.webhooks.list.query()).items).toMatchObject([
    { pending: 0, failed: 1, lastAttempt: { status: 503 } },
  ]);

  receiver.answerWith(204);
  await admin.api.webhooks.resend.mutate({ deliveryId: failed.id });
  await after(0);
  expect(await log()).toMatchObject([{ status: 'delivered' }]);
  expect(idsOf(receiver)).toEqual(Array(10).fill(failed.id));
});

test('a silent receiver holds up no other, and times out', async () => {
  const { server, receiver, admin, kick, log } = await startWithWebhook();
  const quick = await startReceiver();
  await admin.api.webhooks.create.mutate({
    name: 'Quick',
    url: quick.url,
    events: ['user.kicked'],
  });
  receiver.hang();
  for (const reason of ['One', 'Two', 'Three']) await kick(reason);
  await expect.poll(() => [receiver.received.length, quick.received.length]).toEqual([1, 3]);
  await server.clock.advance(TIMEOUT_MS);
  await expect
    .poll(async () => (await log()).flatMap(({ attempts }) => attempts[0]?.error ?? []))
    .toEqual(['No answer within 10 seconds.']);
});

test('a stop hands back the delivery under way, without using up a retry', async () => {
  const { server, receiver, admin, kick } = await startWithWebhook();
  receiver.hang();
  await kick();
  await expect.poll(() => receiver.received.length).toBe(1);
  const next = await server.restart();
  receiver.answerWith(200);
  await next.clock.advance(SECOND);
  await next.services.webhookSender.idle();
  const { items } = await next.api(admin).webhooks.deliveries.query();
  expect(items).toMatchObject([{ status: 'delivered', attempts: [{ status: 200 }] }]);
});

test('a test shows the answer, follows no redirect and stops reading an endless body', async () => {
  const { receiver, admin, webhookId } = await startWithWebhook();
  const elsewhere = await startReceiver();
  const send = () => admin.api.webhooks.test.mutate({ webhookId });
  receiver.answerWith(307, { location: elsewhere.url });
  expect((await send()).error).toBe('Answered 307, and redirects are not followed.');
  expect(elsewhere.connections).toBe(0);
  receiver.answer = (response) => response.write('x'.repeat(100_000));
  expect(await send()).toMatchObject({ status: 200, error: null, response: 'x'.repeat(1024) });
  receiver.down();
  expect(await send()).toMatchObject({ status: null, error: 'The connection was refused.' });
});

test("pruning takes old settled deliveries and a deleted webhook's, and no waiting one", async () => {
  const { server, receiver, admin, webhookId, kick, log, after } = await startWithWebhook();
  await admin.api.settings.update.mutate({ retentionDays: 1 });
  await kick('Delivered');
  await after(5 * MINUTE);
  expect(await log()).toHaveLength(1);
  receiver.answerWith(500);
  await kick('Waiting');
  await after(DAY);
  const { db } = server.services;
  const stored = () => db.read.select().from(db.tables.webhookDeliveries);
  expect(await stored()).toMatchObject([{ status: 'pending' }]);
  await (await server.admin()).api.webhooks.delete.mutate({ webhookId });
  await after(5 * MINUTE);
  expect(await stored()).toEqual([]);
});

test('nodes that all look for work send each event once', async () => {
  const { server, receiver, admin, player, webhookId } = await startWithWebhook();
  const nodes = [server, await server.peer()];
  await Promise.all(
    Array.from({ length: 20 }, async (_, n) => {
      await nodes[n % 2].api(admin).users.kick.mutate({ userId: player.id, reason: `${n}` });
      for (const node of nodes) node.services.webhookSender.wake(webhookId);
    }),
  );
  for (const node of nodes) await node.services.webhookSender.idle();
  await server.clock.advance(MINUTE);
  for (const node of nodes) await node.services.webhookSender.idle();
  expect(idsOf(receiver)).toHaveLength(20);
  expect(new Set(idsOf(receiver)).size).toBe(20);
});

test('a pause that the old receiver asked for does not hold up a new URL', async () => {
  const { admin, receiver, webhookId, kick, idle, after } = await startWithWebhook();
  const replacement = await startReceiver();
  receiver.answerWith(429, { 'retry-after': '3600' });
  await kick();
  await idle();

  await admin.api.webhooks.update.mutate({ webhookId, url: replacement.url });
  await after(SECOND);

  expect(replacement.received).toMatchObject([{ json: { type: 'user.kicked' } }]);
});
