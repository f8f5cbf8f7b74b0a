import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';

test('register, sign in by name or email in any case, and sign out one login', async () => {
  const server = await startServer();
  const { auth } = server.api();
  const first = await auth.register.mutate({
    username: 'Иван',
    password: PASSWORD,
    email: 'Ivan@example.com',
  });
  expect(first.user).toMatchObject({
    username: 'Иван',
    role: 'player',
    status: 'active',
    ban: null,
  });
  const byName = await auth.login.mutate({ username: 'иВАН', password: PASSWORD });
  const byEmail = await auth.login.mutate({ username: 'ivan@EXAMPLE.com', password: PASSWORD });

  await server.api(byName).auth.logout.mutate();

  expect(await refusal(server.api(byName).auth.me.query())).toMatchObject({
    code: 'SESSION_REVOKED',
    status: 401,
  });
  expect((await server.api(byEmail).auth.me.query()).id).toBe(first.user.id);
  const claims = JSON.parse(Buffer.from(first.token.split('.')[1], 'base64url').toString());
  expect(Object.keys(claims).sort()).toEqual(['exp', 'iat', 'sid', 'sub']);
  expect((await server.services.users.byName('иван'))?.user.passwordHash).toMatch(/^\$argon2id\$/);
});

test.each([
  ['Straße', 'STRASSE'],
  ['José', 'Jose\u0301'],
  ['ΟΔΥΣΣΕΥΣ', 'οδυσσευσ'],
  ['abc', 'ａｂｃ'],
])('%s takes the name %s', async (taken, wanted) => {
  const server = await startServer();
  await server.player(taken);
  expect(
    await refusal(server.api().auth.register.mutate({ username: wanted, password: PASSWORD })),
  ).toMatchObject({
    code: 'NAME_TAKEN',
    details: { field: 'username' },
  });
});

test('names of any script are accepted, and bad input is refused by field', async () => {
  const server = await startServer();
  const register = (fields: object) =>
    server.api().auth.register.mutate({ username: 'fine', password: PASSWORD, ...fields });
  for (const username of ['李雷', 'हिन्दी', 'a_b.c-d'])
    expect(await outcome(register({ username }))).toBe('ok');
  const bad = [
    ...['x', 'x'.repeat(33), 'two words', '<b>', 'a\u200db', 'a\u3164', 'a@b.c'].map(
      (username) => ({ username }),
    ),
    { password: 'seven77' },
    { password: 'x'.repeat(257) },
    { email: 'nobody' },
    { deviceId: 'nul\0' },
  ];
  for (const fields of bad) {
    expect(await refusal(register(fields))).toMatchObject({
      code: 'INVALID_INPUT',
      message: expect.stringContaining(Object.keys(fields)[0]),
    });
  }
});

test('of five sign-ups racing for one name, one gets it', async () => {
  const server = await startServer();
  const register = () =>
    outcome(server.api().auth.register.mutate({ username: 'wanted', password: PASSWORD }));
  expect((await Promise.all(Array.from({ length: 5 }, register))).sort()).toEqual([
    ...Array(4).fill('NAME_TAKEN'),
    'ok',
  ]);
});

test('a wrong password and an unknown name look the same, and each attempt is recorded', async () => {
  const server = await startServer();
  const player = await server.player('Ann');
  const { auth } = server.api({ address: '203.0.113.9', headers: { 'user-agent': 'Game/1.2' } });
  const wrong = await refusal(auth.login.mutate({ username: 'Ann', password: 'wrong' }));
  expect(await refusal(auth.login.mutate({ username: 'Nobody', password: 'wrong' }))).toEqual(
    wrong,
  );
  expect(wrong.code).toBe('AUTH_FAILED');
  await auth.login.mutate({ username: 'Ann', password: PASSWORD });

  const { db, signInAttempts } = server.services;
  await signInAttempts.flush();
  const from = { address: '203.0.113.9', userAgent: 'Game/1.2' };
  expect(
    await db.read.select().from(db.tables.signInAttempts).orderBy(db.tables.signInAttempts.seq),
  ).toMatchObject([
    { ...from, userId: player.id, outcome: 'wrong_password' },
    { ...from, userId: null, outcome: 'unknown_user' },
    { ...from, userId: player.id, outcome: 'success' },
  ]);
  expect(await server.events('login_failed')).toHaveLength(2);
});

