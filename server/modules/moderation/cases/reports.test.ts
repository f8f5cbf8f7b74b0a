import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { outcome } from '../../../testing/client.ts';
import { reportOn } from '../../../testing/desk.ts';
import { type Account, startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';

const room = 'room:club';
const say = ({ api }: Account, text: string, audience?: string, where = room) =>
  api.rooms.publish.mutate({ room: where, event: 'chat', data: { text }, audience });

/** The abuser's chat goes through one node, and the report through the other. */
async function scene(visibility: 'public' | 'private' = 'private') {
  const server = await startServer();
  const [admin, moderator, victim] = [
    await server.admin(),
    await server.moderator(),
    await server.player('Victim'),
  ];
  const abuser = await (await server.peer()).player('Abuser');
  await abuser.api.rooms.create.mutate({ name: 'club', visibility });
  const admit = () => abuser.api.rooms.addMember.mutate({ room, userId: victim.id });
  const report = async (where = room) =>
    (
      await victim.api.reports.create.mutate({
        userId: abuser.id,
        category: 'harassment',
        text: 'He knows Tihany',
        room: where,
      })
    ).id;
  const evidenceOf = async (reportId: string, staff = moderator) =>
    (await staff.api.reports.get.query({ reportId })).evidence;
  const chatOf = async (reportId: string) =>
    (await evidenceOf(reportId)).chat.map(({ text }) => text);
  return { server, admin, moderator, victim, abuser, admit, report, evidenceOf, chatOf };
}

test('a report holds what was said, from any node, and outlasts the chat itself', async () => {
  const { server, abuser, admit, report, evidenceOf, chatOf } = await scene();
  await admit();
  const said = Array.from({ length: 55 }, (_, n) => `Insult ${n}.`);
  for (const text of said) await say(abuser, text);
  const reportId = await report();
  await say(abuser, 'Sorry');

  await server.clock.advance(HOUR + MINUTE);

  expect(await chatOf(reportId)).toEqual(said);
  expect(await tablesHolding(server, 'Sorry')).toEqual([]);
  expect((await evidenceOf(reportId)).intact).toBe(true);
  const { db } = server.services;
  await db.write(async (tx) =>
    tx
      .update(db.tables.evidenceMessages)
      .set({ text: 'Worse' })
      .where(eq(db.tables.evidenceMessages.position, 3)),
  );
  expect((await evidenceOf(reportId)).intact).toBe(false);
});

test('a report cannot expose what its reporter could not see', async () => {
  const { server, abuser, admit, report, chatOf } = await scene();
  await say(abuser, 'Before she joined');
  expect([await outcome(report()), await outcome(report(`user:${abuser.id}`))]).toEqual([
    'PERMISSION_DENIED',
    'PERMISSION_DENIED',
  ]);
  await server.clock.advance(SECOND);
  await admit();
  for (const audience of ['owner', 'members', 'everyone'])
    await say(abuser, `To ${audience}`, audience);
  expect(await chatOf(await report())).toEqual(['To members', 'To everyone']);
});

test('a visitor to a public room reports only what was said to everyone, in this room of that name', async () => {
  const { server, abuser, report, chatOf } = await scene('private');
  await say(abuser, 'In the old, private room');
  await abuser.api.rooms.delete.mutate({ room });
  await server.clock.advance(SECOND);
  await abuser.api.rooms.create.mutate({ name: 'club', visibility: 'public' });
  for (const audience of ['members', 'everyone']) await say(abuser, `To ${audience}`, audience);
  expect(await chatOf(await report())).toEqual(['To everyone']);
});

test("a game's replay is attached up to that move, but not for staff who are playing it", async () => {
  const { admin, moderator, abuser, victim, report, evidenceOf } = await scene();
  const { id: gameId, code } = await abuser.api.games.create.mutate({ game: 'golf' });
  for (const { api } of [victim, moderator]) await api.games.join.mutate({ code });
  await abuser.api.games.start.mutate({ gameId });
  const move = async () => {
    const { seq, legalMoves } = await abuser.api.games.view.query({ gameId });
    await abuser.api.games.move.mutate({ gameId, seq, move: legalMoves[0] });
  };
  await move();
  await say(abuser, 'Loser', undefined, `game:${gameId}`);
  const reportId = await report(`game:${gameId}`);
  await move();

  expect(await evidenceOf(reportId, admin)).toMatchObject({
    chat: [{ username: 'Abuser', text: 'Loser' }],
    game: { gameId, seq: 1, moves: [{ seq: 1 }] },
  });
  expect((await evidenceOf(reportId, moderator)).game.moves).toBeNull();
});

test('reporting is limited, and nobody reports themselves', async () => {
  const { server, victim, abuser } = await scene();
  const report = (userId: string) =>
    outcome(victim.api.reports.create.mutate({ userId, category: 'spam' }));
  expect(await report(victim.id)).toBe('INVALID_INPUT');
  for (let n = 0; n < 10; n += 1) expect(await report(abuser.id)).toBe('ok');
  expect(await report(abuser.id)).toBe('RATE_LIMIT_EXCEEDED');
  await server.clock.advance(HOUR);
  expect(await report(abuser.id)).toBe('ok');
});

test('the reporter hears the outcome, and the reported player never learns who it was', async () => {
  const { server, admin, moderator, victim } = await scene();
  const { reportId, caseId } = await reportOn(server, moderator, victim);
  const [reporter, reported] = [await victim.connect(), await moderator.connect()];
  for (const staff of [moderator, await server.moderator()]) {
    expect((await staff.api.cases.list.query()).total).toBe(0);
    expect([
      await outcome(staff.api.reports.get.query({ reportId })),
      await outcome(staff.api.cases.get.query({ caseId })),
    ]).toEqual(['NOT_FOUND', 'NOT_FOUND']);
    for (const { id } of [moderator, victim])
      expect((await staff.api.users.timeline.query({ userId: id })).items).toEqual([]);
  }

  await admin.api.cases.decide.mutate({
    caseId,
    decision: 'warn',
    reason: 'Be kind',
    note: 'Victim has a point',
  });

  expect((await reporter.next({ event: 'report:resolved' })).data).toEqual({
    reportId,
    outcome: 'upheld',
  });
  expect((await victim.api.reports.mine.query()).items).toMatchObject([
    { id: reportId, outcome: 'upheld' },
  ]);
  await reported.next({ event: 'moderation:warned' });
  const seen = [
    reported.frames,
    await moderator.api.notices.mine.query(),
    await moderator.api.users.timeline.query({ userId: moderator.id }),
  ];
  expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Victim|${victim.id}`));
});

test.each(['abuser', 'victim'] as const)(
  'erasing the %s leaves an open case its evidence, until it closes',
  async (who) => {
    const given = await scene();
    const { server, admin, moderator, abuser, victim, admit, report, chatOf } = given;
    const person = given[who];
    await admit();
    await say(person, 'First from Tihany');
    await report();
    const decide = async (decision: string) =>
      moderator.api.cases.decide.mutate({
        caseId: (await moderator.api.cases.claimNext.mutate()).id,
        decision,
        reason: 'Rude',
        note: who === 'abuser' ? 'Of Tihany' : undefined,
      });
    await decide('warn');
    await moderator.api.users.rename.mutate({ userId: person.id, reason: 'Tihany in the name' });
    await moderator.api.users.addNote.mutate({ userId: person.id, note: 'Lives in Tihany' });
    await say(person, 'Second from Tihany');
    await say(who === 'abuser' ? victim : abuser, 'The other side');
    const open = await report();

    await admin.api.users.erase.mutate({ userId: person.id, reason: 'Asked' });

    expect(await chatOf(open)).toEqual([
      'First from Tihany',
      'Second from Tihany',
      'The other side',
    ]);
    await server.clock.advance(HOUR + MINUTE);
    expect(await tablesHolding(server, 'Tihany')).toEqual(['reports', 'evidenceMessages']);
    await decide('uphold');
    expect(await chatOf(open)).toEqual(who === 'abuser' ? [] : ['The other side']);
    for (const text of ['Tihany', person.username])
      expect(await tablesHolding(server, text)).toEqual([]);
    expect((await server.services.auditChain.verify()).intact).toBe(true);
  },
);

test.each(['removes the victim', 'deletes the room'])(
  'an owner who %s does not stop the evidence',
  async (how) => {
    const { server, abuser, victim, admit, report, chatOf } = await scene();
    await admit();
    await say(abuser, 'The insult');
    if (how === 'deletes the room') await abuser.api.rooms.delete.mutate({ room });
    else await abuser.api.rooms.removeMember.mutate({ room, userId: victim.id });
    await server.clock.advance(SECOND);
    await outcome(say(abuser, 'After she has gone'));
    expect(await chatOf(await report())).toEqual(['The insult']);
  },
);

test('chat is limited for each account', async () => {
  const { server, admin, abuser } = await scene();
  await admin.api.settings.update.mutate({ limits: { chatsPerUser: 1 } });
  const here = { api: server.api(abuser) };
  expect([await outcome(say(here, 'One')), await outcome(say(here, 'Two'))]).toEqual([
    'ok',
    'RATE_LIMIT_EXCEEDED',
  ]);
});
