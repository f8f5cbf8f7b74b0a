import { expect, test } from 'vitest';
import { freshAddress, outcome, PASSWORD } from '../testing/client.ts';
import { runCommand } from '../testing/product.ts';
import { ownDaemon, signUp, startTwoNodes } from '../testing/two-nodes.ts';

const reason = 'For the test';

test('bans, kicks, sign-outs, roles and settings on A reach the sockets on B', async () => {
  const { a, b, admin } = await startTwoNodes();
  const { users, settings, cluster } = a.api(admin);
  expect(await cluster.status.query()).toMatchObject({
    database: 'postgres',
    redis: 'up',
    nodes: [{}, {}],
  });
  const [ann, bob] = [await signUp(a, 'ann'), await signUp(b, 'bob')];

  const banned = await b.connect(ann);
  await users.ban.mutate({ userId: ann.id, reason, durationSeconds: null });
  expect(await banned.closed).toMatchObject({ code: 1008, reason: 'USER_BANNED' });

  const kicked = await b.connect(bob);
  await users.kick.mutate({ userId: bob.id, reason });
  expect((await kicked.closed).reason).toBe('KICKED');

  const signedOut = await b.connect(bob);
  await a.api(bob).auth.logout.mutate();
  expect((await signedOut.closed).reason).toBe('SESSION_REVOKED');

  await users.setRole.mutate({ userId: bob.id, role: 'moderator', reason });
  const consoleTab = await b.connect({
    path: '/ws?console=1',
    headers: await b.consoleHeaders('bob'),
  });
  await users.setRole.mutate({ userId: bob.id, role: 'player', reason });
  expect((await consoleTab.closed).reason).toBe('SESSION_REVOKED');

  await settings.update.mutate({ registration: 'closed' });
  await expect.poll(async () => (await b.api().auth.status.query()).registration).toBe('closed');
});

test('limits are shared', async () => {
  const { a, b, admin } = await startTwoNodes();
  const ann = await signUp(a, 'ann');
  const [oldest, second] = [await a.connect(ann), await b.connect(ann), await a.connect(ann)];

  await b.connect(ann);

  expect((await oldest.closed).reason).toBe('CONCURRENT_LIMIT_EXCEEDED');
  await second.settle();
  expect(await a.api(admin).gateway.stats.query()).toMatchObject({ connections: 3, users: 1 });
  await a.connect(ann);
  expect((await b.socket(ann).closed).error).toMatchObject({
    details: { limit: 'connectsPerUser' },
  });

  const flooder = { token: 'bad', address: freshAddress() };
  const reasons = [];
  for (let n = 0; n < 22; n += 1) reasons.push((await [a, b][n % 2].socket(flooder).closed).reason);
  expect(reasons).toEqual([
    ...Array(10).fill('AUTH_FAILED'),
    ...Array(10).fill('RATE_LIMIT_EXCEEDED'),
    ...Array(2).fill('CONNECTION_REJECTED'),
  ]);
});

test('races across nodes: an invite, the last admin, and the audit chain', async () => {
  const { a, b, admin } = await startTwoNodes();
  const nodes = [a, b];
  const invites = await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      nodes[n % 2].api(admin).invites.create.mutate({ maxUses: 3 }),
    ),
  );
  const joins = invites.map((_, n) =>
    outcome(
      nodes[n % 2].api().auth.register.mutate({
        username: `guest${n}`,
        password: PASSWORD,
        inviteCode: invites[0].code,
      }),
    ),
  );
  expect((await Promise.all(joins)).sort()).toEqual([
    ...Array(17).fill('INVITE_INVALID'),
    'ok',
    'ok',
    'ok',
  ]);

  const { id } = await signUp(a, 'rival');
  await a.api(admin).users.setRole.mutate({ userId: id, role: 'admin', reason });
  const rival = await b.api().auth.login.mutate({ username: 'rival', password: PASSWORD });
  const demotions = await Promise.all([
    outcome(a.api(admin).users.setRole.mutate({ userId: id, role: 'player', reason })),
    outcome(b.api(rival).users.setRole.mutate({ userId: admin.user.id, role: 'player', reason })),
  ]);
  expect(demotions.filter((code) => code === 'ok')).toHaveLength(1);
  expect(await runCommand(['audit', 'verify'], a.env)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('23'),
  });
});

test("a killed node's sockets leave the counts and the quota", async () => {
  const { a, b, admin } = await startTwoNodes();
  const ann = await signUp(a, 'ann');
  const survivor = await a.connect(ann);
  await Promise.all([b.connect(ann), b.connect(ann), b.connect(await signUp(b, 'bob'))]);

  await b.stop('SIGKILL');

  await expect
    .poll(() => a.api(admin).gateway.stats.query(), { timeout: 30_000, interval: 250 })
    .toMatchObject({ connections: 1, users: 1 });
  await Promise.all([a.connect(ann), a.connect(ann)]);
  await survivor.settle();
  expect((await a.api(admin).cluster.status.query()).nodes).toHaveLength(1);
});

test('with Redis stopped, bans hold and limits are local; an empty Redis is filled again', async (context) => {
  const redis = await ownDaemon('redis', context);
  const { a, b, admin } = await startTwoNodes({ GATEHOUSE_REDIS_URL: redis.url });
  const [ann, bob] = [await signUp(a, 'ann'), await signUp(a, 'bob')];
  const [banned, oldest] = [await b.connect(ann), await b.connect(bob)];

  await redis.stop();

  await a.api(admin).users.ban.mutate({ userId: ann.id, reason, durationSeconds: null });
  expect((await banned.closed).reason).toBe('USER_BANNED');
  expect((await b.socket(ann).closed).reason).toBe('USER_BANNED');
  expect((await a.api(admin).cluster.status.query()).redis).toBe('down');
  const next = await b.connect(bob);
  await Promise.all([b.connect(bob), b.connect(bob)]);
  expect((await oldest.closed).reason).toBe('CONCURRENT_LIMIT_EXCEEDED');

  await redis.start();

  await expect
    .poll(() => a.api(admin).gateway.stats.query())
    .toMatchObject({ connections: 3, users: 1 });
  for (const node of [a, b])
    await expect
      .poll(() => node.api(admin).cluster.status.query())
      .toMatchObject({ redis: 'up', nodes: [{}, {}] });
  await a.connect(bob);
  expect((await next.closed).reason).toBe('CONCURRENT_LIMIT_EXCEEDED');
});
