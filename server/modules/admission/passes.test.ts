import { expect, test, vi } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../shared/time.ts';
import { freshAddress, PASSWORD } from '../../testing/client.ts';
import { admission, admissions, times } from '../../testing/gateway.ts';
import { startServer, type TestServer } from '../../testing/server.ts';

async function earnAutomaticBan(server: TestServer, address: string) {
  expect((await admissions(server, 21, { address, token: 'bad' })).at(-1)).toBe(
    'CONNECTION_REJECTED',
  );
}

/** A player whose address is under an automatic ban, so that only a pass gets in. */
async function scene() {
  const server = await startServer();
  const player = await server.player();
  await earnAutomaticBan(server, player.address);
  const withPass = {
    address: player.address,
    token: player.token,
    path: `/ws?pass=${player.pass}`,
  };
  return { server, player, withPass };
}

test('30 players behind one address all come back after a restart, and none is banned', async () => {
  const server = await startServer();
  const address = freshAddress();
  const players = [];
  while (players.length < 30) {
    if (players.length % 10 === 0) await server.clock.advance(MINUTE);
    const player = await server.player();
    const socket = await player.connect({ address });
    players.push({ token: player.token, socket, path: `/ws?pass=${socket.frames[0]?.pass}` });
  }

  await server.clock.advance(MINUTE);
  const restarted = await server.restart();

  for (const { socket } of players) {
    expect(await socket.closed).toMatchObject({ code: 1012, reason: 'SERVER_RESTARTING' });
  }
  await Promise.all(players.map(({ token, path }) => restarted.connect({ token, path, address })));
  expect(await restarted.services.connections.stats()).toEqual({
    connections: 30,
    users: 30,
    bannedAddresses: 0,
  });
  expect(await admission(restarted, { ...(await restarted.player()), address })).toBe('welcome');
});

test('passes from sign-up, sign-in and refresh get past an automatic ban', async () => {
  const { server, player, withPass } = await scene();
  const { auth } = player.api;
  for (const { token, pass } of [
    await auth.register.mutate({ username: 'Newcomer', password: PASSWORD }),
    await auth.login.mutate({ username: player.username, password: PASSWORD }),
    await auth.refresh.mutate(),
  ]) {
    expect(await admission(server, { ...withPass, token, path: `/ws?pass=${pass}` })).toBe(
      'welcome',
    );
  }
});

test('a pass is not a token, and does not skip the limit per user', async () => {
  const { server, player, withPass } = await scene();
  expect(await admission(server, { ...withPass, token: player.pass })).toBe('AUTH_FAILED');
  expect(await admissions(server, 12, withPass)).toEqual([
    ...times(5, 'welcome'),
    ...times(7, 'RATE_LIMIT_EXCEEDED'),
  ]);
});

test("an altered pass, or another address's, is ignored", async () => {
  const { server, player, withPass } = await scene();
  const other = await server.player();
  const [userId, expiry, signature] = player.pass.split('.');
  for (const pass of [
    '',
    '%',
    '..',
    other.pass,
    `${other.id}.${expiry}.${signature}`,
    `${userId}.z${expiry}.${signature}`,
  ]) {
    const path = `/ws?pass=${pass}`;
    expect(await admission(server, { ...withPass, path })).toBe('CONNECTION_REJECTED');
  }
  expect(await admission(server, { ...other, path: '/ws?pass=junk' })).toBe('welcome');
});

test('a pass holds across its IPv6 /64', async () => {
  const server = await startServer();
  const { token } = await server.player();
  const { pass } = await server.api({ token, address: '2001:db8::1' }).auth.refresh.mutate();
  await earnAutomaticBan(server, '2001:db8::2');
  expect(await admission(server, { token, address: '2001:db8::3', path: `/ws?pass=${pass}` })).toBe(
    'welcome',
  );
});

test("past five uses a minute without their owner's token, all of a user's passes are ignored", async () => {
  const { server, player, withPass } = await scene();
  const borrower = await server.player();
  expect(await admissions(server, 2, { ...withPass, token: 'bad' })).toEqual(
    times(2, 'AUTH_FAILED'),
  );
  expect(await admissions(server, 2, { ...withPass, token: borrower.token })).toEqual(
    times(2, 'welcome'),
  );
  await server.socket({ ...withPass, token: undefined }).opened;
  expect(await admission(server, { ...withPass, token: 'bad' })).toBe('CONNECTION_REJECTED');

  await server.clock.advance(1);
  const { pass } = await player.api.auth.refresh.mutate();
  expect(await admission(server, { ...withPass, path: `/ws?pass=${pass}` })).toBe(
    'CONNECTION_REJECTED',
  );
  await server.clock.advance(MINUTE);
  expect(await admission(server, withPass)).toBe('welcome');
});

test("uses that bring the owner's token never count, even many at once", async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  await admin.api.settings.update.mutate({ limits: { connectsPerUser: 50, socketsPerUser: 50 } });
  const withPass = { address: player.address, path: `/ws?pass=${player.pass}` };
  const sockets = times(10, withPass).map((options) => server.socket(options));
  await Promise.all(sockets.map(({ opened }) => opened));
  for (const socket of sockets) socket.send({ type: 'hello', token: player.token });
  await Promise.all(sockets.map((socket) => socket.next('welcome')));
  await earnAutomaticBan(server, player.address);
  expect(await admission(server, { ...withPass, token: player.token })).toBe('welcome');
});

test('retries during an outage do not use up the pass; a dead token does', async () => {
  const { server, player, withPass } = await scene();
  const outage = vi
    .spyOn(server.services.authenticator, 'authenticate')
    .mockRejectedValue(new Error('down'));
  expect(await admissions(server, 8, withPass)).toEqual(times(8, 'UNAVAILABLE'));
  outage.mockRestore();
  expect(await admission(server, withPass)).toBe('welcome');
  await player.api.auth.logout.mutate();
  expect(await admissions(server, 6, withPass)).toEqual([
    ...times(5, 'SESSION_REVOKED'),
    'CONNECTION_REJECTED',
  ]);
});

test('an open socket gets a new pass every 12 hours, and a pass lasts 24', async () => {
  const server = await startServer();
  const player = await server.player();
  const socket = await player.connect();
  const attempt = (pass: string) => admission(server, { ...player, path: `/ws?pass=${pass}` });
  await server.clock.advance(12 * HOUR - MINUTE);
  await socket.settle();
  expect(socket.frames.filter(({ type }) => type === 'pass')).toEqual([]);
  await server.clock.advance(MINUTE);
  const { pass: renewed } = await socket.next('pass');

  await server.clock.advance(DAY / 2 - 1);
  await earnAutomaticBan(server, player.address);
  expect(await attempt(player.pass)).toBe('welcome');
  await server.clock.advance(1);
  expect(await attempt(player.pass)).toBe('CONNECTION_REJECTED');
  expect(await attempt(renewed)).toBe('welcome');
  await server.clock.advance(MINUTE);
  expect((await socket.next('pass')).pass).not.toBe(renewed);
});
