import { once } from 'node:events';
import { expect, test } from 'vitest';
import { admission, rawRequest } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

test.each([
  ['', '203.0.113.9', '127.0.0.1'],
  ['10.0.0.0/8', '203.0.113.9, 10.0.0.1', '127.0.0.1'],
  ['127.0.0.1', '198.51.100.1, 203.0.113.9', '203.0.113.9'],
  ['127.0.0.1,10.0.0.0/8', '198.51.100.1, 10.0.0.5, 203.0.113.9, 10.0.0.1', '203.0.113.9'],
  ['::ffff:127.0.0.1', 'junk,[2001:DB8:0::1]:443', '2001:db8::1'],
  ['127.0.0.1', '198.51.100.1, unknown', '127.0.0.1'],
])('with proxies %j, X-Forwarded-For %j is the client %s', async (proxies, address, client) => {
  const server = await startServer({ GATEHOUSE_TRUSTED_PROXIES: proxies });
  await admission(server, { address, token: 'bad' });
  await server
    .api({ address, token: 'bad' })
    .auth.me.query()
    .catch(() => {});
  expect(await server.events()).toMatchObject([{ address: client }, { address: client }]);
});

test.each([
  ['127.0.0.1', '203.0.113.9', '203.0.113.9'],
  ['127.0.0.1', '2001:DB8::1', '2001:db8::1'],
  ['127.0.0.1', 'junk', '127.0.0.1'],
  ['127.0.0.1', undefined, '127.0.0.1'],
  ['10.0.0.0/8', '203.0.113.9', '127.0.0.1'],
])("with proxies %j, a CDN's header %j is the client %s", async (proxies, named, client) => {
  const server = await startServer({
    GATEHOUSE_TRUSTED_PROXIES: proxies,
    GATEHOUSE_CLIENT_ADDRESS_HEADER: 'CF-Connecting-IP',
  });
  const headers = named && { 'cf-connecting-ip': named };
  await admission(server, { address: '198.51.100.1, 192.0.2.7', headers, token: 'bad' });
  expect(await server.events()).toMatchObject([{ address: client }]);
});

test("a proxy's own header line counts over the client's earlier one", async () => {
  const server = await startServer();
  const forwarded = 'X-Forwarded-For: 198.51.100.1\r\nX-Forwarded-For: 203.0.113.9';
  const head = `GET /trpc/auth.me HTTP/1.1\r\nHost: x\r\n${forwarded}\r\n\r\n`;
  await once(await rawRequest(server, head), 'data');
  expect(await server.events()).toMatchObject([{ address: '203.0.113.9' }]);
});

test.each([
  [
    ['203.0.113.9', '203.0.113.9:51000', '::ffff:203.0.113.9', '[::FFFF:cb00:7109]:1'],
    '::ffff:203.0.113.10',
  ],
  [['2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', '[2001:db8:0:1::3]:443'], '2001:db8:0:2::1'],
])('%j share one allowance, and %s has its own', async (spellings, neighbour) => {
  const server = await startServer();
  const attempt = (address?: string) => admission(server, { address, token: 'bad' });
  for (let n = 0; n < 10; n++)
    expect(await attempt(spellings[n % spellings.length])).toBe('AUTH_FAILED');
  for (const address of spellings) expect(await attempt(address)).toBe('RATE_LIMIT_EXCEEDED');
  expect(await attempt(neighbour)).toBe('AUTH_FAILED');
});
