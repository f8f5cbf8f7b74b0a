import { expect, test } from 'vitest';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { banForAppeal, reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';

const eventsOn = async (socket) => {
  await socket.settle();
  return socket.frames.filter(({ type }) => type === 'event').map(({ event }) => event);
};

test('a reporter who was away hears the outcome once, and an admin seeing as them does not take it', async () => {
  const server = await startServer();
  const [admin, reporter] = [await server.admin(), await server.player()];
  const { caseId, reportId } = await reportOn(server, await server.player(), reporter);
  await admin.api.cases.decide.mutate({ caseId, decision: 'uphold' });
  const borrowed = await admin.api.users.impersonate.mutate({
    userId: reporter.id,
    reason: 'Look',
  });
  expect(await eventsOn(await server.connect(borrowed))).toEqual([]);

  const socket = await (await server.peer()).connect(reporter);

  expect((await socket.next({ event: 'report:resolved' })).data).toEqual({
    reportId,
    outcome: 'upheld',
  });
  expect(await eventsOn(await reporter.connect())).toEqual([]);
});

test('an appellant hears the answer when they are back', async () => {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  const appealToken = await banForAppeal(admin, player);
  const { id: appealId } = await server.api().appeals.create.mutate({ appealToken, text: 'Sorry' });
  await admin.api.appeals.decide.mutate({ appealId, decision: 'lift', answer: 'Welcome back' });
  const login = await server
    .api()
    .auth.login.mutate({ username: player.username, password: PASSWORD });
  const { data } = await (await server.connect(login)).next({
    event: 'moderation:appeal_answered',
  });
  expect(data).toEqual({ appealId, status: 'lifted', answer: 'Welcome back' });
});

test('a muted owner brings nobody into their room', async () => {
  const server = await startServer();
  const [admin, owner, other] = [
    await server.admin(),
    await server.player(),
    await server.player(),
  ];
  const { room } = await owner.api.rooms.create.mutate({ name: 'den', visibility: 'private' });
  const add = () => outcome(owner.api.rooms.addMember.mutate({ room, userId: other.id }));
  await admin.api.users.mute.mutate({ userId: owner.id, reason: 'Abuse', durationSeconds: 60 });
  expect(await add()).toBe('USER_MUTED');
  await server.clock.advance(60_000);
  expect(await add()).toBe('ok');
});
