import { expect, test } from 'vitest';
import { DAY } from '../../../../shared/time.ts';
import { outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const { auth } = server.api();
  return {
    server,
    player,
    signIn: (password: string) => auth.login.mutate({ username: player.username, password }),
    force: () => admin.api.users.forceReset.mutate({ userId: player.id, reason: 'Leaked' }),
    reset: (resetToken: string, password: string) =>
      outcome(auth.resetPassword.mutate({ resetToken, password })),
  };
}

test('changing the password ends the other logins and keeps this one', async () => {
  const { server, player, signIn } = await scene();
  const [mine, other] = [await player.connect(), await server.connect(await signIn(PASSWORD))];
  const change = (currentPassword: string) =>
    player.api.auth.changePassword.mutate({ currentPassword, newPassword: 'a new password' });
  expect(await refusal(change('wrong'))).toMatchObject({
    code: 'AUTH_FAILED',
    details: { field: 'currentPassword' },
  });

  await change(PASSWORD);

  expect((await other.closed).reason).toBe('SESSION_REVOKED');
  await mine.settle();
  expect([await outcome(signIn(PASSWORD)), await outcome(signIn('a new password'))]).toEqual([
    'AUTH_FAILED',
    'ok',
  ]);
});

test('a forced reset ends logins and retires the password, and its link works once', async () => {
  const { server, player, signIn, force, reset } = await scene();
  const socket = await player.connect();

  const { resetToken, resetUrl } = await force();

  expect(resetUrl).toBe(`${server.url}/play/reset#${resetToken}`);
  expect((await socket.closed).code).toBe(4502);
  expect(await outcome(player.api.auth.me.query())).toBe('SESSION_REVOKED');
  expect([await outcome(signIn(PASSWORD)), await outcome(signIn('guess'))]).toEqual([
    'PASSWORD_RESET_REQUIRED',
    'AUTH_FAILED',
  ]);
  const { db } = server.services;
  for (const table of Object.values(db.tables)) {
    expect(JSON.stringify(await db.read.select().from(table))).not.toContain(resetToken);
  }

  expect(await reset(resetToken, PASSWORD)).toBe('INVALID_INPUT');
  const raced = await Promise.all([
    reset(resetToken, 'a new password'),
    reset(resetToken, 'a new password'),
  ]);
  expect(raced.sort()).toEqual(['AUTH_FAILED', 'ok']);
  expect((await signIn('a new password')).user.mustResetPassword).toBe(false);
});

test('a reset link ends after 24 hours, or when a newer one is made', async () => {
  const { server, force, reset } = await scene();
  const [first, second] = [await force(), await force()];
  expect(await reset(first.resetToken, 'a new password')).toBe('AUTH_FAILED');
  await server.clock.advance(DAY);
  expect(await reset(second.resetToken, 'a new password')).toBe('AUTH_FAILED');
});
