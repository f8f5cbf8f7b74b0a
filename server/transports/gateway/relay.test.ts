import { expect, test } from 'vitest';
import { freshAddress, outcome } from '../../testing/client.ts';
import { admission, holdNextCall } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

const BYTES = Buffer.from([0, 255, 1]);

async function scene(input = {}) {
  const server = await startServer();
  const peer = await server.peer();
  const [admin, owner, guest] = [await server.admin(), await server.player(), await peer.player()];
  const { id: endpointId, url } = await owner.api.endpoints.create.mutate({
    name: 'Lamp',
    ...input,
  });
  const path = new URL(url).pathname;
  const [sender, near, far] = [
    await owner.connect({ path }),
    await server.connect({ ...guest, path }),
    await guest.connect({ path }),
  ];
  return { server, peer, admin, owner, guest, endpointId, path, sender, near, far };
}

test.each([
  [{ mode: 'direct' }, [{ raw: 'héllo' }, { raw: BYTES }]],
  [
    { mode: 'prefix', prefix: '> ' },
    [{ raw: '> héllo' }, { raw: Buffer.concat([Buffer.from('> '), BYTES]) }],
  ],
  [
    {},
    [
      { type: 'message', data: 'héllo', timestamp: '2031-03-04T12:00:00.000Z' },
      { data: 'AP8B', encoding: 'base64' },
    ],
  ],
])('with %j, text and binary reach the others and not the sender', async (input, expected) => {
  const { owner, sender, near, far } = await scene(input);
  sender.send({ type: 'hello', token: owner.token });
  sender.ws.send('héllo');
  sender.ws.send(BYTES);
  for (const socket of [near, far])
    await expect.poll(() => socket.frames.slice(1)).toMatchObject(expected);
  far.ws.send('reply');
  await expect.poll(() => sender.frames).toHaveLength(2);
  expect(JSON.stringify(sender.frames[1])).toContain('reply');
});

test('a change of mode holds for open sockets, and the owner sees the last activity', async () => {
  const { owner, endpointId, sender, far } = await scene();
  expect(await outcome(owner.api.endpoints.update.mutate({ endpointId, mode: 'prefix' }))).toBe(
    'INVALID_INPUT',
  );
  await owner.api.endpoints.update.mutate({ endpointId, mode: 'direct' });
  sender.ws.send('plain');
  expect((await far.next('raw')).raw).toBe('plain');
  expect((await owner.api.endpoints.mine.query()).items).toMatchObject([
    { name: 'Lamp', lastActivityAt: '2031-03-04T12:00:00.000Z' },
  ]);
});

test('admission is the same, and a user has a separate quota at each endpoint', async () => {
  const { server, owner, path, sender } = await scene();
  expect(await admission(server, { path, token: 'bad', address: freshAddress() })).toBe(
    'AUTH_FAILED',
  );
  expect(await server.socket({ ...owner, path: '/ws/guessed' }).closed).toMatchObject({
    code: 4506,
    reason: 'ENDPOINT_NOT_FOUND',
  });
  const gatewaySocket = await owner.connect();
  for (let n = 0; n < 4; n += 1) await owner.connect({ path });
  expect((await sender.closed).reason).toBe('CONCURRENT_LIMIT_EXCEEDED');
  expect(await admission(server, { ...owner, path })).toBe('RATE_LIMIT_EXCEEDED');
  await gatewaySocket.settle();
  await owner.connect();
});

test('disabling closes live sockets and refuses new ones, until it is enabled', async () => {
  const { peer, admin, owner, guest, endpointId, path, sender, far } = await scene();
  const { disable, enable, list } = admin.api.endpoints;
  expect(await outcome(enable.mutate({ endpointId }))).toBe('CONFLICT');

  await disable.mutate({ endpointId, reason: 'Abuse' });

  for (const socket of [sender, far, peer.socket({ ...guest, path })])
    expect(await socket.closed).toMatchObject({ code: 4505, reason: 'ENDPOINT_DISABLED' });
  expect(await outcome(disable.mutate({ endpointId, reason: 'Again' }))).toBe('CONFLICT');
  expect((await owner.api.endpoints.mine.query()).items).toMatchObject([
    { disabledReason: 'Abuse', disabledAt: '2031-03-04T12:00:00.000Z' },
  ]);
  expect([
    (await list.query({ disabled: true })).total,
    (await list.query({ disabled: false })).total,
  ]).toEqual([1, 0]);
  await enable.mutate({ endpointId });
  await guest.connect({ path });
});

test("the owner's ban closes the endpoint while it lasts, even for a socket being admitted", async () => {
  const { server, admin, owner, guest, path, sender, far } = await scene();
  const hold = holdNextCall(server.services.endpointGate, 'requireOpen');
  const late = server.socket({ ...guest, path });
  await hold.reached;

  await admin.api.users.ban.mutate({ userId: owner.id, reason: 'Abuse', durationSeconds: 60 });

  await hold.release();
  expect(
    await Promise.all([sender, far, late].map(async ({ closed }) => (await closed).reason)),
  ).toEqual(['USER_BANNED', 'ENDPOINT_DISABLED', 'ENDPOINT_DISABLED']);
  await server.clock.advance(60_000);
  await guest.connect({ path });
});

test('a user owns five at most, and only the owner changes or deletes one', async () => {
  const { owner, guest, endpointId, far } = await scene();
  const outcomes = await Promise.all(
    Array.from({ length: 6 }, () => outcome(owner.api.endpoints.create.mutate({ name: 'More' }))),
  );
  expect(outcomes.sort()).toEqual(['CONFLICT', 'CONFLICT', 'ok', 'ok', 'ok', 'ok']);
  expect(await outcome(guest.api.endpoints.update.mutate({ endpointId, name: 'Mine' }))).toBe(
    'PERMISSION_DENIED',
  );
  expect(await outcome(guest.api.endpoints.delete.mutate({ endpointId }))).toBe(
    'PERMISSION_DENIED',
  );
  await owner.api.endpoints.delete.mutate({ endpointId });
  expect((await far.closed).reason).toBe('ENDPOINT_NOT_FOUND');
});