test('each guess in a batch counts against the address', async () => {
  const server = await startServer();
  await (await server.admin()).api.settings.update.mutate({
    limits: { failedSignInsPerAddress: 4 },
  });
  const batched = createTRPCClient({ links: [httpBatchLink({ url: `${server.url}/trpc` })] });
  const guess = (n: number) =>
    outcome(batched.auth.login.mutate({ username: `nobody${n}`, password: 'guess' }));

  const outcomes = await Promise.all(Array.from({ length: 20 }, (_, n) => guess(n)));

  expect(outcomes.sort()).toEqual([
    ...Array(4).fill('AUTH_FAILED'),
    ...Array(16).fill('RATE_LIMIT_EXCEEDED'),
  ]);
  await server.clock.advance(MINUTE);
  expect(await guess(0)).toBe('AUTH_FAILED');
});

test('a crowd of correct sign-ins from one address is not limited', async () => {
  const server = await startServer();
  const { username } = await server.player();
  const signIn = () => outcome(server.api().auth.login.mutate({ username, password: PASSWORD }));
  expect(new Set(await Promise.all(Array.from({ length: 30 }, signIn)))).toEqual(new Set(['ok']));
});

test('sign-ups are limited by address, and failed ones do not count', async () => {
  const server = await startServer();
  await (await server.admin()).api.settings.update.mutate({ limits: { signUpsPerAddress: 2 } });
  const register = (username: string, address = '203.0.113.9') =>
    outcome(server.api({ address }).auth.register.mutate({ username, password: PASSWORD }));
  const outcomes = [
    await register('one'),
    await register('one'),
    await register('two'),
    await register('three'),
  ];
  expect(outcomes).toEqual(['ok', 'NAME_TAKEN', 'ok', 'RATE_LIMIT_EXCEEDED']);
  expect(await register('three', freshAddress())).toBe('ok');
});

test('when too many hashes wait, sign-in is refused and the rest of the API still answers', async () => {
  const server = await startServer();
  const player = await server.player();
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  const queued = Array.from({ length: 300 }, () =>
    server.services.hasher.inTurn(() => held).catch(() => {}),
  );
  const signIn = () =>
    server.api().auth.login.mutate({ username: player.username, password: PASSWORD });

  expect(await refusal(signIn())).toMatchObject({
    code: 'UNAVAILABLE',
    status: 503,
    retryAfter: 3,
  });
  expect((await player.api.auth.me.query()).id).toBe(player.id);

  release();
  await Promise.all(queued);
  expect(await outcome(signIn())).toBe('ok');
});

test("a player's login lasts 30 days from its last refresh, and the console's 12 hours", async () => {
  const server = await startServer();
  const [player, admin] = [await server.player(), await server.admin()];
  const console = server.api({ headers: await server.consoleHeaders(admin.username) });
  expect(await outcome(console.auth.refresh.mutate())).toBe('PERMISSION_DENIED');
  await server.clock.advance(12 * HOUR - 1);
  expect(await outcome(console.users.search.query())).toBe('ok');
  await server.clock.advance(1);
  expect(await outcome(console.users.search.query())).toBe('AUTH_FAILED');
  expect((await console.auth.status.query()).login).toBeNull();

  await server.clock.advance(29 * DAY);
  const refreshed = server.api(await player.api.auth.refresh.mutate());
  await server.clock.advance(30 * DAY - 1);
  expect(await outcome(player.api.auth.me.query())).toBe('AUTH_FAILED');
  expect(await outcome(refreshed.auth.me.query())).toBe('ok');
  await server.clock.advance(1);
  expect(await outcome(refreshed.auth.me.query())).toBe('AUTH_FAILED');
});

test('a token from another installation, or with its signature cut off, is refused', async () => {
  const [server, other] = [await startServer(), await startServer()];
  const [, payload] = (await server.admin()).token.split('.');
  const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${payload}.`;
  for (const token of [unsigned, (await other.admin()).token]) {
    expect(await outcome(server.api({ token }).auth.me.query())).toBe('AUTH_FAILED');
  }
});
