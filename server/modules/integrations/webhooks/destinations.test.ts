import { expect, test } from 'vitest';
import { refusal } from '../../../testing/client.ts';
import { TestClock } from '../../../testing/clock.ts';
import { startReceiver } from '../../../testing/receiver.ts';
import { startWithWebhook } from '../../../testing/webhooks.ts';
import { Destinations } from './destinations.ts';
import { post } from './post.ts';

const refuses = (host, allowed = []) =>
  new Destinations(allowed).refusesLiteral(new URL(`http://${host}/`));
const send = (destinations, url) =>
  post(destinations, new TestClock(), { url: new URL(url), headers: {}, body: '{}' });

test('addresses are classified in every spelling', () => {
  const notPublic = `127.0.0.1 127.1 2130706433 0x7f.1 0177.0.0.1 127.0.0.1. 0 10.0.0.1 172.16.0.1
    192.168.0.1 169.254.0.1 100.64.0.1 198.18.0.1 192.0.2.1 224.0.0.1 255.255.255.255 [::] [::1]
    [::127.0.0.1] [::ffff:10.0.0.1] [::ffff:0:a00:1] [64:ff9b::a00:1] [64:ff9b:1::1] [2002:a00:1::]
    [2001::1] [2001:db8::1] [fc00::1] [fe80::1] [fec0::1] [ff02::1]`.split(/\s+/);
  expect(notPublic.filter((host) => !refuses(host))).toEqual([]);
  const open = ['11.0.0.1', '172.32.0.1', '[2a00::1]', '[::ffff:11.0.0.1]', '[64:ff9b::b00:1]'];
  expect(open.filter((host) => refuses(host))).toEqual([]);
});

test('an allowed range opens only itself', () => {
  const hosts = ['10.1.2.3', '[::ffff:10.1.2.3]', '10.2.0.1'];
  expect(hosts.map((host) => refuses(host, ['10.1.0.0/16']))).toEqual([false, false, true]);
});

test('a name is judged by each answer that it gives, and looked up once an attempt', async () => {
  const receiver = await startReceiver();
  const url = `http://hooks.test:${receiver.port}/`;
  let lookups = 0;
  const resolve = async () => {
    lookups += 1;
    return [{ address: '127.0.0.1', family: 4 }];
  };
  const refused = await send(new Destinations([], resolve), url);
  expect(refused.error).toMatch(/^127\.0\.0\.1 is not a public address/);
  expect(receiver.connections).toBe(0);
  expect((await send(new Destinations(['127.0.0.1'], resolve), url)).status).toBe(200);
  expect(lookups).toBe(2);
});

test('once its range is no longer allowed, an address is neither saved nor sent to', async () => {
  const { server, receiver, admin, webhookId } = await startWithWebhook();
  const strict = await server.restart({ GATEHOUSE_WEBHOOK_ALLOWED_RANGES: '' });
  const { webhooks } = strict.api(admin);
  const { message } = await refusal(webhooks.update.mutate({ webhookId, url: receiver.url }));
  expect(message).toContain('GATEHOUSE_WEBHOOK_ALLOWED_RANGES');
  expect((await webhooks.test.mutate({ webhookId })).error).toContain('not a public address');
  expect(receiver.connections).toBe(0);
});
