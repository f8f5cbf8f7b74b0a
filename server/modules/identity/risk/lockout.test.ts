import { expect, test } from 'vitest';
import { categoryOf, scoreFactors, totalOf } from '../../../../shared/risk.ts';
import { DAY, MINUTE } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD, refusal } from '../../../testing/client.ts';
import { times } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const signIn = (password: string, address = freshAddress(), username = player.username) =>
    server.api({ address }).auth.login.mutate({ username, password });
  const guess = async (count: number, address?: string, username?: string) => {
    const outcomes = [];
    while (outcomes.length < count)
      outcomes.push(await outcome(signIn('wrong', address, username)));
    return outcomes;
  };
  const act = { userId: player.id, reason: 'Checked with the owner' };
  return {
    server,
    admin,
    player,
    signIn,
    guess,
    act,
    security: admin.api.security,
    risk: () => admin.api.security.account.query(act),
  };
}

test('three failures mark an account for a day after the last, and five lock it for 15 minutes', async () => {
  const { server, signIn, guess, risk, security } = await scene();
  await guess(2);
  expect(await risk()).toMatchObject({ status: 'monitoring', suspicious: false });
  await guess(1);
  expect(await risk()).toMatchObject({ status: 'suspicious', lockedUntil: null });
  expect(await guess(2)).toEqual(times(2, 'AUTH_FAILED'));
  expect(await refusal(signIn(PASSWORD))).toMatchObject({
    code: 'ACCOUNT_LOCKED',
    retryAfter: 900,
  });

  await server.clock.advance(14 * MINUTE);
  expect(await guess(6)).toEqual(times(6, 'ACCOUNT_LOCKED'));
  expect(await risk()).toMatchObject({
    failedAttempts: 12,
    lockedUntil: '2031-03-04T12:15:00.000Z',
  });

  await server.clock.advance(MINUTE);
  expect(await guess(6)).toEqual([...times(5, 'AUTH_FAILED'), 'ACCOUNT_LOCKED']);
  await server.clock.advance(DAY - 1);
  expect((await security.atRisk.query()).summary).toEqual({
    locked: 0,
    suspicious: 1,
    monitoring: 0,
  });
  await server.clock.advance(1);
  expect((await security.atRisk.query()).summary).toEqual({
    locked: 0,
    suspicious: 0,
    monitoring: 1,
  });
});

test('guesses in parallel get five answers, no more', async () => {
  const { signIn } = await scene();
  const outcomes = await Promise.all(
    times(12, 'wrong').map((password) => outcome(signIn(password))),
  );
  expect(outcomes.sort()).toEqual([...times(7, 'ACCOUNT_LOCKED'), ...times(5, 'AUTH_FAILED')]);
});

test("a bot's guesses do not lock the owner out of an address used months ago", async () => {
  const { server, player, signIn, guess } = await scene();
  await server.clock.advance(200 * DAY);
  await guess(8);
  expect(await outcome(signIn(PASSWORD, player.address))).toBe('ok');
  expect((await server.services.atRisk.account(player.id)).failedAttempts).toBe(0);
  expect(await outcome(signIn(PASSWORD))).toBe('ACCOUNT_LOCKED');
});

test('each of the last ten addresses has five failures of its own', async () => {
  const { player, signIn, guess } = await scene();
  const known = Array.from({ length: 10 }, freshAddress);
  for (const address of known) await signIn(PASSWORD, address);
  expect(await guess(6, known[0])).toEqual([...times(5, 'AUTH_FAILED'), 'ACCOUNT_LOCKED']);
  expect(await outcome(signIn(PASSWORD, player.address))).toBe('ACCOUNT_LOCKED');
  expect(await outcome(signIn(PASSWORD, known[1]))).toBe('ok');
  expect(await outcome(signIn(PASSWORD, known[0]))).toBe('ACCOUNT_LOCKED');
});

