import { expect, test } from 'vitest';
import { MINUTE } from '../../../../shared/time.ts';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { banForAppeal, reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const peer = await server.peer();
  const [moderator, player] = [await server.moderator(), await peer.player('RudeName')];
  return {
    server,
    peer,
    moderator,
    player,
    users: moderator.api.users,
    act: { userId: player.id, reason: 'Be kind', note: 'Private' },
  };
}

test('a warning comes on every connection until it is acknowledged, without the note', async () => {
  const { server, player, users, act } = await scene();
  const { id } = await users.warn.mutate(act);
  for (let n = 0; n < 2; n += 1) {
    expect((await (await player.connect()).next('event')).data).toEqual({
      id,
      reason: 'Be kind',
      createdAt: '2031-03-04T12:00:00.000Z',
    });
  }
  expect(
    await outcome((await server.player()).api.notices.acknowledge.mutate({ noticeId: id })),
  ).toBe('NOT_FOUND');

  await player.api.notices.acknowledge.mutate({ noticeId: id });

  const later = await player.connect();
  await later.settle();
  expect(later.frames.map(({ type }) => type)).toEqual(['welcome', 'pong']);
  expect((await users.timeline.query(act)).items).toMatchObject([
    { kind: 'warn', status: 'acknowledged', text: 'Private' },
  ]);
});

test('a mute stops chat by every route, at once, and leaves moves alone', async () => {
  const { server, peer, moderator, player, users, act } = await scene();
  const { id: gameId } = await player.api.games.create.mutate({
    game: 'golf',
    options: { bots: 1, turnSeconds: null },
  });
  await player.api.games.start.mutate({ gameId });
  const socket = await player.connect();
  const chat = { room: `game:${gameId}`, event: 'chat', data: { text: 'Hi' } };
  await socket.ask({ type: 'subscribe', room: chat.room });
  const routes = async () => [
    (await socket.ask({ type: 'publish', ...chat })).code ?? 'ok',
    (await socket.call('rooms.publish', chat)).code ?? 'ok',
    await outcome(player.api.rooms.publish.mutate(chat)),
  ];

  await peer.api(moderator).users.mute.mutate({ ...act, durationSeconds: 60 });

  expect(await routes()).toEqual(Array(3).fill('USER_MUTED'));
  expect((await socket.next({ event: 'moderation:muted' })).data).toEqual({
    reason: 'Be kind',
    expiresAt: '2031-03-04T12:01:00.000Z',
  });
  const { seq, legalMoves } = await player.api.games.view.query({ gameId });
  expect((await socket.call('games.move', { gameId, seq, move: legalMoves[0] })).type).toBe(
    'result',
  );
  expect((await users.get.query(act)).muted).toBe(true);
  await server.clock.advance(MINUTE);
  expect(await routes()).toEqual(Array(3).fill('ok'));

  await users.mute.mutate({ ...act, durationSeconds: null });
  await expect.poll(routes).toEqual(Array(3).fill('USER_MUTED'));
  await users.unmute.mutate(act);
  expect(await routes()).toEqual(Array(3).fill('ok'));
  expect(await outcome(users.unmute.mutate(act))).toBe('CONFLICT');
});

test('after a forced rename the old name still signs its owner in, and nobody can take it', async () => {
  const { server, player, users, act } = await scene();
  const socket = await player.connect();
  const { username } = await users.rename.mutate(act);
  expect((await socket.next({ event: 'moderation:renamed' })).data).toMatchObject({
    username,
    reason: 'Be kind',
  });
  const credentials = { username: 'rudename', password: PASSWORD };
  expect((await server.api().auth.login.mutate(credentials)).user).toMatchObject({
    id: player.id,
    username,
  });
  expect(await outcome(server.api().auth.register.mutate(credentials))).toBe('NAME_TAKEN');
  expect((await users.search.query({ query: username })).total).toBe(1);
  expect((await users.rename.mutate({ ...act, username: 'RudeName' })).username).toBe('RudeName');
});

test('the timeline holds everything, newest first, and pages through ties', async () => {
  const { server, moderator, player, users, act } = await scene();
  const steps = [
    () =>
      player.api.games.create
        .mutate({ game: 'golf' })
        .then(({ id }) => player.api.games.view.query({ gameId: id })),
    () => reportOn(server, player),
    async () => reportOn(server, await server.player(), player),
    () => users.kick.mutate(act),
    () => Promise.all([1, 2, 3].map(() => users.addNote.mutate(act))),
  ];
  for (const step of steps) await step().then(() => server.clock.advance(MINUTE));
  expect((await users.timeline.query(act)).items.map(({ kind }) => kind)).toEqual([
    'note',
    'note',
    'note',
    'kick',
    'report_by',
    'report_about',
    'game',
  ]);
  await server
    .api()
    .appeals.create.mutate({ appealToken: await banForAppeal(moderator, player), text: 'Please' });

  const { items, total } = await users.timeline.query(act);
  const paged = [];
  let cursor = null;
  do {
    const page = await users.timeline.query({ ...act, cursor, limit: 2 });
    expect(page.total).toBe(total);
    paged.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  expect(paged).toEqual(items);
  expect(items.slice(0, 2).map(({ kind, status }) => [kind, status])).toEqual([
    ['ban', 'in force'],
    ['appeal', 'open'],
  ]);
});

test('an announcement reaches everyone online, and presets are editable', async () => {
  const { server, moderator, player } = await scene();
  const admin = await server.admin();
  const sockets = [await player.connect(), await moderator.connect()];
  await admin.api.announcements.send.mutate({ text: 'Restart at noon' });
  for (const socket of sockets)
    expect(await socket.next('event')).toMatchObject({
      event: 'server:announcement',
      data: { text: 'Restart at noon' },
      from: null,
    });

  const presets = {
    reasons: [{ sanction: 'mute', reason: 'Spoilers', durationSeconds: 600 }],
    durations: [600],
  };
  await admin.api.settings.update.mutate({ presets });
  expect(await moderator.api.settings.presets.query()).toEqual(presets);
});
