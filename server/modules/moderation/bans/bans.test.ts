import { expect, test, vi } from 'vitest';
import { DAY, HOUR, SECOND } from '../../../../shared/time.ts';
import { outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player('Mallory')];
  const ban = (durationSeconds: number | null, reason = 'Cheating') =>
    admin.api.users.ban.mutate({ userId: player.id, reason, durationSeconds });
  const signIn = (on = server, password = PASSWORD) =>
    on.api().auth.login.mutate({ username: 'Mallory', password });
  return { server, admin, player, ban, signIn };
}

test('a ban closes every socket, and refuses the token and the password with the reason', async () => {
  const { server, admin, player, ban, signIn } = await scene();
  const sockets = [await player.connect(), await player.connect()];
  const bystander = await (await server.player()).connect();

  const user = await ban(3600);

  expect(user).toMatchObject({
    status: 'banned',
    ban: { reason: 'Cheating', expiresAt: '2031-03-04T13:00:00.000Z' },
  });
  const told = { code: 'USER_BANNED', details: user.ban, retryAfter: 3600 };
  for (const socket of [...sockets, server.socket(player)]) {
    expect(await socket.closed).toMatchObject({ code: 1008, reason: 'USER_BANNED', error: told });
  }
  expect(await refusal(player.api.auth.me.query())).toMatchObject({ ...told, status: 403 });
  expect(await refusal(signIn())).toMatchObject(told);
  expect(JSON.stringify(await refusal(signIn()))).not.toContain(admin.id);
  expect(await outcome(signIn(server, 'a wrong guess'))).toBe('AUTH_FAILED');
  await bystander.settle();
  expect((await admin.api.audit.list.query()).items).toMatchObject([
    {
      action: 'user.ban',
      actor: { id: admin.id },
      targetName: 'Mallory',
      reason: 'Cheating',
      address: admin.address,
    },
  ]);
  expect(await server.events('user_banned')).toMatchObject([{ userId: player.id }]);
});

test('a ban that lands between the token check and the welcome still closes the socket', async () => {
  const { server, admin, player, ban } = await scene();
  const { authenticator } = server.services;
  const authenticate = authenticator.authenticate.bind(authenticator);
  vi.spyOn(authenticator, 'authenticate').mockImplementationOnce(async (claims) => {
    const seenBeforeTheBan = await authenticate(claims);
    await ban(null);
    return seenBeforeTheBan;
  });

  const socket = server.socket(player);

  expect(await socket.closed).toMatchObject({ reason: 'USER_BANNED' });
  expect(socket.frames.map(({ type }) => type)).toEqual(['error']);
  expect((await admin.api.gateway.stats.query()).connections).toBe(0);
});

test('when a ban expires, lists, filters, counts and the gateway agree at once', async () => {
  const { server, admin, player, ban, signIn } = await scene();
  await ban(60);
  const counts = async () => [
    (await admin.api.bans.list.query({ active: true })).total,
    (await admin.api.bans.list.query({ active: false })).total,
    (await admin.api.users.search.query({ status: 'banned' })).total,
    (await admin.api.users.search.query({ status: 'active', role: 'player' })).total,
  ];
  await server.clock.advance(60 * SECOND - 1);
  expect(await counts()).toEqual([1, 0, 1, 0]);

  await server.clock.advance(1);

  expect(await counts()).toEqual([0, 1, 0, 1]);
  expect(await admin.api.users.get.query({ userId: player.id })).toMatchObject({
    status: 'active',
    ban: null,
  });
  expect(await server.socket(player).closed).toMatchObject({
    code: 4502,
    reason: 'SESSION_REVOKED',
  });
  await server.connect(await signIn());
});

test('a permanent ban outlasts the expiry of an earlier one', async () => {
  const { server, admin, player, ban, signIn } = await scene();
  await ban(3600);
  expect(await refusal(ban(null))).toMatchObject({ code: 'ALREADY_BANNED', status: 409 });
  await admin.api.users.unban.mutate({ userId: player.id });
  await ban(null);
  await server.clock.advance(2 * HOUR);
  expect(await refusal(signIn())).toMatchObject({
    code: 'USER_BANNED',
    details: { expiresAt: null },
  });
});

test.each([30, 3650])('a ban of %i days holds to its end, across a restart', async (days) => {
  const { server, player, ban, signIn } = await scene();
  await ban(days * 86_400);
  const restarted = await server.restart();
  await restarted.clock.advance(days * DAY - SECOND);
  expect(await restarted.socket(player).closed).toMatchObject({ reason: 'USER_BANNED' });
  expect(await outcome(signIn(restarted))).toBe('USER_BANNED');
  await restarted.clock.advance(SECOND);
  expect(await outcome(signIn(restarted))).toBe('ok');
});

test.each(['禁', '𠮷'])(
  'a reason of 255 × %s arrives whole, with the right close code',
  async (character) => {
    const { player, ban } = await scene();
    const socket = await player.connect();
    expect(await outcome(ban(null, character.repeat(256)))).toBe('INVALID_INPUT');
    await ban(null, character.repeat(255));
    expect(await socket.closed).toMatchObject({
      code: 1008,
      error: { details: { reason: character.repeat(255) } },
    });
  },
);

test('amending and lifting are kept as the history of the ban', async () => {
  const { server, admin, player, ban, signIn } = await scene();
  const banId = (await ban(null)).ban?.id ?? '';
  await server.clock.advance(HOUR);
  await admin.api.bans.amend.mutate({ banId, reason: 'First offence', durationSeconds: 60 });
  expect((await refusal(signIn())).details).toMatchObject({
    reason: 'First offence',
    expiresAt: '2031-03-04T13:01:00.000Z',
  });

  await admin.api.users.unban.mutate({ userId: player.id, reason: 'Mistake' });

  expect((await admin.api.bans.list.query({ userId: player.id })).items).toMatchObject([
    {
      active: false,
      history: [
        { step: 'imposed', reason: 'Cheating', expiresAt: null, by: { name: admin.username } },
        { step: 'amended', reason: 'First offence' },
        { step: 'lifted', reason: 'Mistake' },
      ],
    },
  ]);
  expect(await outcome(admin.api.users.unban.mutate({ userId: player.id }))).toBe('NOT_BANNED');
  expect(
    await outcome(admin.api.bans.amend.mutate({ banId, reason: 'Late', durationSeconds: 1 })),
  ).toBe('NOT_BANNED');
  expect(await outcome(player.api.auth.me.query())).toBe('SESSION_REVOKED');
});

test('of ten bans at once, one is made', async () => {
  const { ban } = await scene();
  const outcomes = await Promise.all(Array.from({ length: 10 }, () => outcome(ban(null))));
  expect(outcomes.toSorted()).toEqual([...Array(9).fill('ALREADY_BANNED'), 'ok']);
});

test.each([undefined, 0, -5, 1.5, '60', 101 * 366 * 86_400])(
  'a duration of %s is refused by name',
  async (duration) => {
    const { ban } = await scene();
    expect(await refusal(ban(duration as number))).toMatchObject({
      code: 'INVALID_INPUT',
      status: 400,
      message: expect.stringMatching(/^durationSeconds: /),
    });
  },
);

test('a token that one ban ended learns nothing of the next', async () => {
  const { admin, player, ban } = await scene();
  await ban(null);
  await admin.api.users.unban.mutate({ userId: player.id });
  await ban(null);
  expect(await outcome(player.api.auth.me.query())).toBe('SESSION_REVOKED');
});
