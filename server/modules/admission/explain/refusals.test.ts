import { expect, test } from 'vitest';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { admission } from '../../../testing/gateway.ts';
import { callByName } from '../../../testing/procedure-table.ts';
import { startServer } from '../../../testing/server.ts';

const address = '203.0.113.9';

async function scene() {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const blockers = async () =>
    (await admin.api.security.explain.query({ userId: player.id })).blockers.map(
      ({ rule }) => rule,
    );
  return { server, admin, player, blockers };
}

test.each([
  ['a call', (server, { token }) => outcome(server.api({ token, address }).auth.me.query())],
  ['a socket with a token', (server, { token }) => admission(server, { token, address })],
  [
    'a socket with a pass',
    (server, { pass }) => admission(server, { path: `/ws?pass=${pass}`, address }),
  ],
])('%s that is refused at a new address counts for its player', async (_, attempt) => {
  const { server, admin, player, blockers } = await scene();
  await admin.api.addresses.ban.mutate({ range: address, reason: 'VPN', durationSeconds: null });
  await attempt(server, { token: `${player.token}x`, pass: player.pass.replace(/\.\w+\./, '.0.') });
  expect(await blockers()).toEqual([]);
  expect(await attempt(server, player)).toBe('CONNECTION_REJECTED');
  expect(await blockers()).toEqual(['addressBan']);
});

test('a sign-in that is refused for its new address counts', async () => {
  const { server, admin, player, blockers } = await scene();
  await admin.api.settings.update.mutate({ limits: { failedSignInsPerAddress: 1 } });
  const signIn = (username) =>
    outcome(server.api({ address }).auth.login.mutate({ username, password: PASSWORD }));
  await signIn('nobody');
  expect(await signIn(player.username)).toBe('RATE_LIMIT_EXCEEDED');
  expect(await blockers()).toEqual(['failedSignInsPerAddress']);
});

test('a lock at one address shows on every page', async () => {
  const { server, admin, player, blockers } = await scene();
  const signIn = (from, password) =>
    outcome(
      server.api({ address: from }).auth.login.mutate({ username: player.username, password }),
    );
  await signIn(address, PASSWORD);
  for (let guess = 0; guess < 4; guess++) await signIn(address, 'wrong');
  await signIn(player.address, PASSWORD);
  await signIn(address, 'wrong');

  expect([await signIn(address, PASSWORD), await signIn(player.address, PASSWORD)]).toEqual([
    'ACCOUNT_LOCKED',
    'ok',
  ]);
  expect(await blockers()).toEqual(['lockout']);
  const locked = { status: 'locked', lockCause: expect.stringContaining('at an address') };
  expect(await admin.api.security.account.query({ userId: player.id })).toMatchObject(locked);
  expect((await admin.api.security.atRisk.query()).items).toMatchObject([locked]);
});

test('the calls of a console whose login has ended accuse nobody, but a forged cookie does', async () => {
  const { server, admin } = await scene();
  const headers = await server.consoleHeaders(admin.username);
  await server.api({ headers }).auth.logout.mutate();
  for (const caller of [{ headers }, {}])
    for (let call = 0; call < 12; call++) await callByName(server, caller, 'gateway.stats');
  expect(await server.events()).toEqual([]);
  await callByName(server, { headers: { cookie: `${headers.cookie}x` } }, 'gateway.stats');
  expect(await server.events('auth_failed')).toHaveLength(1);
});
