import { expect, test } from 'vitest';
import { MINUTE, SECOND, toIso } from '../../../../shared/time.ts';
import { startReceiver } from '../../../testing/receiver.ts';
import { startWithWebhook } from '../../../testing/webhooks.ts';

const reasonsOf = ({ received }) => received.map(({ json }) => json.data.reason);

test('a 410 disables the webhook and says why, and enabling it sends what waited', async () => {
  const { server, receiver, admin, webhookId, kick, idle, after } = await startWithWebhook();
  const update = (input) => admin.api.webhooks.update.mutate({ webhookId, ...input });
  const at = toIso(server.clock.now());
  receiver.answerWith(410);
  await kick('Refused');
  await idle();
  await kick('Missed');
  await after(MINUTE);
  expect(reasonsOf(receiver)).toEqual(['Refused']);

  const reason = 'Answered 410: the receiver wants no more deliveries.';
  expect((await admin.api.audit.list.query({ action: 'webhook.update' })).items).toMatchObject([
    { actor: { type: 'system' }, reason, details: { new: { enabled: false } } },
  ]);
  receiver.answerWith(204);
  await admin.api.webhooks.test.mutate({ webhookId });
  expect(await update({ name: 'Renamed' })).toMatchObject({
    enabled: false,
    disabled: { at, automatic: true, reason },
    pending: 1,
  });

  expect(await update({ enabled: true })).toMatchObject({ disabled: null });
  await after(SECOND);
  expect(reasonsOf(receiver)).toEqual(['Refused', undefined, 'Refused']);
  expect(await update({ enabled: false, reason: 'Moving' })).toMatchObject({
    disabled: { automatic: false, reason: 'Moving' },
  });
});

test.each([410, 429])('a late %i from the old URL does not bind the new one', async (status) => {
  const { receiver, admin, webhookId, kick, after } = await startWithWebhook();
  const replacement = await startReceiver();
  const asked = new Promise((resolve) => {
    receiver.answer = resolve;
  });
  await kick('One');
  const response = await asked;
  await admin.api.webhooks.update.mutate({ webhookId, url: replacement.url });
  response.writeHead(status, { 'retry-after': '3600' }).end();
  await after(SECOND);
  expect(reasonsOf(replacement)).toEqual(['One']);
});

test.each([
  [429, 'seconds'],
  [502, 'seconds'],
  [503, 'seconds'],
  [503, 'a date'],
  [504, 'seconds'],
])('Retry-After on a %i, as %s, pauses the webhook and keeps the order', async (status, form) => {
  const { server, receiver, kick, after } = await startWithWebhook();
  const date = new Date(server.clock.now() + 90 * SECOND).toUTCString();
  receiver.answerWith(status, { 'retry-after': form === 'seconds' ? '90' : date });
  await kick('One');
  await kick('Two');
  await after(89 * SECOND);
  expect(receiver.received).toHaveLength(1);
  receiver.answerWith(204);
  await after(SECOND);
  expect(reasonsOf(receiver)).toEqual(['One', 'One', 'Two']);
});

test('Retry-After on another failure holds back that delivery alone', async () => {
  const { receiver, kick, idle, after } = await startWithWebhook();
  receiver.answerWith(500, { 'retry-after': '90' });
  await kick('One');
  await idle();
  receiver.answerWith(204, { 'retry-after': '90' });
  await kick('Two');
  await after(89 * SECOND);
  expect(reasonsOf(receiver)).toEqual(['One', 'Two']);
  await after(SECOND);
  expect(reasonsOf(receiver)).toEqual(['One', 'Two', 'One']);
});

test.each([429, 502, 504])('a bare %i slows the whole webhook down', async (status) => {
  const { receiver, kick, after } = await startWithWebhook();
  receiver.answerWith(status);
  await kick('One');
  await kick('Two');
  await after(4 * SECOND);
  expect(receiver.received).toHaveLength(1);
  receiver.answerWith(204);
  await after(SECOND);
  expect(reasonsOf(receiver).sort()).toEqual(['One', 'One', 'Two']);
});
