import { expect, test } from 'vitest';
import { HOUR, MINUTE, toIso } from '../../../../shared/time.ts';
import { headersOf, outcome, refusal } from '../../../testing/client.ts';
import { banForAppeal, reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';
import { reason, undoLatest, withProfile } from '../../../testing/undo.ts';

const A_DAY = 86_400;

async function scene() {
  const server = await startServer();
  const admin = await server.admin();
  const volunteer = await withProfile(server, admin, 'volunteer');
  const player = await server.player();
  const terms = (durationSeconds) => ({ userId: player.id, reason, durationSeconds });
  return { server, admin, volunteer, player, terms };
}

test('a volunteer keeps to a day, to their own sanctions, and to one player at a time', async () => {
  const { server, admin, volunteer, player, terms } = await scene();
  const { users, bans, cases } = volunteer.api;
  const denied = async (call) => expect(await outcome(call)).toBe('PERMISSION_DENIED');
  const { caseId } = await reportOn(server, player);
  for (const seconds of [A_DAY + 1, null]) {
    await denied(users.ban.mutate(terms(seconds)));
    await denied(users.mute.mutate(terms(seconds)));
    await denied(cases.decide.mutate({ ...terms(seconds), caseId, decision: 'ban' }));
  }
  await denied(bans.banMany.mutate({ ...terms(60), userIds: [player.id] }));
  await denied(users.rename.mutate(terms(60)));

  await admin.api.users.mute.mutate(terms(60));
  await denied(users.mute.mutate(terms(120)));
  await denied(users.unmute.mutate(terms(60)));

  const { ban } = await users.ban.mutate(terms(A_DAY));
  await server.clock.advance(MINUTE);
  await denied(bans.amend.mutate({ banId: ban.id, durationSeconds: A_DAY }));
  await bans.amend.mutate({ banId: ban.id, durationSeconds: 3600 });
  await admin.api.bans.amend.mutate({ banId: ban.id, durationSeconds: null });
  await denied(users.unban.mutate(terms(60)));
  await undoLatest(admin);
  await users.unban.mutate(terms(60));
});

test('a volunteer answers no appeal against their own ban', async () => {
  const { server, admin, volunteer, player } = await scene();
  const answer = async (by, target) => {
    const appealToken = await banForAppeal(by, target, 3600);
    const { id: appealId } = await server
      .api()
      .appeals.create.mutate({ appealToken, text: 'Sorry' });
    return outcome(
      volunteer.api.appeals.decide.mutate({ appealId, decision: 'uphold', answer: 'No' }),
    );
  };
  expect(await answer(volunteer, player)).toBe('PERMISSION_DENIED');
  expect(await answer(admin, await server.player())).toBe('ok');
});

test('the allowance holds for calls at once, and an undo gives none back', async () => {
  const { server, volunteer, terms } = await scene();
  const warn = () => volunteer.api.users.warn.mutate(terms(60));
  const outcomes = await Promise.all(Array.from({ length: 22 }, () => outcome(warn())));
  expect(outcomes.filter((code) => code !== 'ok')).toEqual([
    'RATE_LIMIT_EXCEEDED',
    'RATE_LIMIT_EXCEEDED',
  ]);
  await undoLatest(volunteer);
  expect(await refusal(warn())).toMatchObject({ retryAfter: 3600 });
  await server.clock.advance(HOUR);
  await warn();
});

test('an escalated case waits for someone who may decide it', async () => {
  const { server, admin, volunteer, player } = await scene();
  const { caseId } = await reportOn(server, player);
  await volunteer.api.cases.claim.mutate({ caseId });
  await volunteer.api.cases.escalate.mutate({ caseId, note: 'Needs a month' });
  expect(await volunteer.api.cases.claimNext.mutate()).toBeNull();
  expect(await outcome(volunteer.api.cases.decide.mutate({ caseId, decision: 'dismiss' }))).toBe(
    'PERMISSION_DENIED',
  );
  expect((await admin.api.cases.claimNext.mutate()).escalation).toMatchObject({
    by: { id: volunteer.id },
    note: 'Needs a month',
  });
});

test('a lead reads the audit log masked, and reaches no roles, keys or settings', async () => {
  const { server, admin, player } = await scene();
  const { api } = await withProfile(server, admin, 'lead');
  await admin.api.addresses.ban.mutate({ range: '203.0.113.77', reason, durationSeconds: null });
  const log = await api.audit.list.query();
  expect(log.items[0]).toMatchObject({ action: 'address.ban', undo: { allowed: false } });
  for (const address of ['203.0.113.77', admin.address])
    expect(JSON.stringify(log)).not.toContain(address);
  for (const call of [
    () => api.settings.get.query(),
    () => api.apiKeys.list.query(),
    () => api.users.setRole.mutate({ userId: player.id, role: 'moderator', reason }),
    () => api.profiles.save.mutate({ name: 'Mine', permissions: [] }),
  ])
    expect(await outcome(call())).toBe('PERMISSION_DENIED');
});

test("an admin's own profile holds at once, grants only what profiles may, and stays while in use", async () => {
  const { server, admin, player, terms } = await scene();
  const { profiles, users } = admin.api;
  const save = (fields) =>
    profiles.save.mutate({ name: 'Greeter', permissions: ['users.kick'], ...fields });
  expect(await outcome(save({ permissions: ['personalData.view'] }))).toBe('INVALID_INPUT');
  expect(await outcome(save({ profileId: 'lead' }))).toBe('CONFLICT');
  expect(await outcome(save({ name: 'LEAD' }))).toBe('CONFLICT');
  const { id: profileId } = await save();
  expect(
    await outcome(
      users.setRole.mutate({ userId: player.id, role: 'admin', profile: profileId, reason }),
    ),
  ).toBe('INVALID_INPUT');
  const member = await withProfile(server, admin, profileId);
  await member.api.users.kick.mutate(terms(60));
  await save({ profileId, permissions: [] });
  expect((await refusal(member.api.users.kick.mutate(terms(60)))).message).toContain('Greeter');
  expect(await outcome(profiles.delete.mutate({ profileId }))).toBe('CONFLICT');
  expect(await users.setRole.mutate({ userId: member.id, role: 'player', reason })).toMatchObject({
    profile: null,
  });
  await profiles.delete.mutate({ profileId });
});

test('a burst of sanctions raises one critical event, which names the shift', async () => {
  const { server, admin, terms } = await scene();
  const warn = async (times) => {
    for (let n = 0; n < times; n++) await admin.api.users.warn.mutate(terms(60));
    return server.events('sanction_burst');
  };
  expect(await warn(29)).toEqual([]);
  expect(await warn(3)).toMatchObject([
    {
      userId: admin.id,
      count: 1,
      details: { actorId: admin.id, url: expect.stringContaining('/shift?') },
    },
  ]);
});

test('the team page counts what each member did, and what came of it', async () => {
  const { server, admin, volunteer, player, terms } = await scene();
  const from = toIso(server.clock.now());
  const { caseId } = await reportOn(server, player);
  await reportOn(server, await server.player());
  await server.clock.advance(3 * MINUTE);
  await volunteer.api.cases.claim.mutate({ caseId });
  await server.clock.advance(MINUTE);
  await volunteer.api.cases.decide.mutate({ ...terms(60), caseId, decision: 'mute' });
  await volunteer.api.users.warn.mutate(terms(60));
  await undoLatest(volunteer);
  const appealToken = await banForAppeal(volunteer, player, 3600);
  const { id: appealId } = await server.api().appeals.create.mutate({ appealToken, text: 'Sorry' });
  await admin.api.appeals.decide.mutate({ appealId, decision: 'lift', answer: 'Yes' });
  await banForAppeal(admin, await server.player());

  const { members, desk, days } = await admin.api.team.overview.query({ from });
  expect(members).toMatchObject([
    {
      actor: { id: volunteer.id },
      cases: 1,
      sanctions: 3,
      medianDecideSeconds: 60,
      undoneShare: 0.333,
      overturnedShare: 1,
    },
    {
      actor: { id: admin.id },
      cases: 0,
      sanctions: 1,
      medianDecideSeconds: null,
      overturnedShare: 0,
    },
  ]);
  expect(desk).toEqual({
    openCases: 1,
    openAppeals: 0,
    oldestOpenedAt: from,
    medianWaitSeconds: 240,
  });
  expect(days).toEqual([
    { at: from, decided: 1, sanctions: 4, backlog: 1, medianWaitSeconds: 240 },
  ]);
  expect((await admin.api.bans.list.query({ createdBy: volunteer.id })).items).toMatchObject([
    { userId: player.id },
  ]);
  const { url } = await admin.api.exports.create.mutate({
    dataset: 'team',
    format: 'csv',
    filters: { from },
  });
  expect(await (await fetch(server.url + url, { headers: headersOf(admin) })).text()).toContain(
    volunteer.username,
  );
});
