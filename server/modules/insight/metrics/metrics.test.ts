import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../../base/paths.ts';
import { freshAddress, headersOf, outcome, PASSWORD } from '../../../testing/client.ts';
import { scraperOf } from '../../../testing/metrics.ts';
import { startServer } from '../../../testing/server.ts';
import { onCluster } from '../../../testing/storage.ts';

async function scene(env = {}) {
  const server = await startServer(env);
  return { server, scrape: await scraperOf(server), admin: await server.admin() };
}

test('only a live key with the read scope gets metrics, and each is documented', async () => {
  const { server, admin } = await scene();
  const create = (scopes) => admin.api.apiKeys.create.mutate({ name: 'Key', scopes });
  const get = (token) => fetch(`${server.url}/metrics`, { headers: headersOf({ token }) });
  const [reader, other] = [await create(['read']), await create(['check', 'moderate'])];

  const answers = await Promise.all(
    [undefined, admin.token, 'ghk_no', other.key, reader.key].map(get),
  );

  expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 403, 200]);
  expect(answers[4].headers.get('content-type')).toContain('text/plain; version=0.0.4');
  const manual = readFileSync(packagePath('docs/reference/metrics.md'), 'utf8');
  const names = (await answers[4].text()).match(/(?<=^# TYPE )\S+/gm);
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  await admin.api.apiKeys.revoke.mutate({ keyId: reader.id });
  expect((await get(reader.key)).status).toBe(401);
});

test('sockets, admissions and frames are counted, and add no series', async () => {
  const { server, scrape, admin } = await scene();
  const series = Object.keys(await scrape());
  const [one, two] = [await server.player(), await server.player()];
  const path = new URL(
    (await one.api.endpoints.create.mutate({ name: 'Lamp', mode: 'direct' })).url,
  ).pathname;
  const sockets = [await one.connect(), await two.connect()];
  const relayed = [await one.connect({ path }), await two.connect({ path })];
  const headers = await server.consoleHeaders(admin.username);
  const tab = await server.connect({ path: '/ws?console=1', headers });
  const silent = server.socket({ address: freshAddress() });
  await silent.opened;
  await server.socket({ token: 'wrong', address: freshAddress() }).closed;
  expect(await scrape()).toMatchObject({
    'sockets{kind="gateway"}': 2,
    'sockets{kind="relay"}': 2,
    'sockets{kind="console"}': 1,
    'sockets{kind="admitting"}': 1,
    'admissions_total{outcome="admitted"}': 5,
    'admissions_total{outcome="AUTH_FAILED"}': 1,
  });
  await Promise.all([tab.close(), silent.close()]);

  const { room } = await one.api.rooms.create.mutate({ name: 'hall', visibility: 'public' });
  for (const socket of sockets) await socket.ask({ type: 'subscribe', room });
  const before = await scrape();
  sockets[0].send({ type: 'publish', room, event: 'wave', data: 1 });
  relayed[0].send({ type: 'lamp' });
  await Promise.all([sockets[1].next({ event: 'wave' }), relayed[1].next('lamp')]);
  const after = await scrape();
  const rise = (name) => after[name] - before[name];
  expect(rise('frames_total{direction="in"}')).toBe(2);
  expect(rise('frames_total{direction="out"}')).toBe(3);

  await Promise.all([...sockets, ...relayed].map((socket) => socket.close()));
  await expect.poll(scrape).toMatchObject({
    'sockets{kind="gateway"}': 0,
    'sockets{kind="relay"}': 0,
    'sockets{kind="console"}': 0,
    'sockets{kind="admitting"}': 0,
    'admissions_total{outcome="abandoned"}': 1,
    'closes_total{reason="left"}': 5,
  });
  expect(Object.keys(await scrape())).toEqual(series);
});

