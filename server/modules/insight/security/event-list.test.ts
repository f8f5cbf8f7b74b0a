import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE, toIso } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { admission, admissions } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';
import { enrol } from '../../../testing/totp.ts';

async function scene() {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const list = (input = {}) => admin.api.security.events.query(input);
  return { server, admin, player, list };
}

const SEVERITY_OF = {
  auth_success: 'low',
  room_joined: 'low',
  room_left: 'low',
  user_unbanned: 'low',
  auth_failed: 'medium',
  login_failed: 'medium',
  permission_denied: 'medium',
  rate_limit_exceeded: 'medium',
  connection_rejected: 'medium',
  concurrent_limit_exceeded: 'medium',
  user_kicked: 'medium',
  csrf_blocked: 'high',
  mfa_failed: 'high',
  user_banned: 'high',
  suspicious_activity: 'critical',
};

test('every type is provoked, has its severity, and is logged from medium up', async () => {
  const { server, admin, player, list } = await scene();
  const { room } = await admin.api.rooms.create.mutate({ name: 'hall', visibility: 'public' });
  const socket = await player.connect();
  socket.send({ type: 'subscribe', room });
  await socket.next('subscribed');
  socket.send({ type: 'unsubscribe', room });
  await socket.next('unsubscribed');
  await admissions(server, 3, player);
  await admissions(server, 21, { address: freshAddress(), token: 'bad' });
  await outcome(player.api.users.search.query({}));

  const guarded = await server.player();
  await enrol(server, guarded);
  const { login } = guarded.api.auth;
  await outcome(login.mutate({ username: guarded.username, password: 'not the one' }));
  await outcome(login.mutate({ username: guarded.username, password: PASSWORD, totp: '000000' }));

  const headers = { ...(await server.consoleHeaders(admin.username)), origin: 'https://x.example' };
  await outcome(server.api({ headers }).invites.create.mutate({}));
  const target = { userId: player.id, reason: 'Spam' };
  await admin.api.users.kick.mutate(target);
  await admin.api.users.ban.mutate({ ...target, durationSeconds: null });
  await admin.api.users.unban.mutate(target);

  const { items } = await list({ limit: 500 });
  expect(Object.fromEntries(items.map((e) => [e.type, e.severity]))).toEqual(SEVERITY_OF);
  const logged = server.logs.filter(({ component }) => component === 'security');
  expect(Object.fromEntries(logged.map((line) => [line.event, line.severity]))).toEqual(
    Object.fromEntries(Object.entries(SEVERITY_OF).filter(([, severity]) => severity !== 'low')),
  );
  expect(items.find(({ type }) => type === 'permission_denied')).toMatchObject({
    threat: 'privilege_escalation',
    blocked: true,
    route: 'users.search',
    username: player.username,
    address: player.address,
    details: { permission: 'users.view' },
    count: 1,
  });
  expect(await admin.api.security.lastHour.query()).toEqual({
    events: items.reduce((sum, { count }) => sum + count, 0),
    authFailures: 12,
    suspiciousActivity: 1,
    csrfBlocks: 1,
    csrfAddresses: 1,
    capped: false,
  });
  await server.clock.advance(HOUR + MINUTE);
  expect(await admin.api.security.lastHour.query()).toMatchObject({ authFailures: 0 });
});

test('filters combine, pages join up, and the summary counts folded events', async () => {
  const { server, player, list } = await scene();
  await player.connect({ address: '2001:db8:0:1::1' });
  await server.clock.advance(MINUTE);
  const from = toIso(server.clock.now());
  await player.connect();
  for (let n = 0; n < 8; n++) await outcome(player.api.users.search.query({}));
  await admission(server, { address: '2001:db8:0:1::2', token: 'bad' });

  const all = await list();
  expect(all).toMatchObject({ total: 8, summary: { low: 2, medium: 9, high: 0, critical: 0 } });
  for (const [filters, total] of [
    [{ userId: player.id }, 7],
    [{ address: '2001:DB8:0:1::ffff' }, 2],
    [{ address: '2001:db8:0:2::1' }, 0],
    [{ address: '2001:db8:0:1::2', userId: player.id }, 1],
    [{ types: ['auth_failed', 'auth_success'], severities: ['medium'] }, 1],
    [{ types: ['auth_failed'], severities: ['high'] }, 0],
    [{ from }, 7],
    [{ to: from }, 1],
  ]) {
    const page = await list(filters);
    expect([filters, page.total, page.items.length]).toEqual([filters, total, total]);
  }

  const paged = [];
  let cursor = null;
  do {
    const page = await list({ cursor, limit: 3, to: toIso(server.clock.now() + 1) });
    paged.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  expect(paged).toEqual(all.items);
  expect(await outcome(list({ cursor: 'nonsense' }))).toBe('INVALID_INPUT');
});

test('a summary says when it stopped counting, and rare severities stay exact', async () => {
  const { server, list } = await scene();
  const { db } = server.services;
  const row = {
    createdAt: server.clock.now(),
    type: 'room_left',
    blocked: false,
    message: '',
    count: 1,
  };
  await db.write((tx) => tx.insertMany(db.tables.securityEvents, Array(10_050).fill(row)));
  await admission(server, { token: 'bad' });
  expect(await list()).toMatchObject({
    total: 10_000,
    totalCapped: true,
    summary: { medium: 1 },
    summaryCapped: ['low'],
  });
});

test('a moderator filters by reference, and never by or to a whole address', async () => {
  const { server, player } = await scene();
  const { events } = (await server.moderator()).api.security;
  await player.connect({ address: '203.0.113.77' });
  await player.connect({ address: '203.0.113.78' });
  const page = await events.query({});
  expect(JSON.stringify(page)).not.toContain('203.0.113');
  const [newest] = page.items;
  expect(newest.address).toBe('203.0.*.*');
  expect((await events.query({ address: newest.addressRef })).items).toEqual([newest]);
  expect(await outcome(events.query({ address: '203.0.113.77' }))).toBe('PERMISSION_DENIED');
  for (const address of ['203.0.*.*', [...newest.addressRef].reverse().join('')])
    expect(await outcome(events.query({ address }))).toBe('INVALID_INPUT');
});

test('events and sign-in attempts go after the retention, and the audit log stays', async () => {
  const { server, admin, player } = await scene();
  const { db, signInAttempts } = server.services;
  const kept = async () => {
    await signInAttempts.flush();
    const attempts = await db.read.select().from(db.tables.signInAttempts);
    return [(await server.events('login_failed')).length, attempts.length];
  };
  const mistype = () =>
    outcome(player.api.auth.login.mutate({ username: player.username, password: 'not the one' }));
  await admin.api.invites.create.mutate({});
  await mistype();
  await server.clock.advance(29 * DAY);
  await mistype();
  expect(await kept()).toEqual([2, 2]);
  await server.clock.advance(2 * DAY);
  expect(await kept()).toEqual([1, 1]);

  const { api } = await server.admin();
  await api.settings.update.mutate({ retentionDays: 1 });
  await server.clock.advance(HOUR);
  expect(await kept()).toEqual([0, 0]);
  expect((await api.audit.list.query({ action: 'invite.create' })).total).toBe(1);
});
