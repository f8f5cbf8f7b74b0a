import { expect, test } from 'vitest';
import { MINUTE } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { times } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';
import { codeFrom, enrol } from '../../../testing/totp.ts';

async function scene() {
  const server = await startServer();
  const [admin, moderator] = [await server.admin(), await server.moderator()];
  const signIn = (totp?: string, password = PASSWORD) =>
    server
      .api({ address: freshAddress() })
      .auth.login.mutate({ username: moderator.username, password, totp });
  return { server, admin, moderator, signIn };
}

test('a code is needed after the password, and no code is accepted twice', async () => {
  const { server, moderator, signIn } = await scene();
  const { uri, recoveryCodes } = await enrol(server, moderator);
  expect([await outcome(signIn()), await outcome(signIn(undefined, 'wrong'))]).toEqual([
    'MFA_REQUIRED',
    'AUTH_FAILED',
  ]);

  for (const code of [codeFrom(uri, server), recoveryCodes[0].toLowerCase()]) {
    expect((await Promise.all(times(2, code).map((same) => outcome(signIn(same))))).sort()).toEqual(
      ['AUTH_FAILED', 'ok'],
    );
  }

  expect(await server.events('mfa_failed')).toMatchObject(
    times(2, { userId: moderator.id, blocked: true }),
  );
  expect((await moderator.api.auth.totpStatus.query()).recoveryCodesLeft).toBe(9);
  for (const secret of [
    new URL(uri).searchParams.get('secret'),
    recoveryCodes[1].replaceAll('-', ''),
  ])
    expect(await tablesHolding(server, secret)).toEqual([]);
});

test('old codes fail, and guessing codes locks the account', async () => {
  const { server, moderator, signIn } = await scene();
  const { uri } = await enrol(server, moderator);
  const old = codeFrom(uri, server);
  await server.clock.advance(2 * MINUTE);
  for (let n = 0; n < 5; n += 1) expect(await outcome(signIn(old))).toBe('AUTH_FAILED');
  expect(await outcome(signIn(codeFrom(uri, server)))).toBe('ACCOUNT_LOCKED');
});

test('when it is required, staff have no powers until they enrol, on open tabs too', async () => {
  const { server, admin, moderator, signIn } = await scene();
  const older = server.api(await signIn());
  const tab = await server.connect({
    path: '/ws?console=1',
    headers: await server.consoleHeaders(moderator.username),
  });

  await admin.api.settings.update.mutate({ requireStaffTotp: true });

  expect((await tab.closed).reason).toBe('SESSION_REVOKED');
  expect(await outcome(moderator.api.users.search.query())).toBe('MFA_REQUIRED');
  expect((await moderator.api.auth.status.query()).login).toMatchObject({
    role: 'player',
    needsTotp: true,
  });
  expect(await outcome(moderator.api.auth.beginTotp.mutate({ password: 'wrong' }))).toBe(
    'AUTH_FAILED',
  );
  const { uri, recoveryCodes } = await enrol(server, moderator);
  expect(await outcome(moderator.api.users.search.query())).toBe('ok');
  expect(await outcome(older.users.search.query())).toBe('MFA_REQUIRED');
  expect(await outcome(older.auth.beginTotp.mutate({ password: PASSWORD }))).toBe('CONFLICT');
  expect(await outcome(server.api(await signIn(codeFrom(uri, server))).users.search.query())).toBe(
    'ok',
  );

  await moderator.api.auth.disableTotp.mutate({ password: PASSWORD, code: recoveryCodes[0] });
  expect(await outcome(moderator.api.users.search.query())).toBe('MFA_REQUIRED');
});

test.each(['an admin', 'the shell'])(
  '%s lets in someone who has lost their authenticator',
  async (who) => {
    const { server, admin, moderator, signIn } = await scene();
    await enrol(server, moderator);
    if (who === 'an admin') {
      await admin.api.users.resetTotp.mutate({ userId: moderator.id, reason: 'Lost phone' });
    } else {
      for (let n = 0; n < 5; n += 1) await outcome(signIn('000000'));
      await server.services.admins.reset({ username: moderator.username, password: PASSWORD });
    }
    expect([await outcome(moderator.api.auth.me.query()), await outcome(signIn())]).toEqual([
      'SESSION_REVOKED',
      'ok',
    ]);
  },
);
