import { expect, test } from 'vitest';
import { DAY, MINUTE, toIso } from '../../../../shared/time.ts';
import { outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { banForAppeal, reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';
import { latestEntry, reason, undoLatest, withProfile } from '../../../testing/undo.ts';
import { startWithWebhook } from '../../../testing/webhooks.ts';
import { ACTIONS } from '../../index.ts';
import { banUser } from '../index.ts';

async function scene() {
  const server = await startServer();
  const [admin, moderator, player] = [
    await server.admin(),
    await server.moderator(),
    await server.player('rude'),
  ];
  const userId = player.id;
  const terms = (durationSeconds = null) => ({ userId, reason: 'Abuse', durationSeconds });
  const now = () => admin.api.users.get.query({ userId });
  return { server, admin, moderator, player, userId, terms, now };
}

test('every action declares an inverse, or says why it has none', () => {
  const silent = ACTIONS.filter(({ undo }) =>
    typeof undo === 'string' ? !/^[A-Z].{20,}\.$/.test(undo) : typeof undo?.plan !== 'function',
  );
  expect(silent.map(({ name }) => name)).toEqual([]);
});

test('an undo is a new entry, tells the player and the webhooks, and happens once', async () => {
  const { server, receiver, admin, idle } = await startWithWebhook();
  const player = await server.player('rude');
  const userId = player.id;
  await admin.api.users.ban.mutate({ userId, reason: 'Abuse', durationSeconds: null });
  const entry = await latestEntry(admin);
  expect(entry.undo).toMatchObject({
    state: 'possible',
    lost: [expect.stringContaining('forfeited')],
  });

  const twice = await Promise.all(
    [1, 2].map(() => outcome(admin.api.audit.undo.mutate({ entryId: entry.id, reason }))),
  );
  expect(twice.sort()).toEqual(['CONFLICT', 'ok']);
  expect((await admin.api.audit.list.query({ targetId: userId })).items).toMatchObject([
    {
      action: 'audit.undo',
      reason,
      details: { entryId: entry.id, action: 'user.ban' },
      undo: { state: 'impossible' },
    },
    { ...entry, undo: { state: 'done' } },
  ]);
  expect((await admin.api.users.timeline.query({ userId })).items).toMatchObject([
    { kind: 'ban', status: 'undone' },
  ]);
  const { token } = await server.api().auth.login.mutate({ username: 'rude', password: PASSWORD });
  expect(await (await server.connect({ token })).next('event')).toMatchObject({
    event: 'moderation:undone',
    data: { action: 'ban' },
  });
  await expect.poll(() => receiver.received.length).toBe(2);
  await idle();
  expect(receiver.received.map(({ body }) => JSON.parse(body).type)).toEqual([
    'user.banned',
    'user.unbanned',
  ]);
});

test('undoing an unban brings back that ban with its own end, and closes the socket', async () => {
  const { server, moderator, userId, terms, now } = await scene();
  const { ban } = await moderator.api.users.ban.mutate(terms(7200));
  await moderator.api.users.unban.mutate({ userId });
  await server.clock.advance(MINUTE);
  const { token } = await server.api().auth.login.mutate({ username: 'rude', password: PASSWORD });
  const socket = await server.connect({ token });
  await undoLatest(moderator);
  expect((await now()).ban).toEqual(ban);
  expect(await socket.closed).toMatchObject({ code: 1008, reason: 'USER_BANNED' });
});

test('later work supersedes, until it is undone too', async () => {
  const { admin, moderator, terms, now } = await scene();
  await moderator.api.users.mute.mutate(terms(3600));
  const first = await now();
  await admin.api.users.mute.mutate(terms());
  expect((await latestEntry(moderator)).undo).toMatchObject({
    state: 'superseded',
    allowed: false,
  });
  expect(await outcome(undoLatest(moderator))).toBe('CONFLICT');
  await undoLatest(admin);
  expect(await now()).toEqual(first);
  await undoLatest(moderator);
  expect((await now()).muted).toBe(false);
});

test("undoing a decision takes back its sanction and the reporter's record, unless a new case is open", async () => {
  const { server, admin, moderator, player, terms, now } = await scene();
  const reporter = await server.player();
  const { caseId } = await reportOn(server, player, reporter);
  await moderator.api.cases.decide.mutate({ ...terms(), caseId, decision: 'ban' });
  await undoLatest(moderator);
  expect((await now()).ban).toBeNull();
  const { reportId } = await reportOn(server, await server.player(), reporter);
  expect((await admin.api.reports.get.query({ reportId })).record).toEqual({
    upheld: 0,
    decided: 0,
  });
  expect(await server.services.news.take(reporter.id)).toEqual([]);

  await moderator.api.cases.decide.mutate({ caseId, decision: 'dismiss' });
  await reportOn(server, player);
  expect((await latestEntry(moderator)).undo.state).toBe('superseded');
});

test('staff undo their own for a day, leads those of moderators, and admins anyone’s', async () => {
  const { server, admin, moderator, terms } = await scene();
  const [lead, other] = [await withProfile(server, admin, 'lead'), await server.moderator()];
  const { id: entryId } = await moderator.api.users.warn
    .mutate(terms())
    .then(() => latestEntry(moderator));
  expect(await outcome(undoLatest(moderator, other))).toBe('PERMISSION_DENIED');
  const shift = { actorId: moderator.id, from: toIso(0), reason };
  expect(await outcome(other.api.audit.previewUndo.query(shift))).toBe('PERMISSION_DENIED');
  expect(await outcome(other.api.audit.undoMany.mutate(shift))).toBe('PERMISSION_DENIED');
  await admin.api.users.warn.mutate(terms());
  expect(await outcome(undoLatest(admin, lead))).toBe('PERMISSION_DENIED');
  await admin.api.users.warn.mutate({ userId: lead.id, reason });
  expect(await outcome(undoLatest(admin, lead))).toBe('PERMISSION_DENIED');

  await server.clock.advance(DAY);
  const again = async ({ username }) =>
    server.api(await server.api().auth.login.mutate({ username, password: PASSWORD })).audit.undo;
  expect((await refusal((await again(moderator)).mutate({ entryId, reason }))).message).toContain(
    '24 hours',
  );
  expect(await outcome((await again(lead)).mutate({ entryId, reason }))).toBe('ok');
});

test('an undo needs the power that its effect needs', async () => {
  const { admin, moderator, userId, terms } = await scene();
  await admin.api.users.ban.mutate(terms());
  await moderator.api.users.unban.mutate({ userId });
  await admin.api.users.setRole.mutate({
    userId: moderator.id,
    role: 'moderator',
    profile: 'volunteer',
    reason,
  });
  expect((await latestEntry(moderator)).undo).toMatchObject({ state: 'possible', allowed: false });
  expect(await outcome(undoLatest(moderator))).toBe('PERMISSION_DENIED');
});

test('a shift is undone newest first, leaves what should stand, and can be run again', async () => {
  const { server, admin, moderator, player, userId, terms, now } = await scene();
  const shift = { actorId: moderator.id, from: toIso(server.clock.now()) };
  const spared = await server.player();
  const { caseId } = await reportOn(server, spared);
  await moderator.api.cases.decide.mutate({ ...terms(), caseId, decision: 'ban' });
  const except = [(await latestEntry(moderator)).id];
  await moderator.api.users.kick.mutate(terms());
  const kick = await latestEntry(moderator);
  await moderator.api.cases.decide.mutate({
    ...terms(),
    ...(await reportOn(server, player)),
    decision: 'ban',
  });
  await moderator.api.bans.amend.mutate({ banId: (await now()).ban.id, durationSeconds: 60 });

  const preview = await admin.api.audit.previewUndo.query(shift);
  expect(preview.items.map(({ undo }) => undo.state)).toEqual([
    'possible',
    'possible',
    'possible',
    'impossible',
    'possible',
    'possible',
  ]);
  expect(
    await admin.api.audit.undoMany.mutate({ ...shift, except, reason, limit: 1 }),
  ).toMatchObject({ undone: 1 });
  const restarted = await server.restart();
  const { audit, users } = restarted.api(admin);
  const { undone, skipped } = await audit.undoMany.mutate({ ...shift, except, reason });
  expect(undone).toBe(2);
  expect(skipped).toEqual([
    { entryId: preview.items[0].id, why: 'It has been undone already.' },
    { entryId: kick.id, why: kick.undo.why },
  ]);
  expect((await users.get.query({ userId })).ban).toBeNull();
  expect((await users.get.query({ userId: spared.id })).ban).not.toBeNull();
});

test('nobody learns of a case about staff from its undo or its escalation', async () => {
  const { server, admin, moderator } = await scene();
  const [lead, accused] = [await withProfile(server, admin, 'lead'), await server.admin()];
  for (const target of [accused, moderator]) {
    const { caseId } = await reportOn(server, target);
    await admin.api.cases.escalate.mutate({ caseId, note: 'Grave' });
    await admin.api.cases.decide.mutate({ caseId, decision: 'dismiss' });
    const { entryId } = await undoLatest(admin);
    const viewer = target === accused ? accused : lead;
    expect((await viewer.api.audit.list.query({ targetId: target.id })).items).toEqual([]);
    expect(await outcome(viewer.api.audit.undo.mutate({ entryId, reason }))).toBe('NOT_FOUND');
  }
});

test('erasure takes the words of undos and escalations, and ends undoing', async () => {
  const { server, admin, moderator, player, userId, terms } = await scene();
  await moderator.api.cases.escalate.mutate({
    ...(await reportOn(server, player)),
    note: 'Telltale',
  });
  await moderator.api.users.ban.mutate(terms());
  await admin.api.users.rename.mutate({ userId, reason, username: 'Telltale2' });
  await undoLatest(admin);
  await admin.api.users.erase.mutate({ userId, reason });
  expect(await tablesHolding(server, 'Telltale')).toEqual([]);
  expect((await latestEntry(moderator)).undo).toMatchObject({
    state: 'impossible',
    why: expect.stringContaining('erased'),
  });
});

test("the right to undo neither changes others' sanctions nor reads the log by itself", async () => {
  const { server, admin, moderator, terms } = await scene();
  const permissions = ['audit.undo', 'users.ban', 'users.sanction'];
  const { id } = await admin.api.profiles.save.mutate({ name: 'Narrow', permissions });
  const member = await withProfile(server, admin, id);
  for (const action of ['mute', 'ban']) {
    await moderator.api.users[action].mutate(terms());
    expect(await outcome(undoLatest(moderator, member))).toBe('PERMISSION_DENIED');
  }
  const shift = { actorId: admin.id, from: toIso(0) };
  expect(await outcome(member.api.audit.previewUndo.query(shift))).toBe('PERMISSION_DENIED');
});

test('a call that began before a profile was given does not finish with the old powers', async () => {
  const { server, admin, moderator, terms } = await scene();
  const before = { type: 'user', id: moderator.id, name: 'm', role: 'moderator', address: null };
  await admin.api.users.setRole.mutate({
    userId: moderator.id,
    role: 'moderator',
    profile: 'volunteer',
    reason,
  });
  await expect(banUser.run(server.services, before, terms())).rejects.toThrow(
    'profile has changed',
  );
});

test('an appeal is not reopened against a ban that has been lifted since', async () => {
  const { server, admin, moderator, player, userId } = await scene();
  const appealToken = await banForAppeal(admin, player);
  const { id: appealId } = await server.api().appeals.create.mutate({ appealToken, text: 'Sorry' });
  await moderator.api.appeals.decide.mutate({ appealId, decision: 'uphold', answer: 'No' });
  await admin.api.users.unban.mutate({ userId });
  expect((await latestEntry(moderator)).undo.state).toBe('superseded');
});
