import { expect, test } from 'vitest';
import { MINUTE } from '../../../shared/time.ts';
import { outcome, refusal } from '../../testing/client.ts';
import { banForAppeal, reportOn } from '../../testing/desk.ts';
import { startServer } from '../../testing/server.ts';

const reason = 'Spam';

async function scene() {
  const server = await startServer();
  const [admin, moderator, player] = [
    await server.admin(),
    await server.moderator(),
    await server.player(),
  ];
  const userId = player.id;
  const look = () => moderator.api.users.get.query({ userId });
  return { server, admin, moderator, player, userId, look };
}

test('an action on a ban that has changed is refused with the change, and leaves no entry', async () => {
  const { admin, moderator, userId, look } = await scene();
  await admin.api.users.ban.mutate({ userId, reason: 'Mailed a@b.example', durationSeconds: 3600 });
  const { ban } = await look();
  const amend = (expected) =>
    moderator.api.bans.amend.mutate({ banId: ban.id, durationSeconds: 60, expected });
  await admin.api.bans.amend.mutate({ banId: ban.id, durationSeconds: null });

  const { code, details } = await refusal(amend({ ban }));

  expect([code, details.changed]).toEqual(['CONFLICT', ['ban']]);
  expect(details.current).toEqual({ ban: { ...ban, expiresAt: null } });
  expect((await admin.api.audit.list.query()).total).toBe(2);
  expect(await outcome(amend(details.current))).toBe('ok');
  expect((await admin.api.users.get.query({ userId })).ban.reason).toBe('Mailed a@b.example');
});

test('a newer ban is lifted neither alone, nor in bulk, nor by an appeal that was read before it', async () => {
  const { server, admin, moderator, player, userId, look } = await scene();
  const appealToken = await banForAppeal(admin, player, 3600);
  const { id: appealId } = await server.api().appeals.create.mutate({ appealToken, text: 'No' });
  const expected = { ban: (await look()).ban };
  await admin.api.users.unban.mutate({ userId });
  await admin.api.users.ban.mutate({ userId, reason, durationSeconds: null });

  const { users, bans, appeals } = moderator.api;
  const bulk = await bans.unbanMany.mutate({ userIds: [userId], expected: { [userId]: expected } });
  expect([
    await outcome(users.unban.mutate({ userId, expected })),
    bulk.items[0].error.code,
    await outcome(appeals.decide.mutate({ appealId, decision: 'lift', answer: 'Yes', expected })),
  ]).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT']);
  expect(await server.api().appeals.view.mutate({ appealToken })).toMatchObject({
    ban: { active: false },
    banned: true,
  });
});

test('amending only the reason leaves the end as it is', async () => {
  const { server, moderator, userId } = await scene();
  const { ban } = await moderator.api.users.ban.mutate({ userId, reason, durationSeconds: 3600 });
  await server.clock.advance(MINUTE + 1);
  const { amend } = moderator.api.bans;
  expect(await amend.mutate({ banId: ban.id, reason: 'Adverts' })).toEqual({
    ...ban,
    reason: 'Adverts',
  });
  expect(await outcome(amend.mutate({ banId: ban.id }))).toBe('INVALID_INPUT');
});

test('of two moderators who act at once on the same view, one is refused', async () => {
  const { server, admin, moderator, userId } = await scene();
  const input = { userId, reason, expected: { muted: false } };
  const elsewhere = (await server.peer()).api(admin);
  const outcomes = await Promise.all([
    outcome(elsewhere.users.mute.mutate({ ...input, durationSeconds: null })),
    outcome(moderator.api.users.mute.mutate({ ...input, durationSeconds: 60 })),
  ]);
  expect(outcomes.sort()).toEqual(['CONFLICT', 'ok']);
});

test('a case is not decided past a report that its moderator has not seen', async () => {
  const { server, moderator, player } = await scene();
  const { caseId } = await reportOn(server, player);
  await reportOn(server, player);
  const decide = (reports) =>
    moderator.api.cases.decide.mutate({ caseId, decision: 'dismiss', expected: { reports } });
  expect((await refusal(decide(1))).details.current).toEqual({ reports: 2 });
  expect(await outcome(decide(2))).toBe('ok');
});

test('settings are held to what was expected of them, and to nothing else', async () => {
  const { admin } = await scene();
  const { update } = admin.api.settings;
  await admin.api.security.exempt.mutate({ address: '203.0.113.9', reason });
  const stale = { exemptAddresses: ['198.51.100.1'], expected: { exemptAddresses: [] } };
  expect((await refusal(update.mutate(stale))).details.changed).toEqual(['exemptAddresses']);
  const other = { limits: { roomsPerUser: 9 }, expected: { limits: { roomsPerUser: 50 } } };
  expect(await update.mutate(other)).toMatchObject({ exemptAddresses: ['203.0.113.9'] });
  expect(await outcome(update.mutate(other))).toBe('CONFLICT');
});

test('a webhook, an endpoint, a game, a role and a name can be expected too', async () => {
  const { admin, player, userId } = await scene();
  const { webhooks, endpoints, games, users } = admin.api;
  const hook = { name: 'Hook', url: 'https://example.com/', events: ['user.banned'] };
  const { id: webhookId } = await webhooks.create.mutate(hook);
  const { id: endpointId } = await player.api.endpoints.create.mutate({ name: 'Lamp' });
  await endpoints.disable.mutate({ endpointId, reason });
  const { id: gameId } = await player.api.games.create.mutate({ game: 'golf' });
  for (const [procedure, input, stale, fresh] of [
    [webhooks.update, { webhookId, name: 'New' }, { name: 'Old' }, hook],
    [endpoints.enable, { endpointId }, { disabledReason: 'Idle' }, { disabledReason: reason }],
    [games.end, { gameId }, { status: 'running' }, { status: 'waiting' }],
    [users.rename, { userId }, { username: 'old' }, { username: player.username }],
    [users.setRole, { userId, role: 'moderator' }, { role: 'admin' }, { role: 'player' }],
  ]) {
    const attempt = (expected) => outcome(procedure.mutate({ ...input, reason, expected }));
    expect([await attempt(stale), await attempt(fresh)]).toEqual(['CONFLICT', 'ok']);
  }
});

test('asked to keep the longer mute, a lighter one changes nothing and records both', async () => {
  const { server, admin, moderator, player, userId, look } = await scene();
  const mute = (durationSeconds) =>
    moderator.api.users.mute.mutate({ userId, reason, durationSeconds, keepLonger: true });
  await mute(60);
  const { id, kept } = await mute(null);
  const { caseId } = await reportOn(server, player);
  const lighter = { reason: 'Less', durationSeconds: 3600, keepLonger: true };
  await moderator.api.cases.decide.mutate({ caseId, decision: 'mute', ...lighter });

  expect([kept, await mute(60)]).toEqual([false, { id, kept: true }]);
  expect(await look()).toMatchObject({ muted: true, mutedUntil: null });
  expect((await admin.api.audit.list.query({ action: 'user.mute' })).items[1]).toMatchObject({
    reason: 'Less',
    details: { kept: true, durationSeconds: 3600, old: { reason, expiresAt: null } },
  });
});
