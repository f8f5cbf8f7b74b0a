import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { SECOND } from '../../../../shared/time.ts';
import { PASSWORD } from '../../../testing/client.ts';
import { startProduct } from '../../../testing/product.ts';
import { ALLOW_LOOPBACK, startReceiver } from '../../../testing/receiver.ts';
import { startServer } from '../../../testing/server.ts';
import { freshStorage } from '../../../testing/storage.ts';
import { FIRST_ADMIN, signUp } from '../../../testing/two-nodes.ts';

test('receivers that are down, silent or failing delay no ban and lose none to a SIGKILL', async () => {
  const env = { ...(await freshStorage()), ...FIRST_ADMIN, ...ALLOW_LOOPBACK };
  const product = await startProduct(env);
  const api = product.api(
    await product.api().auth.login.mutate({ username: 'admin', password: PASSWORD }),
  );
  const receivers = [await startReceiver(), await startReceiver(), await startReceiver()];
  const [down, silent, failing] = receivers;
  const secrets = [];
  for (const { url } of receivers)
    secrets.push(
      (await api.webhooks.create.mutate({ name: url, url, events: ['user.banned'] })).secret,
    );
  const players = await Promise.all(['ann', 'bob', 'cy'].map((name) => signUp(product, name)));
  down.down();
  failing.answerWith(500);
  const unanswered = [];
  silent.answer = (response) => unanswered.push(response);

  for (const { id } of players)
    await api.users.ban.mutate({ userId: id, reason: 'Cheating', durationSeconds: null });
  await expect.poll(() => silent.received.length).toBe(1);
  expect(unanswered[0].destroyed).toBe(false);
  await product.stop('SIGKILL');
  const [{ body, headers }] = silent.received;
  expect(new Webhook(secrets[1]).verify(body, headers)).toMatchObject({ type: 'user.banned' });

  await down.up();
  for (const receiver of receivers) {
    receiver.received.length = 0;
    receiver.answerWith(200);
  }
  // Its clock is years ahead, so the dead node's lease has run out and the retries are due.
  const next = await startServer(env);
  await next.clock.advance(SECOND);
  await next.services.webhookSender.idle();
  for (const { received } of receivers)
    expect(received.map(({ json }) => json.data.player.username).sort()).toEqual([
      'ann',
      'bob',
      'cy',
    ]);
  expect(silent.received[0].headers['webhook-id']).toBe(headers['webhook-id']);
});
