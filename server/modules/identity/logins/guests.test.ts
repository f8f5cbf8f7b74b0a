import { expect, test } from 'vitest';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';

const deviceSecret = 'a secret that the device made up';

async function scene() {
  const server = await startServer();
  const guest = (more = {}) => server.api().auth.guest.mutate({ deviceSecret, ...more });
  return { server, admin: await server.admin('root'), guest };
}

test('a device secret always gives the same account, which can become a full one', async () => {
  const { server, admin, guest } = await scene();
  const [{ user, token }, twin] = await Promise.all([guest(), guest()]);
  expect([user.guest, twin.user.id]).toEqual([true, user.id]);
  expect(await tablesHolding(server, deviceSecret)).toEqual([]);
  await admin.api.users.mute.mutate({ userId: user.id, reason: 'Spam', durationSeconds: 60 });
  const { upgrade } = server.api({ token }).auth;
  expect(await outcome(upgrade.mutate({ username: 'ROOT', password: PASSWORD }))).toBe(
    'NAME_TAKEN',
  );

  await upgrade.mutate({ username: 'Ann', password: PASSWORD, email: 'ann@example.com' });

  const signedIn = await server
    .api()
    .auth.login.mutate({ username: 'ann@example.com', password: PASSWORD });
  expect(signedIn.user).toMatchObject({ id: user.id, username: 'Ann', guest: false, muted: true });
  expect([
    await outcome(guest()),
    await outcome(upgrade.mutate({ password: 'another password' })),
  ]).toEqual(['AUTH_FAILED', 'CONFLICT']);
});

test('the registration mode and the limits apply to new guests only', async () => {
  const { admin, guest } = await scene();
  await guest();
  const other = (n: number, more = {}) =>
    outcome(guest({ deviceSecret: deviceSecret + n, ...more }));
  await admin.api.settings.update.mutate({
    registration: 'invite',
    limits: { signUpsPerAddress: 2 },
  });
  const { code: inviteCode } = await admin.api.invites.create.mutate({ maxUses: 5 });
  expect([await other(1), await other(1, { inviteCode }), await other(2, { inviteCode })]).toEqual([
    'INVITE_REQUIRED',
    'ok',
    'RATE_LIMIT_EXCEEDED',
  ]);
  await admin.api.settings.update.mutate({ registration: 'closed' });
  expect([await other(2), await outcome(guest())]).toEqual(['PERMISSION_DENIED', 'ok']);
  expect(await outcome(guest({ deviceSecret: 'short' }))).toBe('INVALID_INPUT');
});

test("a guest's ban holds, also after erasure", async () => {
  const { admin, guest } = await scene();
  const act = { userId: (await guest()).user.id, reason: 'Cheating' };
  await admin.api.users.ban.mutate({ ...act, durationSeconds: null });
  expect(await outcome(guest())).toBe('USER_BANNED');
  await admin.api.users.erase.mutate(act);
  expect(await outcome(guest())).toBe('USER_BANNED');
});

test('an upgrade does not undo a forced rename', async () => {
  const { server, admin, guest } = await scene();
  const { user, token } = await guest({ username: 'Rude' });
  await admin.api.users.rename.mutate({ userId: user.id, reason: 'Rude name' });
  const upgrade = (username?: string) =>
    outcome(server.api({ token }).auth.upgrade.mutate({ username, password: PASSWORD }));
  expect([await upgrade('Rude_1'), await upgrade()]).toEqual(['INVALID_INPUT', 'ok']);
});

test('an account keeps its latest hundred logins', async () => {
  const { server, guest } = await scene();
  const [first, second] = [await guest(), await guest()];
  const socket = await server.connect(first);
  for (let n = 0; n < 99; n += 1) {
    if (n % 25 === 0) await server.clock.advance(60_000);
    await guest();
  }
  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
  expect(await outcome(server.api(second).auth.me.query())).toBe('ok');
});
