import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { dial, hear, requestHead } from '../../bench/faults/raw.ts';
import { rawRequest } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

test('/readyz follows the database, and /healthz does not', async () => {
  const server = await startServer();
  const statuses = () =>
    Promise.all(
      ['/healthz', '/readyz'].map(async (path) => (await fetch(server.url + path)).status),
    );
  expect(await statuses()).toEqual([200, 200]);
  vi.spyOn(server.services.db.reserved, 'select').mockImplementationOnce(() => {
    throw new Error('down');
  });
  expect(await statuses()).toEqual([200, 503]);
  expect(await statuses()).toEqual([200, 200]);
});

test('only allowed origins may read answers, errors too, and never with cookies', async () => {
  const server = await startServer({ GATEHOUSE_ALLOWED_ORIGINS: 'https://game.example' });
  const ask = (method: string, origin: string) =>
    fetch(`${server.url}/trpc/auth.me`, { method, headers: { origin } });
  for (const method of ['OPTIONS', 'GET']) {
    const { headers } = await ask(method, 'https://game.example');
    expect(headers.get('access-control-allow-origin')).toBe('https://game.example');
    expect(headers.get('access-control-allow-credentials')).toBeNull();
    expect(headers.get('vary')).toContain('origin');
    const other = await ask(method, 'https://game.example.net');
    expect(other.headers.get('access-control-allow-origin')).toBeNull();
  }
  const preflight = await ask('OPTIONS', 'https://game.example');
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get('access-control-allow-headers')).toContain('authorization');
});

test('pages come with a strict policy and a fresh nonce', async () => {
  const server = await startServer();
  const nonces = new Set();
  for (const [path, entry] of [
    ['/', 'index'],
    ['/players/abc', 'index'],
    ['/play', 'play'],
    ['/play/reset', 'play'],
  ]) {
    const response = await fetch(server.url + path);
    const policy = response.headers.get('content-security-policy') ?? '';
    expect(policy).toMatch(/default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
    expect(policy).not.toMatch(/unsafe|https?:|\*/);
    const nonce = /'nonce-(.+?)'/.exec(policy)?.[1];
    nonces.add(nonce);
    const html = await response.text();
    expect(html).toContain(`nonce="${nonce}"`);
    expect(html).toContain(`src="/assets/${entry}-`);
  }
  expect(nonces.size).toBe(4);
});

test('assets are typed, cached for good, and compressed on request', async () => {
  const server = await startServer();
  const url = server.url + /\/assets\/[^"]+\.js/.exec(await (await fetch(server.url)).text())?.[0];
  const get = (encoding: string, method = 'GET') =>
    fetch(url, { method, headers: { 'accept-encoding': encoding } });
  const [plain, zipped, head] = [
    await get('identity'),
    await get('gzip'),
    await get('identity', 'HEAD'),
  ];
  expect(Object.fromEntries(zipped.headers)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'content-encoding': 'gzip',
    'cache-control': expect.stringContaining('immutable'),
    'x-content-type-options': 'nosniff',
  });
  expect(plain.headers.get('content-encoding')).toBeNull();
  expect(await zipped.text()).toBe(await plain.text());
  expect(head.headers.get('content-length')).toBe(plain.headers.get('content-length'));
});

test.each([
  ['GET /assets/missing.js', 404],
  ['GET /../server/app.js', 404],
  ['GET /assets/%2e%2e/%2e%2e/server/app.js', 404],
  ['GET /trpc', 404],
  ['POST /', 404],
  ['GET /ws', 400],
])('%s answers %i', async (line, status) => {
  const socket = await rawRequest(await startServer(), `${line} HTTP/1.1\r\nHost: x\r\n\r\n`);
  expect(String(await once(socket, 'data'))).toContain(`HTTP/1.1 ${status}`);
});

test.for(['HEAD', 'OPTIONS'])('%s requests sent ahead drop the connection', async (method) => {
  const { url } = await startServer();
  expect((await fetch(`${url}/healthz`, { method })).ok).toBe(true);
  expect(await hear(dial(url, requestHead(method, '/readyz/x').repeat(100)))).toBe('');
});
