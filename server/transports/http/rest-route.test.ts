import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_BODY_BYTES } from '../../../shared/limits.ts';
import { Pacer } from '../../base/pacer.ts';
import { PASSWORD } from '../../testing/client.ts';
import { callByName } from '../../testing/procedure-table.ts';
import { rest } from '../../testing/rest.ts';
import { startServer } from '../../testing/server.ts';

const ban = { reason: 'Aimbot', durationSeconds: 600 };

test('query strings are read by the input schema', async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player('12345')];
  const get = async (path: string) => (await rest(server, admin, `GET /api/admin/${path}`)).body;
  await rest(server, admin, `POST /api/admin/users/${player.id}/ban`, ban);

  const first = await get('users?limit=1');
  const second = await get(`users/?limit=1&cursor=${encodeURIComponent(first.nextCursor)}`);
  expect([...first.items, ...second.items].map(({ id }) => id).sort()).toEqual(
    [admin.id, player.id].sort(),
  );
  expect((await get('users?query=12345')).items).toMatchObject([{ id: player.id }]);
  expect((await get('bans?active=true')).total).toBe(1);
  expect((await get('bans?active=false')).total).toBe(0);

  const wallClock = new Date(server.clock.now()).toISOString().slice(0, 19);
  expect((await get(`ban-logs?from=${wallClock}+02:00`)).total).toBe(1);
  expect((await get(`ban-logs?from=${wallClock}%2B02:00`)).total).toBe(1);
  expect((await get(`ban-logs?from=${wallClock}-02:00`)).total).toBe(0);

  await rest(server, await server.player(), 'GET /api/admin/users');
  await rest(server, { token: 'wrong' }, 'GET /api/auth/me');
  const types = [...new Set((await server.events()).map(({ type }) => type))];
  const all = (await get('security/events')).total;
  expect((await get(`security/events?types=${types[0]}`)).total).toBeLessThan(all);
  expect((await get(`security/events?types=${types.join(',')}`)).total).toBe(all);
  expect((await get(`security/events?types=${types.join('&types=')}`)).total).toBe(all);
});

test('bad requests are told what is wrong', async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const banning = `POST /api/admin/users/${player.id}/ban`;
  const cases: [string, unknown, number, RegExp][] = [
    ['GET /api/admin/users?stauts=banned', undefined, 400, /stauts.*takes .*status/],
    ['GET /api/admin/users?__proto__=x', undefined, 400, /not a query parameter/],
    ['GET /api/admin/users?limit=', undefined, 400, /limit/],
    ['GET /api/admin/users?limit=1&limit=2', undefined, 400, /limit.*once/],
    ['GET /api/admin/bans?active=maybe', undefined, 400, /active/],
    ['GET /api/admin/users/%E0%A4', undefined, 400, /userId.*percent/],
    ['GET /api/admin/users/%00', undefined, 400, /NUL/],
    [`${banning}?durationSeconds=5`, ban, 400, /JSON body/],
    [banning, '{"reason":', 400, /not valid JSON/],
    [banning, [ban], 400, /JSON object/],
    [banning, { ...ban, userId: admin.id }, 400, /userId.*differs/],
    [banning, { reason: 'Aimbot' }, 400, /durationSeconds/],
    ['GET /api', undefined, 404, /openapi\.json/],
    ['GET /api/admin/players', undefined, 404, /no such route/],
    ['POST /metrics', undefined, 405, /takes GET, not POST/],
    ['POST /exports/x', undefined, 405, /takes GET, not POST/],
    ['GET /api/games/join', undefined, 405, /takes POST, not GET/],
  ];
  for (const [request, body, status, message] of cases) {
    const answer = await rest(server, admin, request, body);
    expect([answer.status, answer.body.error?.message], request).toEqual([
      status,
      expect.stringMatching(message),
    ]);
  }
  expect((await admin.api.bans.list.query()).total).toBe(0);
  expect((await rest(server, admin, 'PUT /api/admin/invites')).headers.get('allow')).toBe(
    'GET, POST',
  );
});

test('a refusal is the same as on /trpc, with Retry-After', async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  await admin.api.users.ban.mutate({ userId: player.id, ...ban });

  const { status, headers, body } = await rest(server, player, 'GET /api/auth/me');

  expect([status, headers.get('retry-after')]).toEqual([403, '600']);
  expect(body).toEqual(await callByName(server, player, 'auth.me', {}));
});

test('moderators get masked answers', async () => {
  const server = await startServer();
  const request = `GET /api/admin/users/${(await server.player('ann', 'ann@example.com')).id}`;
  expect((await rest(server, await server.admin(), request)).body.email).toBe('ann@example.com');
  expect((await rest(server, await server.moderator(), request)).body.email).toBe('a***@e***.com');
});

test("the cookie changes things only from the console's origin", async () => {
  const server = await startServer();
  const [{ username }, player] = [await server.admin(), await server.player()];
  const origin = server.url;
  const login = await rest(server, { headers: { origin } }, 'POST /api/auth/console-login', {
    username,
    password: PASSWORD,
  });
  const cookie = login.headers.get('set-cookie')?.split(';')[0] ?? '';
  const promoteFrom = (origin: string) =>
    rest(server, { headers: { cookie, origin } }, `PUT /api/admin/users/${player.id}/role`, {
      role: 'moderator',
      reason: 'Trusted',
    });

  expect((await promoteFrom('https://other.example')).body.error.data.appCode).toBe('CSRF_BLOCKED');
  expect((await promoteFrom(origin)).body.role).toBe('moderator');
});

test('only an importer may send more than the usual limit', async () => {
  const server = await startServer();
  const admin = await server.admin();
  const text = `${`# ${'x'.repeat(1022)}\n`.repeat(MAX_BODY_BYTES / 1024)}100.200.1.1\n`;
  const file = { text, reason: 'A list', dryRun: true };

  expect((await rest(server, admin, 'POST /api/admin/address-imports', file)).body.added).toBe(1);
  expect((await rest(server, {}, 'POST /api/admin/address-imports', file)).status).toBe(401);
  expect((await rest(server, admin, 'POST /api/admin/invites', file)).status).toBe(413);
});

test('an allowed origin may use every method', async () => {
  const origin = 'https://game.example';
  const server = await startServer({ GATEHOUSE_ALLOWED_ORIGINS: origin });
  const { headers } = await fetch(`${server.url}/api/endpoints/1`, {
    method: 'OPTIONS',
    headers: { origin },
  });
  expect(headers.get('access-control-allow-origin')).toBe(origin);
  expect(headers.get('access-control-allow-methods')).toBe('GET, POST, PUT, PATCH, DELETE');
});

test('a body may begin with a byte order mark', async () => {
  const server = await startServer();
  const body = `\uFEFF${JSON.stringify({ username: 'ann', password: PASSWORD })}`;
  expect((await rest(server, {}, 'POST /api/auth/register', body)).status).toBe(200);
});

test('calls that anyone may flood wait their turn, here as on /trpc', async () => {
  const server = await startServer();
  const wait = vi.spyOn(Pacer.prototype, 'wait');
  onTestFinished(() => wait.mockRestore());

  await rest(server, {}, 'POST /api/auth/login', {});
  await rest(server, {}, 'GET /api/auth/me');
  await rest(server, {}, 'GET /trpc/auth.me');
  await rest(server, {}, 'GET /api/games');

  expect(wait).toHaveBeenCalledTimes(3);
});
