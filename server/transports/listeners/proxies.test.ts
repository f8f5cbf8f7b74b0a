import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import { describe, expect, test, vi } from 'vitest';
import { PASSWORD } from '../../testing/client.ts';
import { PROXIES, startProxy } from '../../testing/proxies.ts';
import { startServer } from '../../testing/server.ts';
import { TestSocket } from '../../testing/socket.ts';

const CLIENT = '127.9.8.7';
const JSON_BODY = { 'content-type': 'application/json' };

function ask({ url, ca }, method, path, headers = {}, body?) {
  return new Promise((resolve, reject) => {
    const options = { method, ca, headers, localAddress: CLIENT, agent: false };
    request(url + path, options, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: await text(response),
      }),
    )
      .on('error', reject)
      .end(body);
  });
}

async function serving(name, urls, context) {
  const proxy = await startProxy(name, urls, context);
  await expect.poll(() => ask(proxy, 'GET', '/readyz')).toMatchObject({ status: 200 });
  return proxy;
}

describe.for(PROXIES)("behind %s with the manual's configuration", (name) => {
  test('a player is known by their address, admitted over TLS and closed by a ban', async (context) => {
    const server = await startServer();
    const proxy = await serving(name, [server.url], context);
    const admin = await server.admin();
    const player = await server.player();
    const socket = new TestSocket(`${proxy.url.replace('http', 'ws')}/ws`, {
      ca: proxy.ca,
      localAddress: CLIENT,
      headers: { authorization: `Bearer ${player.token}`, 'x-forwarded-for': '203.0.113.9' },
    });
    await socket.next('welcome');
    expect(await server.events('auth_success')).toMatchObject([{ address: CLIENT }]);

    const signIn = JSON.stringify({ username: admin.username, password: PASSWORD });
    const fromPage = { ...JSON_BODY, origin: proxy.url };
    const { headers } = await ask(proxy, 'POST', '/trpc/auth.consoleLogin', fromPage, signIn);
    expect(headers['set-cookie'][0]).toContain('Secure');
    const cookie = headers['set-cookie'][0].split(';')[0];
    const ban = JSON.stringify({ userId: player.id, reason: 'Spam', durationSeconds: null });
    await ask(proxy, 'POST', '/trpc/users.ban', { ...fromPage, cookie }, ban);
    expect(await socket.closed).toMatchObject({ code: 1008, reason: 'USER_BANNED' });
  });

  test('no kind of answer spoils the call after it', async (context) => {
    const server = await startServer();
    const proxy = await serving(name, [server.url], context);
    for (const [status, ...first] of [
      [200, 'HEAD', '/healthz'],
      [200, 'HEAD', '/'],
      [404, 'HEAD', '/assets/none.js'],
      [204, 'OPTIONS', '/trpc/auth.status'],
      [404, 'POST', '/', JSON_BODY, ' '.repeat(20_000)],
    ]) {
      expect(await ask(proxy, ...first)).toMatchObject({ status });
      expect(await ask(proxy, 'POST', '/trpc/auth.status', JSON_BODY, '{}')).toMatchObject({
        status: 200,
      });
    }
  });

  test('calls go on while one of two nodes is gone', async (context) => {
    const [gone, left] = [await startServer(), await startServer()];
    const proxy = await serving(name, [gone.url, left.url], context);
    await gone.node.close();
    // Caddy 2.6 cannot send a body a second time, as the manual says.
    const request =
      name === 'caddy' ? ['GET', '/readyz'] : ['POST', '/trpc/auth.status', JSON_BODY, '{}'];
    for (let call = 0; call < 4; call++)
      expect(await ask(proxy, ...request)).toMatchObject({ status: 200 });
  });
});

test.for(['caddy', 'haproxy'])(
  'the health check of %s takes out a node that is not ready, and keeps one that is',
  async (name, context) => {
    const [sick, well] = [await startServer(), await startServer()];
    vi.spyOn(sick.services.db.reserved, 'select').mockImplementation(() => {
      throw new Error('down');
    });
    const probes = vi.spyOn(well.services.db.reserved, 'select');
    const proxy = await startProxy(name, [sick.url, well.url], context);
    await expect.poll(() => probes.mock.calls.length).toBeGreaterThan(0);
    const tenInARow = async () => {
      const statuses = new Set();
      for (let call = 0; call < 10; call++)
        statuses.add((await ask(proxy, 'GET', '/readyz')).status);
      return [...statuses];
    };
    await expect.poll(tenInARow).toEqual([200]);
  },
);
