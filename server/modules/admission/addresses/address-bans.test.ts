import { expect, test } from 'vitest';
import { DAY, SECOND } from '../../../../shared/time.ts';
import { outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { admission, holdNextCall } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';

const reason = 'Sign-up bots';

async function scene(env = {}) {
  const server = await startServer(env);
  const admin = await server.admin();
  const ban = (range, durationSeconds = null) =>
    admin.api.addresses.ban.mutate({ range, reason, durationSeconds });
  return { server, admin, ban };
}

test('a ban closes sockets on every node, and blocks passes, exempt addresses and the API', async () => {
  const { server, admin, ban } = await scene();
  const peer = await server.peer();
  const [player, bystander] = [await server.player(), await server.player()];
  await admin.api.settings.update.mutate({ exemptAddresses: [player.address] });
  const [socket, spared] = [await peer.connect(player), await peer.connect(bystander)];

  const { id } = await ban(`${player.address}/24`, 600);
  expect(await socket.closed).toMatchObject({
    code: 1008,
    reason: 'CONNECTION_REJECTED',
    error: { retryAfter: 600, details: { reason } },
  });
  await spared.settle();
  for (const path of ['/ws', `/ws?pass=${player.pass}`, '/ws?console=1'])
    expect(await admission(peer, { ...player, path })).toBe('CONNECTION_REJECTED');
  const signIn = player.api.auth.login.mutate({ username: player.username, password: PASSWORD });
  expect(await refusal(signIn)).toMatchObject({ status: 403, retryAfter: 600 });
  expect(await outcome(player.api.auth.me.query())).toBe('CONNECTION_REJECTED');

  await admin.api.addresses.unban.mutate({ banId: id });
  await expect.poll(() => outcome(peer.api(player).auth.me.query())).toBe('ok');
  expect(await outcome(admin.api.addresses.unban.mutate({ banId: id }))).toBe('NOT_BANNED');
  const { items } = await admin.api.audit.list.query({ targetId: id });
  expect(items.map(({ action }) => action)).toEqual(['address.unban', 'address.ban']);
});

test('a ban that lands in the middle of admission closes the socket', async () => {
  const { server, ban } = await scene();
  const player = await server.player();
  const hold = holdNextCall(server.services.addressLimits, 'admitSocket');
  const attempt = admission(server, player);
  await hold.reached;
  await ban(player.address);
  await hold.release();
  expect(await attempt).toBe('CONNECTION_REJECTED');
});

test('a timed ban holds across a restart, and ends everywhere at once', async () => {
  const { server, admin, ban } = await scene();
  await ban('2001:DB8:1:2::9', (26 * DAY) / SECOND);
  expect(await outcome(ban('2001:db8:1:2::/64'))).toBe('ALREADY_BANNED');
  const restarted = await server.restart();
  const from = (address) => outcome(restarted.api({ address }).auth.status.query());
  expect(await from('2001:db8:1:2:ffff::1')).toBe('CONNECTION_REJECTED');
  expect(await from('2001:db8:1:3::9')).toBe('ok');

  await restarted.clock.advance(26 * DAY);
  expect(await from('2001:db8:1:2::9')).toBe('ok');
  const { addresses } = restarted.api(admin);
  expect((await addresses.list.query({ active: true })).total).toBe(0);
  expect((await addresses.list.query({ active: false })).items).toMatchObject([
    { range: '2001:db8:1:2::/64', active: false },
  ]);
});

test("a range that touches a proxy or the admin's own address is refused", async () => {
  const { admin, ban } = await scene({ GATEHOUSE_TRUSTED_PROXIES: '127.0.0.1,192.0.2.0/28' });
  for (const range of ['192.0.2.0/24', '192.0.2.15'])
    expect((await refusal(ban(range))).message).toContain('a trusted proxy');
  expect((await refusal(ban(`${admin.address}/16`))).message).toContain('your own address');
  expect((await refusal(ban('192.0.2'))).message).toContain('must be an address');
  expect(await outcome(ban('192.0.2.16'))).toBe('ok');
});

test('moderators see bans in force, masked, and filter by reference only', async () => {
  const { server, admin, ban } = await scene();
  const addressRef = server.services.addressRefs.encode('203.0.113.9');
  await admin.api.addresses.unban.mutate({ banId: (await ban(addressRef)).id });
  await ban('203.0.113.0/24');
  await ban('198.51.100.1');
  const { list } = (await server.moderator()).api.addresses;
  expect((await list.query({ address: addressRef })).items).toMatchObject([
    { range: '203.0.*.*/24' },
  ]);
  expect(await outcome(list.query({ address: '203.0.113.9' }))).toBe('PERMISSION_DENIED');
  expect(await outcome(list.query({ active: false }))).toBe('PERMISSION_DENIED');
  expect((await admin.api.addresses.list.query({ address: '203.0.113.9' })).total).toBe(2);
});

test('the preview names exactly the accounts that signed in from the range', async () => {
  const { server, admin } = await scene();
  const homes = {
    ann: '203.0.113.7',
    bob: '203.0.113.70',
    cyd: '203.0.11.3',
    dee: '2001:db8::5',
    eve: '2001:db8:0:10::5',
  };
  for (const [username, address] of Object.entries(homes))
    await server.api({ address }).auth.register.mutate({ username, password: PASSWORD });
  for (const [range, names] of [
    ['203.0.113.7', 'ann'],
    ['203.0.113.64/26', 'bob'],
    ['203.0.112.0/20', 'ann bob'],
    ['202.0.0.0/7', 'ann bob cyd'],
    ['2001:db8::1', 'dee'],
    ['2001:db8:0:10::/60', 'eve'],
    ['2001:db8::/48', 'dee eve'],
    ['198.51.100.0/24', ''],
  ]) {
    const { accounts } = await admin.api.addresses.preview.query({ range });
    const usernames = accounts.map(({ username }) => username);
    expect(usernames.sort().join(' '), range).toBe(names);
  }
});