test('15 failures from 8 addresses in a day score 92, with every factor explained', async () => {
  const { guess, risk } = await scene();
  await guess(6);
  await guess(9, freshAddress());
  const found = await risk();
  expect(found).toMatchObject({
    riskScore: 92,
    category: 'critical',
    status: 'locked',
    lockCause: '5 failed sign-ins in a row',
  });
  expect(found.factors.map(({ value, points }) => [value, points])).toEqual([
    [15, 30],
    [1, 25],
    [1, 20],
    [8, 10],
    [15, 7],
  ]);
});

test('the steps of the score and of the categories', () => {
  const none = { failuresInRow: 0, locked: 0, suspicious: 0, addresses: 0, recentFailures: 0 };
  const points = (factor: string, values: number[]) =>
    values.map((value) => totalOf(scoreFactors({ ...none, [factor]: value })));
  expect(points('failuresInRow', [2, 3, 4, 5, 9, 10])).toEqual([0, 10, 10, 20, 20, 30]);
  expect(points('addresses', [2, 3, 5, 9, 10])).toEqual([0, 5, 10, 10, 15]);
  expect(points('recentFailures', [4, 5, 10, 19, 20])).toEqual([0, 5, 7, 7, 10]);
  expect([19, 20, 49, 50, 79, 80].map(categoryOf)).toEqual([
    'low',
    'medium',
    'medium',
    'high',
    'high',
    'critical',
  ]);
});

test('clearing attempts leaves the lock; unlocking leaves only the flag, and says what was', async () => {
  const { signIn, guess, act, security } = await scene();
  await guess(5);
  await security.flag.mutate({ ...act, flagged: true });
  expect((await security.clearAttempts.mutate(act)).current).toMatchObject({
    failedAttempts: 0,
    status: 'locked',
  });
  await guess(1);

  expect(await security.unlock.mutate(act)).toMatchObject({
    previous: { status: 'locked', failedAttempts: 1, suspicious: true },
    current: {
      status: 'suspicious',
      failedAttempts: 0,
      suspicious: false,
      flagged: true,
      lockedUntil: null,
    },
  });
  expect(await outcome(signIn(PASSWORD))).toBe('ok');
  expect((await security.flag.mutate({ ...act, flagged: false })).current.status).toBeNull();
});

test('the at-risk list sorts, filters and pages', async () => {
  const { server, guess, security } = await scene();
  for (const [name, failures] of [
    ['three', 3],
    ['five', 5],
    ['one', 1],
  ] as const) {
    await server.player(name);
    await guess(failures, freshAddress(), name);
    await server.clock.advance(MINUTE);
  }
  const names = async (input: object) =>
    (await security.atRisk.query(input)).items.map(({ username }) => username);
  expect(await names({})).toEqual(['five', 'three', 'one']);
  expect(await names({ sortBy: 'failedAttempts', sortOrder: 'asc' })).toEqual([
    'one',
    'three',
    'five',
  ]);
  expect(await names({ sortBy: 'lastFailedAttempt' })).toEqual(['one', 'five', 'three']);
  expect(await names({ cursor: (await security.atRisk.query({ limit: 1 })).nextCursor })).toEqual([
    'three',
    'one',
  ]);
  expect(await security.atRisk.query({ minScore: 30, statuses: ['suspicious'] })).toMatchObject({
    items: [{ username: 'three', riskScore: 30 }],
    summary: { locked: 1, suspicious: 1, monitoring: 0 },
  });
});

test("the login history gives each failure's cause, totals, and the latest of each outcome", async () => {
  const { server, player, guess, security, risk } = await scene();
  await server
    .api(player)
    .auth.login.mutate({ username: player.username, password: PASSWORD, deviceId: 'tablet' });
  await guess(6, '203.0.113.9');
  const { items, summary } = await security.loginHistory.query({
    userId: player.id,
    outcome: 'failure',
  });
  expect(items.map(({ cause }) => cause)).toEqual(['locked', ...times(5, 'wrong_password')]);
  expect(summary).toMatchObject({
    attempts: 7,
    successes: 1,
    failures: 6,
    addresses: 2,
    lastSuccess: { address: player.address },
    lastFailure: { cause: 'locked' },
  });
  expect(await risk()).toMatchObject({
    addresses: [{ address: player.address }],
    devices: [{ deviceId: 'tablet' }],
    lastSignIn: { address: player.address },
  });
});
