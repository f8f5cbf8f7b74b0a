import { expect, test } from 'vitest';
import { HOUR } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';

test("a player's download has their data, and no staff note, report about them or secret", async () => {
  const server = await startServer();
  const [moderator, player, reporter] = [
    await server.moderator('Warden'),
    await server.player('Ann', 'ann@example.com'),
    await server.player('Teller'),
  ];
  const act = { userId: player.id, reason: 'Be kind', note: 'Private remark' };
  await moderator.api.users.warn.mutate(act);
  await moderator.api.users.addNote.mutate(act);
  await reportOn(server, player, reporter);
  await player.api.reports.create.mutate({
    userId: reporter.id,
    category: 'other',
    text: 'My own words',
  });
  await player.api.auth.login.mutate({ username: 'Ann', password: PASSWORD });
  await player.api.games.create.mutate({ game: 'golf' });

  const data = await player.api.auth.exportData.mutate();

  expect(data).toMatchObject({
    user: { email: 'ann@example.com' },
    records: {
      sanctions: [{ kind: 'warn', reason: 'Be kind', createdAt: '2031-03-04T12:00:00.000Z' }],
      reportsMade: [{ text: 'My own words' }],
      signIns: [{ address: player.address }],
      games: [{ game: 'golf' }],
    },
  });
  expect(JSON.stringify(data)).not.toMatch(
    new RegExp(`Private remark|Again and again|Teller|Warden|argon2|seed|${moderator.id}`),
  );
});

test('a player erases their own account with their password; a banned one, or the last admin, cannot', async () => {
  const server = await startServer();
  const [admin, player, banned] = [
    await server.admin(),
    await server.player('Zoltán'),
    await server.player(),
  ];
  await admin.api.users.ban.mutate({
    userId: banned.id,
    reason: 'Cheating',
    durationSeconds: null,
  });
  const erase = ({ api }, password?: string) => outcome(api.auth.eraseAccount.mutate({ password }));
  const socket = await player.connect();
  expect([
    await erase(player),
    await erase(player, 'wrong'),
    await erase(banned, PASSWORD),
    await erase(admin, PASSWORD),
  ]).toEqual(['INVALID_INPUT', 'AUTH_FAILED', 'USER_BANNED', 'LAST_ADMIN']);

  expect(await erase(player, PASSWORD)).toBe('ok');

  expect((await socket.closed).reason).toBe('SESSION_REVOKED');
  for (const text of ['Zoltán', player.address])
    expect(await tablesHolding(server, text)).toEqual([]);
  expect((await admin.api.audit.list.query({ action: 'user.erase' })).items).toMatchObject([
    { targetId: player.id, actor: { type: 'system' } },
  ]);
  expect(
    await erase({
      api: server.api(await server.api().auth.guest.mutate({ deviceSecret: 'x'.repeat(32) })),
    }),
  ).toBe('ok');
});

test('erasing a reported account does not dodge the ban that follows', async () => {
  const server = await startServer();
  const [moderator, player] = [
    await server.moderator(),
    await server.player('Ann', 'ann@example.com'),
  ];
  const { id: reportId } = await (await server.player()).api.reports.create.mutate({
    userId: player.id,
    category: 'Lives in Tihany',
  });
  const { caseId } = await moderator.api.reports.get.query({ reportId });
  await player.api.auth.eraseAccount.mutate({ password: PASSWORD });
  await server.clock.advance(2 * HOUR);

  await moderator.api.cases.decide.mutate({
    caseId,
    decision: 'ban',
    reason: 'Abuse',
    durationSeconds: null,
    note: 'Of Tihany',
  });

  expect(
    await outcome(
      server
        .api()
        .auth.register.mutate({ username: 'fresh', password: PASSWORD, email: 'ann@example.com' }),
    ),
  ).toBe('USER_BANNED');
  expect(await tablesHolding(server, 'Tihany')).toEqual([]);
});

test('a stolen token gets ten guesses at the password', async () => {
  const server = await startServer();
  const player = await server.player();
  const guess = (password: string) =>
    outcome(
      server.api({ ...player, address: freshAddress() }).auth.eraseAccount.mutate({ password }),
    );
  for (let n = 0; n < 10; n += 1) expect(await guess('wrong')).toBe('AUTH_FAILED');
  expect(await guess(PASSWORD)).toBe('RATE_LIMIT_EXCEEDED');
  expect(await server.events('login_failed')).toHaveLength(10);
});
