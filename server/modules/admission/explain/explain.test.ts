import { expect, test } from 'vitest';
import { MINUTE, SECOND, toIso } from '../../../../shared/time.ts';
import { AUTO_BAN_PREFIX } from '../../../cluster/cluster.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { admission, admissions, times } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';

const reason = 'Asked for help';

async function scene() {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const explain = (input) => admin.api.security.explain.query(input);
  const signIn = (address, password = PASSWORD, username = player.username) =>
    outcome(server.api({ address }).auth.login.mutate({ username, password }));
  return { server, admin, player, explain, signIn };
}

test('it foretells each answer of the gateway, and asking counts nothing', async () => {
  const { server, admin, player, explain } = await scene();
  const subject = { userId: player.id, address: player.address };
  const seen: string[] = [];
  async function attempt() {
    const first = await explain(subject);
    expect(await explain(subject)).toEqual(first);
    expect(await server.services.explain.socketBlockers(subject)).toEqual(first.blockers);
    expect(await admission(server, player)).toBe(first.blockers[0]?.code ?? 'welcome');
    seen.push(first.blockers[0]?.rule ?? 'none');
  }

  while (seen.length < 22) await attempt();
  await server.clock.advance(5 * MINUTE);
  await attempt();
  await admin.api.users.ban.mutate({ userId: player.id, reason, durationSeconds: 60 });
  await attempt();
  await admin.api.addresses.ban.mutate({
    range: `${player.address}/24`,
    reason,
    durationSeconds: null,
  });
  await attempt();

  expect(seen).toEqual([
    ...times(5, 'none'),
    ...times(5, 'connectsPerUser'),
    ...times(11, 'connectsPerAddress'),
    'autoBan',
    'none',
    'userBan',
    'addressBan',
  ]);
  expect((await admin.api.gateway.stats.query()).bannedAddresses).toBe(1);
});

test('an automatic ban is listed, and lifted on every node for good', async () => {
  const { server, admin, player, explain } = await scene();
  const peer = await server.peer();
  const { address } = player;
  await admissions(peer, 21, { address, token: 'bad' });
  const until = toIso(server.clock.now() + 5 * MINUTE);

  expect(await explain({ userId: player.id })).toMatchObject({
    allowed: false,
    canConnect: false,
    blockers: [{ rule: 'autoBan', code: 'CONNECTION_REJECTED', until, address }],
  });
  expect((await admin.api.security.limited.query()).items).toMatchObject([
    {
      address,
      counters: [{ rule: 'connectsPerAddress', count: 21, limit: 10 }, { count: 0 }, { count: 0 }],
    },
  ]);

  await admin.api.security.clearLimit.mutate({ rule: 'autoBan', address, reason });

  expect(await admission(peer, player)).toBe('welcome');
  expect((await admin.api.security.limited.query()).total).toBe(0);
  // On a cluster, `local` is what the node falls back on when Redis goes away.
  const { limiter } = peer.services.cluster;
  await expect.poll(() => (limiter.local ?? limiter).peek(AUTO_BAN_PREFIX + address)).toBeNull();
});

test('an exemption covers the /64, and a moderator sees no whole address', async () => {
  const { server, admin, player, explain } = await scene();
  const moderator = await server.moderator();
  await admissions(server, 11, { address: '2001:db8:7:9::1', token: 'bad' });

  const listed = await moderator.api.security.limited.query();
  const address = listed.items[0].addressRef;
  const explained = await moderator.api.security.explain.query({ address });
  expect(explained.blockers).toMatchObject([
    { rule: 'connectsPerAddress', counter: 11, limit: 10 },
  ]);
  expect(JSON.stringify([listed, explained])).not.toContain('db8:7');
  expect(await outcome(moderator.api.security.explain.query({ address: '2001:db8:7:9::1' }))).toBe(
    'PERMISSION_DENIED',
  );

  await admin.api.security.exempt.mutate({ address, reason });

  expect(await explain({ address })).toMatchObject({
    allowed: true,
    addresses: [{ exempt: true }],
  });
  expect((await admin.api.security.limited.query()).items).toEqual([]);
  expect(await admission(server, { ...player, address: '2001:db8:7:9::2' })).toBe('welcome');
});

test('a lock and a forced reset stop sign-in, but no socket', async () => {
  const { server, admin, player, explain, signIn } = await scene();
  const [userId, stranger] = [player.id, freshAddress()];
  for (const password of times(5, 'wrong guess')) await signIn(stranger, password);
  await server.events();

  expect(await explain({ userId })).toMatchObject({
    allowed: false,
    canConnect: true,
    blockers: [
      {
        code: 'ACCOUNT_LOCKED',
        stops: 'signIn',
        counter: 5,
        until: toIso(server.clock.now() + 15 * MINUTE),
      },
    ],
    addresses: [{ address: player.address }],
  });
  expect(await server.services.explain.socketBlockers({ userId })).toEqual([]);
  expect(await admission(server, player)).toBe('welcome');
  expect((await explain({ userId, address: player.address })).allowed).toBe(true);
  expect([await signIn(player.address), await signIn(stranger)]).toEqual(['ok', 'ACCOUNT_LOCKED']);

  await admin.api.users.forceReset.mutate({ userId, reason });
  const { blockers } = await explain({ userId, address: player.address });
  expect(blockers).toMatchObject([{ code: 'PASSWORD_RESET_REQUIRED', until: null }]);
});

test('failed sign-ins of an address are listed page by page, and cleared', async () => {
  const { server, admin, player, explain, signIn } = await scene();
  await admin.api.settings.update.mutate({ limits: { failedSignInsPerAddress: 1 } });
  const [address, later] = [player.address, freshAddress()];
  await signIn(address, 'wrong guess', 'nobody');
  await server.clock.advance(SECOND);
  await signIn(later, 'wrong guess', 'nobody');

  const rule = 'failedSignInsPerAddress';
  expect((await explain({ address })).blockers).toMatchObject([
    { rule, code: await signIn(address) },
  ]);
  const first = await admin.api.security.limited.query({ limit: 1 });
  const second = await admin.api.security.limited.query({ limit: 1, cursor: first.nextCursor });
  expect([...first.items, ...second.items].map((item) => item.address)).toEqual([later, address]);

  await admin.api.security.clearLimit.mutate({ rule, address, reason });
  expect(await signIn(address)).toBe('ok');
});

test('a player alone brings in the address that they were refused at', async () => {
  const { server, admin, player, explain } = await scene();
  const address = freshAddress();
  await admissions(server, 5, player);
  expect(await admission(server, { ...player, address })).toBe('RATE_LIMIT_EXCEEDED');
  await server.events();

  const { addresses, blockers } = await explain({ userId: player.id });
  expect(addresses.map((seen) => seen.address)).toEqual([address, player.address]);
  expect(blockers).toMatchObject([{ rule: 'connectsPerUser', counter: 6, limit: 5 }]);

  await admin.api.security.clearLimit.mutate({
    rule: 'connectsPerUser',
    userId: player.id,
    reason,
  });
  expect(await admission(server, player)).toBe('welcome');
});

test('bad input is refused', async () => {
  const { admin, explain } = await scene();
  const calls = [
    explain({}),
    explain({ address: '203.0.113' }),
    admin.api.security.clearLimit.mutate({ rule: 'autoBan', reason }),
    explain({ userId: 'nobody' }),
  ];
  expect(await Promise.all(calls.map(outcome))).toEqual([
    ...times(3, 'INVALID_INPUT'),
    'NOT_FOUND',
  ]);
});
