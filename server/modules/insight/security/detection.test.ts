import { expect, test } from 'vitest';
import { HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { freshAddress, outcome } from '../../../testing/client.ts';
import { admissions } from '../../../testing/gateway.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const nodes = [server, await server.peer()];
  /** Detection runs behind the answer: its counter, its two look-ups and its mark come first. */
  const settle = async () => {
    for (let trip = 0; trip < 6; trip++)
      await Promise.all(nodes.map(({ services }) => services.cluster.limiter.peek('none:')));
  };
  const alarms = async () => {
    await settle();
    await nodes[1].events();
    return server.events('suspicious_activity');
  };
  /** Calls at once, shared between the nodes. */
  const spread = async (count, call) => {
    await Promise.all(Array.from({ length: count }, (_, n) => outcome(call(nodes[n % 2], n))));
    await settle();
  };
  const fail = (count, address) =>
    spread(count, (node) => node.api({ address, token: 'bad' }).auth.me.query());
  return { server, nodes, alarms, spread, fail };
}

test('ten authentication failures from an address raise one alarm, sign-ins included', async () => {
  const { server, alarms, fail } = await scene();
  const address = freshAddress();
  await fail(9, address);
  await fail(9, freshAddress());
  expect(await alarms()).toEqual([]);
  await outcome(
    server.api({ address }).auth.login.mutate({ username: 'x1', password: 'wrong one' }),
  );
  expect(await alarms()).toMatchObject([{ address, details: { detector: 'auth_failures' } }]);
  await fail(30, address);
  expect(await alarms()).toHaveLength(1);
});

test('an episode lasts while the failures do, and ends after a window under the threshold', async () => {
  const { server, alarms, fail } = await scene();
  const address = freshAddress();
  for (let round = 0; round < 8; round++) {
    await fail(12, address);
    await server.clock.advance(40 * MINUTE);
  }
  expect(await alarms()).toHaveLength(1);
  await fail(3, address);
  await server.clock.advance(HOUR);
  await fail(25, address);
  expect(await alarms()).toHaveLength(2);
});

test('a /64 is one address, and a signed-out visit is no failure', async () => {
  const { alarms, spread } = await scene();
  await spread(12, (node) => node.api({ address: '203.0.113.9' }).auth.me.query());
  expect(await alarms()).toEqual([]);
  await spread(10, (node, n) =>
    node.api({ address: `2001:db8::${n}`, token: 'bad' }).auth.me.query(),
  );
  expect(await alarms()).toHaveLength(1);
});

test('twenty denials for an account raise one alarm, from whatever address', async () => {
  const { server, alarms, spread } = await scene();
  const { id, token } = await server.player();
  const pry = (node) => node.api({ token, address: freshAddress() }).users.search.query({});
  await spread(19, pry);
  expect(await alarms()).toEqual([]);
  await spread(6, pry);
  expect(await alarms()).toMatchObject([{ userId: id, details: { detector: 'denials' } }]);
});

test('five connections a minute from one address raise one alarm', async () => {
  const { server, nodes, alarms } = await scene();
  const { id, token, address } = await server.player();
  await admissions(server, 4, { token, address });
  await server.clock.advance(MINUTE);
  await admissions(server, 4, { token, address });
  expect(await alarms()).toEqual([]);
  await admissions(nodes[1], 3, { token, address });
  expect(await alarms()).toMatchObject([{ userId: id, details: { detector: 'reconnects' } }]);
  await server.clock.advance(MINUTE + SECOND);
  await admissions(server, 5, { token, address });
  expect(await alarms()).toHaveLength(2);
});

test("a console tab's reloads are not reconnects", async () => {
  const { server, alarms } = await scene();
  const headers = await server.consoleHeaders((await server.moderator()).username);
  expect(await admissions(server, 8, { path: '/ws?console=1', headers })).toContain('welcome');
  expect(await alarms()).toEqual([]);
});

test('a listener that throws stops no admission', async () => {
  const { server } = await scene();
  server.services.events.onEvent.add(() => {
    throw new Error('broken');
  });
  await (await (await server.player()).connect()).settle();
  expect(await server.events('auth_success')).toHaveLength(1);
});
