import { expect, onTestFinished, test, vi } from 'vitest';
import { MINUTE } from '../../../shared/time.ts';
import { freshAddress, headersOf, outcome, PASSWORD, refusal } from '../../testing/client.ts';
import { holdNextCall, times } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

const BAN = { reason: 'Flooding', durationSeconds: null };

function post(server, caller, path, body = '{}') {
  const headers = { 'content-type': 'application/json', ...headersOf(caller) };
  return fetch(server.url + path, { method: 'POST', headers, body });
}

function gate() {
  let open = () => {};
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  onTestFinished(() => open());
  return { opened, open };
}

/** Makes every `notices.mine` wait until `open`, and lists whose they were as they begin. */
function gateOn({ services: { notices } }) {
  const begun = [];
  const { opened, open } = gate();
  vi.spyOn(notices, 'standingOf').mockImplementation(async (userId) => {
    begun.push(userId);
    await opened;
    return { notices: [], mute: null };
  });
  return { begun, open };
}

const lineOf = (server) => expect.poll(() => server.services.fairShares.waiting);

test('one user has two calls under way over all transports and addresses, and others are served', async () => {
  const server = await startServer();
  const [flooder, other, admin] = [
    await server.player(),
    await server.player(),
    await server.admin(),
  ];
  const socket = await flooder.connect();
  const { begun, open } = gateOn(server);
  const fromAnywhere = () => ({ token: flooder.token, address: freshAddress() });
  const flood = [
    ...times(10, 0).map(() =>
      post(server, fromAnywhere(), `/trpc/${times(20, 'notices.mine')}?batch=1`),
    ),
    ...times(10, 0).map(() =>
      fetch(`${server.url}/api/notices`, { headers: headersOf(fromAnywhere()) }),
    ),
  ];
  await lineOf(server).toBe(18);
  const overSocket = socket.call('notices.mine');
  await lineOf(server).toBe(19);

  await (await other.connect()).call('games.create', { game: 'golf' });
  await admin.api.users.ban.mutate({ userId: other.id, ...BAN });
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
  expect(begun).toHaveLength(2);

  open();
  expect((await Promise.all(flood)).map(({ status }) => status)).toEqual(times(20, 200));
  expect(await overSocket).toMatchObject({ type: 'result' });
  expect(begun).toHaveLength(211);
});

test('many accounts at one address share four places, a neighbour passes their lines, and staff need none', async () => {
  const server = await startServer();
  const { address, ...neighbour } = await server.player();
  const admin = server.api({ token: (await server.admin()).token, address });
  await admin.auth.me.query();
  const { begun, open } = gateOn(server);
  const flood = [];
  for (let account = 0; account < 10; account++) {
    const api = server.api({ token: (await server.player()).token, address });
    flood.push(...times(10, 0).map(() => api.notices.mine.query()));
  }
  await lineOf(server).toBe(96);
  const late = server.api({ token: neighbour.token, address }).notices.mine.query();
  await lineOf(server).toBe(97);
  expect(await outcome(admin.users.kick.mutate({ userId: neighbour.id, ...BAN }))).toBe('ok');
  expect(begun).toHaveLength(4);

  open();
  await Promise.all([...flood, late]);
  expect(begun.indexOf(neighbour.id)).toBeLessThan(25);
});

test('only a flood gives way to staff, and a staff call that never ends does not stop it', async () => {
  const server = await startServer();
  const [flooder, other, admin] = [
    await server.player(),
    await server.player(),
    await server.admin(),
  ];
  const { fairShares, userSearch } = server.services;
  const givesWay = ({ id, address }) =>
    fairShares.giveWay({ source: { address }, bucket: address, userId: id, credentialId: null }) !==
    undefined;
  await admin.api.auth.me.query();
  const { open } = gateOn(server);
  const flood = times(20, 0).map(() => flooder.api.notices.mine.query());
  await lineOf(server).toBe(18);
  expect(givesWay(flooder)).toBe(false);

  const hold = holdNextCall(userSearch, 'search');
  const search = admin.api.users.search.query();
  await hold.reached;
  expect([givesWay(flooder), givesWay(other)]).toEqual([true, false]);
  open();
  expect(await Promise.all(flood)).toHaveLength(20);
  await hold.release();
  await search;
});

