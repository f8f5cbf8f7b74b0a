import { expect, test } from 'vitest';
import { HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { outcome, PASSWORD } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';

const room = 'room:club';

async function scene(visibility = 'private') {
  const server = await startServer();
  const [admin, victim, abuser, friend] = [
    await server.admin(),
    await server.player(),
    await server.player('Abuser'),
    await server.player(),
  ];
  await abuser.api.rooms.create.mutate({ name: 'club', visibility });
  const admit = ({ id }) => abuser.api.rooms.addMember.mutate({ room, userId: id });
  const say = ({ api }, text, more = {}) =>
    api.rooms.publish.mutate({ room, event: 'chat', data: { text }, ...more });
  /** As many lines as the limit allows in an hour would take too long through the API. */
  const flood = ({ id, username }, texts) =>
    Promise.all(
      texts.map((text) =>
        server.services.chatLog.record({ room, audience: 'everyone', userId: id, username, text }),
      ),
    );
  const report = async (by = victim, where = room) => {
    const input = { userId: abuser.id, category: 'harassment', room: where };
    const { id } = await by.api.reports.create.mutate(input);
    const found = await admin.api.reports.get.query({ reportId: id });
    return { ...found, texts: found.evidence.chat.map(({ text }) => text) };
  };
  await admit(friend);
  return { server, admin, victim, abuser, friend, admit, say, flood, report };
}

const lines = (count, text) => Array.from({ length: count }, (_, n) => text(n));

test('an insult keeps its context, whatever the accused and their friends say after it', async () => {
  const { victim, abuser, friend, admit, say, flood, report } = await scene();
  await admit(victim);
  for (const text of ['Far earlier', 'Hello', 'Good luck']) await say(victim, text);
  await say(abuser, 'The insult');
  await say(victim, 'Stop it');
  await flood(
    friend,
    lines(80, (n) => `Chatter ${n}`),
  );
  await flood(
    abuser,
    lines(300, () => 'gg'),
  );
  await flood(
    friend,
    lines(80, (n) => `More ${n}`),
  );

  const { texts, evidence } = await report();

  expect(texts).toEqual([
    ...['Hello', 'Good luck', 'The insult', 'Stop it'],
    ...['Chatter 78', 'Chatter 79', 'gg', 'gg'],
    ...lines(50, (n) => `More ${n + 30}`),
  ]);
  expect(evidence).toMatchObject({ intact: true, erasedMessages: 0 });
});

test('a flood of different lines buries nothing, and is stored once for its case', async () => {
  const { admin, victim, abuser, friend, admit, say, flood, report } = await scene();
  await admit(victim);
  await say(abuser, 'The insult');
  await flood(
    abuser,
    lines(700, (n) => `gg ${n}`),
  );

  const first = await report();
  const second = await report(friend);
  await say(abuser, 'One more');
  const third = await report(friend);

  expect([first.texts[0], first.texts.length]).toEqual(['The insult', 701]);
  expect(second.texts).toHaveLength(52);
  const { items } = await admin.api.reports.list.query({ caseId: first.caseId });
  expect(items).toMatchObject([
    { id: third.id, addsEvidence: true },
    { id: second.id, addsEvidence: false },
    { id: first.id, addsEvidence: true },
  ]);
});

test('each of many stays counts, and none of the gaps between them', async () => {
  const { server, victim, abuser, admit, say, report } = await scene();
  for (let stay = 0; stay < 25; stay++) {
    await admit(victim);
    await say(abuser, `Heard ${stay}`);
    await abuser.api.rooms.removeMember.mutate({ room, userId: victim.id });
    await server.clock.advance(10);
    await say(abuser, `Unheard ${stay}`);
    await server.clock.advance(10);
  }
  expect((await report()).texts).toEqual(lines(25, (n) => `Heard ${n}`));
});

test('a visitor reports from a public room that its owner has deleted', async () => {
  const { abuser, say, report } = await scene('public');
  await say(abuser, 'For members', { audience: 'members' });
  await say(abuser, 'The insult');
  await abuser.api.rooms.delete.mutate({ room });
  expect((await report()).texts).toEqual(['The insult']);
});

test('an owner who deletes their room can still report what they alone were told', async () => {
  const { victim, abuser, say, report } = await scene();
  const { room: own } = await victim.api.rooms.create.mutate({
    name: 'own',
    visibility: 'private',
  });
  await victim.api.rooms.addMember.mutate({ room: own, userId: abuser.id });
  await say(abuser, 'The insult', { room: own, audience: 'owner' });
  await victim.api.rooms.delete.mutate({ room: own });
  expect((await report(victim, own)).texts).toEqual(['The insult']);
});

test("what a lobby's seats alone were told is evidence for those who sat there", async () => {
  const { victim, abuser, friend, say, report } = await scene();
  const { id, code } = await victim.api.games.create.mutate({ game: 'golf' });
  await abuser.api.games.join.mutate({ code });
  for (const audience of ['members', 'owner'])
    await say(abuser, `To ${audience}`, { room: `game:${id}`, audience });
  await friend.api.games.join.mutate({ code });
  expect((await report(friend, `game:${id}`)).texts).toEqual([]);
  expect((await report(victim, `game:${id}`)).texts).toEqual(['To members', 'To owner']);
});

test('an erased player can be reported for an hour, without their name, and then nothing is left', async () => {
  const { server, admin, victim, abuser, admit, say, report } = await scene();
  await admit(victim);
  await say(abuser, 'The insult');
  await abuser.api.auth.eraseAccount.mutate({ password: PASSWORD });
  await server.clock.advance(59 * MINUTE);

  const { texts, caseId } = await report();

  expect(texts).toEqual(['The insult']);
  expect(await tablesHolding(server, 'Abuser')).toEqual([]);
  const ban = { decision: 'ban', reason: 'Abuse', durationSeconds: null };
  await admin.api.cases.decide.mutate({ caseId, ...ban });
  await server.clock.advance(HOUR);
  expect(await tablesHolding(server, 'The insult')).toEqual([]);
  const late = victim.api.reports.create.mutate({ userId: abuser.id, category: 'spam' });
  expect(await outcome(late)).toBe('CONFLICT');
});

test("a key's chat is evidence, and a room's recent chat has what its reader could hear", async () => {
  const { server, admin, victim, abuser, friend, admit, say, report } = await scene();
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Bridge', scopes: ['publish'] });
  await say(abuser, 'Before she came');
  await server.clock.advance(SECOND);
  await admit(victim);
  const socket = await victim.connect();
  await socket.ask({ type: 'subscribe', room });
  await say({ api: server.api({ token: key }) }, 'From Discord');
  await say(friend, 'By someone who leaves');
  await admin.api.users.erase.mutate({ userId: friend.id, reason: 'Asked' });

  const { messageId } = await socket.next({ event: 'chat' });
  expect(await victim.api.rooms.recentChat.query({ room })).toMatchObject([
    { messageId, from: null, text: 'From Discord' },
  ]);
  expect((await report()).evidence.chat).toMatchObject([
    { username: 'Bridge', byKey: true, text: 'From Discord' },
    { byKey: false },
  ]);
  expect(await outcome(admin.api.rooms.recentChat.query({ room }))).toBe('PERMISSION_DENIED');
});
