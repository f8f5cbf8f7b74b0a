import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../../shared/time.ts';
import { outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';
import { enrol } from '../../../testing/totp.ts';

const PERSON = {
  username: 'Zoltán_K',
  email: 'zk@post.example',
  deviceId: 'device-4711',
  password: PASSWORD,
};
const FROM = { address: '203.0.113.77', headers: { 'user-agent': 'RareBrowser/9' } };

async function scene() {
  const server = await startServer();
  const admin = await server.admin();
  const { user, token } = await server.api(FROM).auth.register.mutate(PERSON);
  const act = { userId: user.id, reason: 'Asked for it' };
  return { server, admin, act, token, erase: () => admin.api.users.erase.mutate(act) };
}

test('nothing of the person is left in any table, and the audit chain holds', async () => {
  const { server, admin, act, erase } = await scene();
  const other = await server.player();
  await admin.api.users.ban.mutate({
    ...act,
    reason: 'Said they live in Tihany',
    durationSeconds: 60,
  });
  await admin.api.users.unban.mutate(act);
  await admin.api.users.setRole.mutate({ ...act, role: 'moderator' });
  await admin.api.users.kick.mutate({ ...act, reason: 'Tihany again' });
  await outcome(server.api(FROM).auth.login.mutate({ ...PERSON, password: 'wrong' }));
  const person = { ...FROM, ...(await server.api(FROM).auth.login.mutate(PERSON)) };
  const api = server.api(person);
  await api.users.kick.mutate({ userId: other.id, reason: 'Spam' });
  await enrol(server, { api });
  const { room } = await api.rooms.create.mutate({ name: 'Tihany', visibility: 'public' });
  const endpoint = await api.endpoints.create.mutate({ name: 'Tihany lamp' });
  await admin.api.endpoints.disable.mutate({ endpointId: endpoint.id, reason: 'Idle' });
  const game = await api.games.create.mutate({ game: 'golf' });
  await other.api.games.join.mutate(game);
  await api.games.start.mutate({ gameId: game.id });
  const socket = await server.connect(person);
  await socket.ask({ type: 'subscribe', room });

  await erase();

  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
  await server.clock.advance(2 * HOUR);
  for (const text of [
    'Zoltán',
    PERSON.email,
    PERSON.deviceId,
    FROM.address,
    'RareBrowser',
    'Tihany',
  ]) {
    expect(await tablesHolding(server, text), text).toEqual([]);
  }
  expect(await server.services.auditChain.verify()).toMatchObject({ intact: true, entries: 7 });
  expect((await admin.api.audit.list.query({ actorId: act.userId })).items).toMatchObject([
    { actor: { name: null }, reason: 'Spam' },
  ]);
  expect(await admin.api.users.get.query(act)).toMatchObject({
    status: 'erased',
    email: null,
    role: 'player',
  });
  expect((await admin.api.users.search.query({ query: 'zolt', status: 'erased' })).total).toBe(0);
  expect((await other.api.games.view.query({ gameId: game.id })).seats[0].forfeited).toBe(true);
  expect([await outcome(erase()), await outcome(admin.api.users.forceReset.mutate(act))]).toEqual([
    'CONFLICT',
    'CONFLICT',
  ]);
  expect(await outcome(server.api().auth.register.mutate(PERSON))).toBe('ok');
});

test('blanking an audit entry by hand does not pass for an erasure', async () => {
  const { server, admin, act, erase } = await scene();
  await admin.api.users.kick.mutate(act);
  await admin.api.users.kick.mutate({ userId: (await server.player()).id, reason: 'Awkward' });
  await erase();
  const { db, auditChain } = server.services;
  const entries = db.tables.auditEntries;
  const [{ targetSalt }] = await db.read.select().from(entries).where(eq(entries.seq, 1));
  await db.write(async (tx) =>
    tx
      .update(entries)
      .set({ targetName: null, reason: null, details: null, targetSalt })
      .where(eq(entries.seq, 2)),
  );
  expect(await auditChain.verify()).toMatchObject({ intact: false, entryId: 2 });
});

test('a ban outlives erasure, and refuses the same email or device while it lasts', async () => {
  const { server, admin, act, erase } = await scene();
  await admin.api.users.ban.mutate({ ...act, reason: 'Cheating', durationSeconds: 600 });
  await erase();
  const register = (fields: object) =>
    server.api().auth.register.mutate({ username: 'fresh', password: PASSWORD, ...fields });

  for (const fields of [{ email: 'ZK@post.example' }, { deviceId: PERSON.deviceId }]) {
    const refused = await refusal(register(fields));
    expect(refused).toMatchObject({ code: 'USER_BANNED', retryAfter: 600 });
    expect(JSON.stringify(refused)).not.toContain('Cheating');
  }
  expect(await tablesHolding(server, PERSON.deviceId)).toEqual([]);
  await server.clock.advance(10 * MINUTE);
  expect(await outcome(register(PERSON))).toBe('ok');
  await server.clock.advance(HOUR);
  expect(
    await server.services.db.read.select().from(server.services.db.tables.erasedMarks),
  ).toEqual([]);
});

test('a mute outlives erasure, and passes to the same email or device while it lasts', async () => {
  const { server, admin, act, token } = await scene();
  await admin.api.users.mute.mutate({ ...act, reason: 'Shouting', durationSeconds: 7200 });
  await server.api({ token }).auth.eraseAccount.mutate({ password: PASSWORD });
  await server.clock.advance(HOUR);
  const chat = async (username: string, fields: object) => {
    const login = await server
      .api()
      .auth.register.mutate({ username, password: PASSWORD, ...fields });
    const { rooms } = server.api(login);
    const { room } = await rooms.create.mutate({ name: username, visibility: 'public' });
    return rooms.publish.mutate({ room, event: 'chat', data: { text: 'Back' } });
  };

  const muted = { code: 'USER_MUTED', retryAfter: 3600 };
  expect(await refusal(chat('again', { email: 'ZK@post.example' }))).toMatchObject(muted);
  expect(await refusal(chat('anew', { deviceId: PERSON.deviceId }))).toMatchObject(muted);
  expect(await outcome(chat('other', { deviceId: 'another' }))).toBe('ok');
  expect(await tablesHolding(server, 'Shouting')).toEqual([]);

  await server.clock.advance(HOUR);
  expect(await outcome(chat('later', { deviceId: PERSON.deviceId }))).toBe('ok');
  const { read, tables } = server.services.db;
  expect(await read.select().from(tables.erasedMarks)).toEqual([]);
});

test("a studio's player who erases a muted account comes back muted, until staff lift it", async () => {
  const { server, admin } = await scene();
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Backend', scopes: ['tokens'] });
  const arrive = () => server.api({ token: key }).service.issueToken.mutate({ externalId: 'p-1' });
  const first = await arrive();
  const mute = { userId: first.user.id, reason: 'Shouting', durationSeconds: null };
  await admin.api.users.mute.mutate(mute);
  await server.api(first).auth.eraseAccount.mutate();

  const second = await arrive();
  expect(second.user.id).not.toBe(first.user.id);
  expect(second.user.muted).toBe(true);
  expect((await server.api(second).notices.mine.query()).mute).toMatchObject({ expiresAt: null });

  await admin.api.users.unmute.mutate({ userId: second.user.id });
  expect((await arrive()).user.muted).toBe(false);
});

test('the last admin cannot be erased', async () => {
  const { admin } = await scene();
  expect(await outcome(admin.api.users.erase.mutate({ userId: admin.id, reason: 'Leaving' }))).toBe(
    'LAST_ADMIN',
  );
});
