import { expect, test } from 'vitest';
import { HOUR, SECOND } from '../../../shared/time.ts';
import { admission, admissions, times } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const [admin, moderator] = [await server.admin(), await server.moderator()];
  const headers = await server.consoleHeaders(moderator.username);
  const tab = { path: '/ws?console=1', address: moderator.address, headers };
  return { server, admin, moderator, tab };
}

test('tabs hear what staff change, and players do not', async () => {
  const { server, admin, tab } = await scene();
  const [socket, bystander] = [await server.connect(tab), await (await server.player()).connect()];
  await socket.settle();
  await admin.api.invites.create.mutate({});
  await server.clock.advance(SECOND);
  expect(await socket.next({ event: 'console:changed' })).toMatchObject({
    room: 'console:live',
    data: { routers: expect.arrayContaining(['invites', 'audit']) },
    from: null,
  });
  await bystander.settle();
  expect(bystander.frames.map(({ type }) => type)).toEqual(['welcome', 'pong']);
});

test('ten tabs and their reloads get in under an automatic ban, apart from game sockets', async () => {
  const { server, moderator, tab } = await scene();
  const game = await moderator.connect();
  expect((await admissions(server, 20, { address: tab.address, token: 'bad' })).at(-1)).toBe(
    'CONNECTION_REJECTED',
  );
  const tabs = await Promise.all(times(10, tab).map((options) => server.connect(options)));
  for (let reload = 0; reload < 30; reload++) await (await server.connect(tab)).close();
  for (const socket of [game, ...tabs]) await socket.settle();
  expect(await server.services.connections.stats()).toMatchObject({ connections: 1, users: 1 });
  expect(await admission(server, { token: moderator.token })).toBe('welcome');
});

test('tabs have a limit too', async () => {
  const { server, tab } = await scene();
  expect(await admissions(server, 121, tab)).toEqual([
    ...times(120, 'welcome'),
    'RATE_LIMIT_EXCEEDED',
  ]);
});

test.each(['https://elsewhere.example', 'null', undefined])(
  'the cookie opens no socket from origin %s',
  async (origin) => {
    const { server, tab } = await scene();
    const headers = { cookie: tab.headers.cookie ?? '', ...(origin && { origin }) };
    expect(await server.socket({ ...tab, headers }).closed).toMatchObject({
      code: 4501,
      error: { details: { cause: 'CSRF_BLOCKED' } },
    });
    expect(await server.events('csrf_blocked')).toMatchObject([
      { blocked: true, address: tab.address },
    ]);
  },
);

test('the cookie counts for nothing on a game socket', async () => {
  const { server, tab } = await scene();
  const socket = server.socket({ ...tab, path: '/ws' });
  await socket.opened;
  socket.send({ type: 'ping' });
  expect((await socket.closed).reason).toBe('AUTH_REQUIRED');
});

test("a player's token in the cookie opens no tab, and does not skip the address limit", async () => {
  const { server, tab } = await scene();
  const cookie = `gatehouse_console=${(await server.player()).token}`;
  expect(await admissions(server, 11, { ...tab, headers: { ...tab.headers, cookie } })).toEqual([
    ...times(10, 'SESSION_REVOKED'),
    'RATE_LIMIT_EXCEEDED',
  ]);
});

test('a tab closes when its owner is demoted', async () => {
  const { server, admin, moderator, tab } = await scene();
  const socket = await server.connect(tab);
  await admin.api.users.setRole.mutate({ userId: moderator.id, role: 'player', reason: 'Left' });
  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
});

test('a tab closes when its 12 hours are over', async () => {
  const { server, tab } = await scene();
  const socket = await server.connect(tab);
  await server.clock.advance(12 * HOUR - SECOND);
  await socket.settle();
  await server.clock.advance(SECOND);
  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
});
