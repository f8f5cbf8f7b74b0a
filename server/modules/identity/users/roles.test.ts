import { expect, test } from 'vitest';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { type Account, startServer } from '../../../testing/server.ts';

const setRole = (actor: Account, target: Account, role) =>
  outcome(actor.api.users.setRole.mutate({ userId: target.id, role, reason: 'Staffing' }));

test('the only admin cannot step down, and no admin changes their own role', async () => {
  const server = await startServer();
  const admin = await server.admin();
  expect(await setRole(admin, admin, 'player')).toBe('LAST_ADMIN');
  await server.admin();
  expect(await setRole(admin, admin, 'player')).toBe('PERMISSION_DENIED');
});

test('two admins demoting each other at once leave one', async () => {
  const server = await startServer();
  const [ann, bob] = [await server.admin(), await server.admin()];
  const outcomes = await Promise.all([setRole(ann, bob, 'player'), setRole(bob, ann, 'player')]);
  expect(outcomes.filter((code) => code === 'ok')).toHaveLength(1);
  expect(
    (await [ann, bob][outcomes.indexOf('ok')].api.users.search.query({ role: 'admin' })).total,
  ).toBe(1);
});

test('staff powers need a sign-in made after the promotion', async () => {
  const server = await startServer();
  const [admin, user] = [await server.admin(), await server.player()];
  const signIn = async () =>
    server.api(
      await server.api().auth.login.mutate({ username: user.username, password: PASSWORD }),
    );

  await setRole(admin, user, 'moderator');
  const refreshed = server.api(await user.api.auth.refresh.mutate());
  expect(await outcome(refreshed.users.search.query())).toBe('PERMISSION_DENIED');
  const asModerator = await signIn();
  expect(await outcome(asModerator.users.search.query())).toBe('ok');

  await setRole(admin, user, 'player');
  expect(await outcome(asModerator.users.search.query())).toBe('PERMISSION_DENIED');
  await setRole(admin, user, 'moderator');
  expect(await outcome(asModerator.users.search.query())).toBe('PERMISSION_DENIED');
  expect((await admin.api.audit.list.query({ limit: 1 })).items[0].details).toEqual({
    old: { role: 'player' },
    new: { role: 'moderator' },
  });
});

test('a kick closes the sockets with the reason, and the player may come back', async () => {
  const server = await startServer();
  const [moderator, player] = [await server.moderator(), await server.player()];
  const socket = await player.connect();
  await moderator.api.users.kick.mutate({ userId: player.id, reason: 'Cool off' });
  expect(await socket.closed).toMatchObject({
    code: 4504,
    reason: 'KICKED',
    error: { details: { reason: 'Cool off' } },
  });
  await player.connect();
});