test('past the end of their line a caller is refused, and staff can see who', async () => {
  const server = await startServer();
  const [flooder, admin] = [await server.player(), await server.admin()];
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Metrics', scopes: ['read'] });
  const { open } = gateOn(server);
  const call = (size) => post(server, flooder, '/trpc/notices.mine', '{}'.padEnd(size));
  const flood = [call(2), call(2)];
  await expect.poll(() => server.services.notices.standingOf.mock.calls).toHaveLength(2);
  flood.push(...times(4, 1_000_000).map(call));
  await lineOf(server).toBeGreaterThan(480);

  const refused = await call(1_000_000);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
  expect((await refused.json()).error.data).toMatchObject({
    appCode: 'RATE_LIMIT_EXCEEDED',
    details: { limit: 'fairShare' },
  });
  expect(await server.events('rate_limit_exceeded')).toMatchObject([
    { userId: flooder.id, address: flooder.address, details: { limit: 'fairShare' } },
  ]);
  const explain = () => admin.api.security.explain.query({ userId: flooder.id });
  expect(await explain()).toMatchObject({ canConnect: true, blockers: [{ rule: 'fairShare' }] });
  const metrics = await fetch(`${server.url}/metrics`, { headers: headersOf({ token: key }) });
  expect(await metrics.text()).toMatch(/^gatehouse_held_back_total\{limit="fairShare"\} [1-9]/m);

  open();
  expect((await Promise.all(flood)).map(({ status }) => status)).toEqual(times(6, 200));
  await server.clock.advance(MINUTE);
  expect((await explain()).blockers).toEqual([]);
});

test("a key's first burst waits where a player's would be refused", async () => {
  const server = await startServer();
  const admin = await server.admin();
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Backend', scopes: ['check'] });
  const { authenticate } = server.services.apiKeys;
  const { opened, open } = gate();
  vi.spyOn(server.services.apiKeys, 'authenticate').mockImplementation(async function (...args) {
    await opened;
    return authenticate.apply(this, args);
  });
  const body = '{"externalId":"steam:1"}'.padEnd(100_000);
  const burst = times(60, 0).map(() => post(server, { token: key }, '/trpc/service.check', body));
  await lineOf(server).toBeGreaterThan(700);
  open();
  expect((await Promise.all(burst)).map(({ status }) => status)).toEqual(times(60, 200));
});

test('a banned player who repeats their password holds up no other sign-in', async () => {
  const server = await startServer();
  const [admin, banned, honest] = [
    await server.admin(),
    await server.player(),
    await server.player(),
  ];
  await admin.api.users.ban.mutate({ userId: banned.id, ...BAN });
  const signIn = ({ username, address }) =>
    outcome(server.api({ address }).auth.login.mutate({ username, password: PASSWORD }));
  const { hasher } = server.services;
  const { opened, open } = gate();
  const busy = [hasher.inTurn(() => opened), hasher.inTurn(() => opened)];
  const answers = [];
  const flood = times(20, banned).map(async (who) => answers.push(await signIn(who)));
  await lineOf(server).toBe(18);
  const other = signIn(honest).then((answer) => answers.push(answer));
  await expect.poll(() => hasher.waiting).toBe(3);
  open();
  await Promise.all([...busy, ...flood, other]);
  expect(answers.filter((answer) => answer === 'USER_BANNED')).toHaveLength(20);
  expect(answers.slice(0, 10)).toContain('ok');
});

test('staff sign in from an address of theirs while the queue for hashing is full', async () => {
  const server = await startServer();
  const { username, address } = await server.admin();
  const { opened, open } = gate();
  const full = times(202, 0).map(() => server.services.hasher.inTurn(() => opened).catch(() => {}));
  const signIn = (from) =>
    server.api({ address: from }).auth.login.mutate({ username, password: PASSWORD });
  expect(await refusal(signIn(freshAddress()))).toMatchObject({ code: 'UNAVAILABLE' });
  expect(await outcome(signIn(address))).toBe('ok');
  open();
  await Promise.all(full);
});

test('a caller who is refused anyway is refused before their input is read', async () => {
  const server = await startServer();
  const [admin, address] = [await server.admin(), freshAddress()];
  await admin.api.addresses.ban.mutate({ range: address, ...BAN });
  const codeOf = async (caller, path) =>
    (await (await post(server, caller, path, '{"x":[0,0,')).json()).error.data.appCode;
  for (const path of ['/trpc/auth.login', '/api/auth/login']) {
    expect(await codeOf({ address }, path)).toBe('CONNECTION_REJECTED');
    expect(await codeOf({}, path)).toBe('INVALID_INPUT');
  }
  expect(await codeOf({}, '/trpc/games.create')).toBe('AUTH_REQUIRED');
});

test("a staff action passes the players' writes that wait", async () => {
  const { db } = (await startServer()).services;
  const order = [];
  const write = (name, options) => db.write(async () => order.push(name), options);
  await Promise.all([
    ...times(400, 'player').map((name) => write(name)),
    write('staff', { durable: true }),
  ]);
  expect(order.indexOf('staff')).toBeLessThan(200);
});
