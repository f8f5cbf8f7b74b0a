import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../../../shared/time.ts';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { banForAppeal } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';

async function scene(durationSeconds: number | null = null) {
  const server = await startServer();
  const [admin, moderator, player] = [
    await server.admin(),
    await server.moderator(),
    await server.player(),
  ];
  const appealToken = await banForAppeal(moderator, player, durationSeconds);
  const { appeals, auth } = server.api({ address: player.address });
  return {
    server,
    admin,
    moderator,
    player,
    appealToken,
    view: () => appeals.view.mutate({ appealToken }),
    appeal: () => appeals.create.mutate({ appealToken, text: 'My cat in Tihany did it' }),
    signIn: () => outcome(auth.login.mutate({ username: player.username, password: PASSWORD })),
  };
}

test('the token comes with every USER_BANNED, is good for nothing else, and is stored nowhere', async () => {
  const { server, moderator, player, appealToken, view } = await scene();
  expect((await server.socket(player).closed).error?.details.appealToken).toBe(appealToken);
  expect(await view()).toMatchObject({
    ban: { reason: 'Cheating', expiresAt: null, active: true },
    appeal: null,
  });
  expect(JSON.stringify(await view())).not.toMatch(new RegExp(`stream|${moderator.id}`));
  expect(await outcome(server.api({ token: appealToken }).auth.me.query())).toBe('AUTH_FAILED');
  expect(await outcome(server.api().appeals.view.mutate({ appealToken: `${appealToken}x` }))).toBe(
    'AUTH_FAILED',
  );
  await server.events();
  expect(await tablesHolding(server, appealToken)).toEqual([]);
  expect(
    JSON.stringify([
      server.logs,
      await moderator.api.security.explain.query({ userId: player.id }),
    ]),
  ).not.toContain(appealToken);
});

test('a player appeals once, even from a banned address, and staff are told when the ban was their own', async () => {
  const { admin, moderator, player, appeal, view, signIn } = await scene();
  await admin.api.addresses.ban.mutate({
    range: player.address,
    reason: 'Same',
    durationSeconds: null,
  });
  expect(await signIn()).toBe('CONNECTION_REJECTED');
  expect((await Promise.all([outcome(appeal()), outcome(appeal())])).sort()).toEqual([
    'CONFLICT',
    'ok',
  ]);
  const [{ id: appealId, ownBan }] = (await moderator.api.appeals.list.query({ status: 'open' }))
    .items;
  expect([ownBan, (await admin.api.appeals.list.query()).items[0].ownBan]).toEqual([true, false]);

  await admin.api.appeals.decide.mutate({
    appealId,
    decision: 'uphold',
    answer: 'No cat plays like that',
  });

  expect(await view()).toMatchObject({
    ban: { active: true },
    appeal: { status: 'upheld', answer: 'No cat plays like that' },
  });
  expect(
    await outcome(admin.api.appeals.decide.mutate({ appealId, decision: 'lift', answer: 'Well' })),
  ).toBe('CONFLICT');
});

test('lifting lets the player back, and the answer can be read for 30 days', async () => {
  const { server, admin, appeal, view, signIn } = await scene();
  await admin.api.appeals.decide.mutate({
    appealId: (await appeal()).id,
    decision: 'lift',
    answer: 'Welcome back',
  });
  expect(await signIn()).toBe('ok');
  await server.clock.advance(30 * DAY - 1);
  expect(await view()).toMatchObject({ ban: { active: false }, appeal: { status: 'lifted' } });
  await server.clock.advance(1);
  expect(await outcome(view())).toBe('AUTH_FAILED');
});

test('shortening must shorten', async () => {
  const { server, admin, appeal, signIn } = await scene(7200);
  const { id: appealId } = await appeal();
  const shorten = (durationSeconds) =>
    outcome(
      admin.api.appeals.decide.mutate({
        appealId,
        decision: 'shorten',
        answer: 'An hour',
        durationSeconds,
      }),
    );
  expect([await shorten(undefined), await shorten(7200), await shorten(3600)]).toEqual([
    'INVALID_INPUT',
    'INVALID_INPUT',
    'ok',
  ]);
  expect(await signIn()).toBe('USER_BANNED');
  await server.clock.advance(HOUR);
  expect(await signIn()).toBe('ok');
});

test("erasure removes the appeal and the ban's note, and ends the token", async () => {
  const { server, admin, player, appeal, view } = await scene();
  await appeal();
  await admin.api.users.erase.mutate({ userId: player.id, reason: 'Asked' });
  for (const text of ['Tihany', 'Seen on stream'])
    expect(await tablesHolding(server, text)).toEqual([]);
  expect(await outcome(view())).toBe('AUTH_FAILED');
});

test('appeals can be listed from the one that has waited longest', async () => {
  const { server, moderator, player, appeal } = await scene();
  await appeal();
  await server.clock.advance(HOUR);
  const later = await server.player();
  const appealToken = await banForAppeal(moderator, later, null);
  await server.api().appeals.create.mutate({ appealToken, text: 'Me too' });

  const { list } = moderator.api.appeals;
  const first = await list.query({ sortOrder: 'asc', limit: 1 });
  const second = await list.query({ sortOrder: 'asc', limit: 1, cursor: first.nextCursor });
  expect([...first.items, ...second.items].map((a) => a.player.id)).toEqual([player.id, later.id]);
  expect((await list.query()).items[0].player.id).toBe(later.id);
});