test('ban latency runs from the ban to each close, on the node that holds the socket', async () => {
  const { server, scrape, admin } = await scene();
  const [player, neighbour] = [await server.player(), await server.player()];
  await Promise.all([player.connect(), player.connect(), neighbour.connect()]);
  const peer = await server.peer();
  const terms = { reason: 'Spam', durationSeconds: null };
  const { authenticator } = server.services;
  const authenticate = authenticator.authenticate.bind(authenticator);
  let delayed = null;
  authenticator.authenticate = (claims) =>
    authenticate(claims).catch(async (error) => {
      delayed ??= server.clock.advance(40);
      await delayed;
      throw error;
    });

  await peer.api(admin).users.ban.mutate({ userId: player.id, ...terms });
  await peer.api(admin).addresses.ban.mutate({ range: neighbour.address, ...terms });

  await expect.poll(scrape).toMatchObject({
    'ban_latency_seconds_bucket{kind="account",le="0.025"}': 0,
    'ban_latency_seconds_bucket{kind="account",le="0.05"}': 2,
    'ban_latency_seconds_sum{kind="account"}': 0.08,
    'ban_latency_seconds_count{kind="address"}': 1,
    'closes_total{reason="USER_BANNED"}': 2,
  });
});

test('queries, a stalled loop and the process show', async () => {
  const { scrape, admin } = await scene();
  const before = await scrape();
  await admin.api.invites.create.mutate({});
  for (const end = performance.now() + 150; performance.now() < end; );
  const stalls = (figures) =>
    figures.event_loop_lag_seconds_count - figures['event_loop_lag_seconds_bucket{le="0.1"}'];

  await expect.poll(async () => stalls(await scrape())).toBeGreaterThan(stalls(before));
  const after = await scrape();
  for (const name of [
    'query_duration_seconds_sum{connection="read"}',
    'query_duration_seconds_sum{connection="write"}',
    'process_cpu_seconds_total',
  ])
    expect(after[name], name).toBeGreaterThan(before[name]);
  expect(after.process_resident_memory_bytes).toBeGreaterThan(after.nodejs_heap_size_used_bytes);
  expect(after.redis_up).toBe(onCluster ? 1 : undefined);
});

test('the queues of a sign-in fill and drain', async () => {
  const { server, scrape } = await scene();
  const { hasher, events, signInAttempts } = server.services;
  const depths = async () => {
    const figures = await scrape();
    return ['security_events', 'sign_in_attempts', 'password_hashing'].map(
      (queue) => figures[`queue_depth{queue="${queue}"}`],
    );
  };
  await outcome(server.api().auth.login.mutate({ username: 'nobody', password: 'a wrong guess' }));
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const hashes = [1, 2, 3].map(() => hasher.inTurn(() => held));
  expect(await depths()).toEqual([1, 1, 1]);

  release();
  await Promise.all([...hashes, events.flush(), signInAttempts.flush()]);
  expect(await depths()).toEqual([0, 0, 0]);
});

test('mail and webhooks that cannot go out yet show in their queues', async () => {
  // It takes connections and never answers.
  const held = [];
  const receiver = createServer((socket) => held.push(socket.on('error', () => {})));
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const at = `127.0.0.1:${receiver.address().port}`;
  const { server, scrape, admin } = await scene({
    GATEHOUSE_SMTP_URL: `smtp://${at}`,
    GATEHOUSE_MAIL_FROM: 'game@example.com',
    GATEHOUSE_WEBHOOK_ALLOWED_RANGES: '127.0.0.1',
  });
  onTestFinished(() => {
    receiver.close();
    for (const socket of held) socket.destroy();
  });
  await admin.api.webhooks.create.mutate({
    name: 'Desk',
    url: `http://${at}/`,
    events: ['user.banned'],
  });
  const { user } = await server
    .api()
    .auth.register.mutate({ username: 'p1', password: PASSWORD, email: 'p1@example.com' });
  await admin.api.users.ban.mutate({ userId: user.id, reason: 'Spam', durationSeconds: null });

  await expect
    .poll(scrape)
    .toMatchObject({ 'queue_depth{queue="mail"}': 1, 'queue_depth{queue="webhooks"}': 1 });
});
