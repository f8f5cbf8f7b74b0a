import { once } from 'node:events';
import { createTRPCClient, httpBatchStreamLink } from '@trpc/client';
import { describe, expect, test, vi } from 'vitest';
import { outcome, PASSWORD, refusal } from '../../testing/client.ts';
import { admission, holdNextCall, rawRequest, times } from '../../testing/gateway.ts';
import { startServer, type TestServer } from '../../testing/server.ts';
import type { AppRouter } from '../api/router.ts';

const MIB = 2 ** 20;

function post(server: TestServer, path: string, body?: RequestInit['body'], headers = {}) {
  return fetch(`${server.url}/trpc/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
    duplex: 'half',
  } as RequestInit);
}

const postHead = (length: number) =>
  `POST /trpc/auth.status HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: ${length}\r\n\r\n`;

describe('limits', () => {
  test.each(['declared', 'chunked'])('a %s body may have 1 MiB and no more', async (kind) => {
    const server = await startServer();
    const send = (size: number) => {
      const text = '{}'.padEnd(size);
      return post(server, 'auth.status', kind === 'chunked' ? new Blob([text]).stream() : text);
    };
    expect((await send(MIB)).status).toBe(200);
    const refused = await send(MIB + 1);
    expect(refused.status).toBe(413);
    expect(await refused.json()).toMatchObject({
      error: { data: { appCode: 'INVALID_INPUT', details: { max: MIB } } },
    });
    expect((await send(2)).status).toBe(200);
  });

  test('a body declared too large is refused before it is sent', async () => {
    const [answer] = await once(await rawRequest(await startServer(), postHead(500 * MIB)), 'data');
    expect(String(answer)).toMatch(/^HTTP\/1.1 413/);
  });

  test('a batch may have 20 calls, and none of a longer one runs', async () => {
    const server = await startServer();
    const admin = await server.admin();
    const batch = (size: number) =>
      post(
        server,
        `${times(size, 'invites.create')}?batch=1`,
        JSON.stringify({ ...times(size, {}) }),
        {
          authorization: `Bearer ${admin.token}`,
        },
      );
    const refused = await batch(21);
    expect(refused.status).toBe(400);
    expect(await refused.text()).toContain('INVALID_INPUT');
    expect(await (await batch(20)).json()).toHaveLength(20);
    expect((await admin.api.invites.list.query({})).total).toBe(20);
  });

  test('a limit answers 429 with Retry-After', async () => {
    const server = await startServer();
    await (await server.admin()).api.settings.update.mutate({
      limits: { failedSignInsPerAddress: 1 },
    });
    const guess = () =>
      post(server, 'auth.login', JSON.stringify({ username: 'nobody', password: PASSWORD }));
    expect((await guess()).status).toBe(401);
    const limited = await guess();
    expect([limited.status, limited.headers.get('retry-after')]).toEqual([429, '60']);
  });
});

test("tRPC's streaming batch link works", async () => {
  const server = await startServer();
  const api = createTRPCClient<AppRouter>({
    links: [httpBatchStreamLink({ url: `${server.url}/trpc` })],
  });
  expect(
    await Promise.all([outcome(api.auth.status.query()), outcome(api.auth.me.query())]),
  ).toEqual(['ok', 'AUTH_REQUIRED']);
});

describe('errors', () => {
  test('bad requests get a code under a fitting status, and no stack', async () => {
    const server = await startServer();
    const get = (path: string, method = 'GET') => fetch(`${server.url}/trpc/${path}`, { method });
    const cases: [Response, number, string][] = [
      [await get('auth.me'), 401, 'AUTH_REQUIRED'],
      [await get('nothing'), 404, 'NOT_FOUND'],
      [await get(''), 404, 'NOT_FOUND'],
      [await get('__proto__'), 404, 'NOT_FOUND'],
      [await get('%E0%A4%A'), 400, 'INVALID_INPUT'],
      [await get('auth.status?input={'), 400, 'INVALID_INPUT'],
      [await get('auth.logout'), 405, 'INVALID_INPUT'],
      [await get('auth.me', 'DELETE'), 405, 'INVALID_INPUT'],
      [await post(server, 'auth.login', '{"username":'), 400, 'INVALID_INPUT'],
      [await post(server, 'auth.login', '{"username":7}'), 400, 'INVALID_INPUT'],
      [await post(server, 'auth.login'), 400, 'INVALID_INPUT'],
      [await post(server, 'auth.login?batch=1', 'null'), 400, 'INVALID_INPUT'],
      [await post(server, 'auth.status', '['.repeat(33) + ']'.repeat(33)), 400, 'INVALID_INPUT'],
      [
        await post(server, 'auth.status', '{}', { 'content-type': 'text/plain' }),
        400,
        'INVALID_INPUT',
      ],
    ];
    for (const [response, status, appCode] of cases) {
      const text = await response.text();
      expect
        .soft([response.status, [JSON.parse(text)].flat()[0]], response.url)
        .toMatchObject([
          status,
          { error: { message: expect.any(String), data: { appCode, details: {} } } },
        ]);
      expect(text).not.toMatch(/stack|node_modules|\.ts\b/);
    }
  });

  test('an unexpected failure goes to the log, not to the client', async () => {
    const server = await startServer();
    const player = await server.player();
    vi.spyOn(server.services.users, 'get').mockRejectedValueOnce(new Error('select /var/secret'));
    const error = await refusal(player.api.auth.me.query());
    expect(error).toMatchObject({ status: 500, code: 'INTERNAL_ERROR' });
    expect(JSON.stringify(error)).not.toContain('secret');
    expect(JSON.stringify(server.logs)).toContain('/var/secret');
  });
});

describe('the console cookie', () => {
  test.each([undefined, 'https://gate.example'])('its flags, with public URL %s', async (url) => {
    const server = await startServer({ GATEHOUSE_PUBLIC_URL: url });
    const origin = url ?? server.url;
    const body = JSON.stringify({ username: (await server.admin()).username, password: PASSWORD });
    const response = await post(server, 'auth.consoleLogin', body, { origin });
    const [cookie = '', ...flags] = response.headers.get('set-cookie')?.split('; ') ?? [];
    expect(flags.sort()).toEqual([
      'HttpOnly',
      'Max-Age=43200',
      'Path=/',
      'SameSite=Strict',
      ...(url ? ['Secure'] : []),
    ]);
    expect(await response.text()).not.toContain(cookie.split('=')[1]);
    const signedOut = await post(server, 'auth.logout', undefined, { origin, cookie });
    expect(signedOut.headers.get('set-cookie')).toMatch(/^gatehouse_console=; Max-Age=0/);
  });

  test("mutations need the console's own origin, even against an allowed one", async () => {
    const server = await startServer({ GATEHOUSE_ALLOWED_ORIGINS: 'https://game.example' });
    const admin = await server.admin();
    const headers = await server.consoleHeaders(admin.username);
    const signIn = { username: admin.username, password: PASSWORD };
    for (const origin of ['https://game.example', `${server.url}.example`, 'null', undefined]) {
      const api = server.api({
        headers: { cookie: headers.cookie ?? '', ...(origin && { origin }) },
      });
      expect(await refusal(api.invites.create.mutate({}))).toMatchObject({
        code: 'CSRF_BLOCKED',
        status: 403,
      });
      expect(await outcome(api.auth.consoleLogin.mutate(signIn))).toBe('CSRF_BLOCKED');
    }
    await server.api({ headers }).invites.create.mutate({});
    expect((await admin.api.invites.list.query({})).total).toBe(1);
    expect(await server.events('csrf_blocked')).toHaveLength(8);
  });
});

test('clients may vanish in the middle of a body or of a call', async () => {
  const server = await startServer();
  (await rawRequest(server, `${postHead(100)}{`)).resetAndDestroy();
  const hold = holdNextCall(server.services.admins, 'noneExists');
  const socket = await rawRequest(server, `${postHead(2)}{}`);
  await hold.reached;
  await once(socket.end().resume(), 'close');
  await hold.release();
  expect(await outcome(server.api().auth.status.query())).toBe('ok');
  await server.node.close();
  expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
});

test('no token, pass or password reaches the log or a security event', async () => {
  const server = await startServer();
  const admin = await server.admin();
  const { cookie = '' } = await server.consoleHeaders(admin.username);
  const path = `/ws?pass=${admin.pass}&token=${admin.token}`;
  await admission(server, { ...admin, path });
  await admission(server, { token: `${admin.token}x`, path });
  await admission(server, { path: '/ws?console=1', headers: { cookie } });
  await post(server, 'invites.create', '{}', { cookie });
  await post(server, 'auth.login', JSON.stringify({ username: PASSWORD, password: PASSWORD }));
  await post(server, 'auth.login', `{"password":"${PASSWORD}"`);
  vi.spyOn(server.services.authenticator, 'authenticate').mockRejectedValue(new Error('down'));
  await admission(server, { ...admin, path });
  await outcome(admin.api.auth.me.query());

  expect(server.logs.length).toBeGreaterThanOrEqual(6);
  const written = JSON.stringify([server.logs, await server.events()]);
  for (const secret of [admin.token, admin.pass, cookie, PASSWORD]) {
    expect(written).not.toContain(secret.slice(-20));
  }
});
