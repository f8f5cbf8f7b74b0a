import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../../shared/time.ts';
import { outcome, refusal } from '../../../testing/client.ts';
import { reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const [admin, moderator, target] = [
    await server.admin(),
    await server.moderator('Ann'),
    await server.player('target'),
  ];
  const queue = async () =>
    (await moderator.api.cases.list.query()).items.map(({ player }) => player.username);
  return { server, admin, moderator, target, queue, cases: moderator.api.cases };
}

test('reports made at once about one player form one case', async () => {
  const { server, target, cases } = await scene();
  const peer = await server.peer();
  const reporters = [await server.player(), await peer.player(), await peer.player()];
  await Promise.all(
    [...reporters, ...reporters].map((reporter) => reportOn(server, target, reporter)),
  );
  expect((await cases.list.query()).items).toMatchObject([
    { reports: 6, reporters: 3, priority: 3, categories: ['spam'] },
  ]);
});

test('the queue ranks by distinct reporters, their record, and age', async () => {
  const { server, target, queue, cases } = await scene();
  const [reliable, noisy] = [await server.player(), await server.player()];
  for (const [reporter, decision] of [
    [reliable, 'uphold'],
    [noisy, 'dismiss'],
  ]) {
    await cases.decide.mutate({ ...(await reportOn(server, target, reporter)), decision });
  }
  const [two, trusted, plain, nagged] = [
    await server.player('two'),
    await server.player('trusted'),
    await server.player('plain'),
    await server.player('nagged'),
  ];
  for (const [about, by] of [
    [plain],
    [two],
    [two],
    [trusted, reliable],
    [nagged, noisy],
    [nagged, noisy],
    [nagged, noisy],
  ])
    await reportOn(server, about, by);
  expect(await queue()).toEqual(['two', 'trusted', 'plain', 'nagged']);

  await server.clock.advance(7 * HOUR);
  const late = await server.player('late');
  for (let n = 0; n < 2; n += 1) await reportOn(server, late);
  expect(await queue()).toEqual(['two', 'trusted', 'plain', 'late', 'nagged']);
  expect((await cases.list.query({ status: 'closed' })).items).toMatchObject([
    { decision: 'dismiss', decidedBy: { name: 'Ann' } },
    { decision: 'uphold' },
  ]);
});

test('claims cannot collide, on one node or two', async () => {
  const { server, target } = await scene();
  const nodes = [server, await server.peer()];
  const staff = await Promise.all([0, 1, 0, 1, 0, 1].map((n) => nodes[n].moderator()));
  const { caseId } = await reportOn(server, target);
  const outcomes = await Promise.all(
    staff.map(({ api }) => outcome(api.cases.claim.mutate({ caseId }))),
  );
  expect(outcomes.toSorted()).toEqual([...Array(5).fill('CONFLICT'), 'ok']);

  for (let n = 0; n < 3; n += 1) await reportOn(server, await server.player());
  const claimed = await Promise.all(
    staff.filter((_, n) => outcomes[n] !== 'ok').map(({ api }) => api.cases.claimNext.mutate()),
  );
  expect(new Set(claimed.flatMap((found) => found?.id ?? [])).size).toBe(3);
  expect(claimed.filter((found) => found === null)).toHaveLength(2);
});

test('a claim keeps others off for 20 minutes, or until it is released', async () => {
  const { server, admin, target, cases } = await scene();
  const { caseId } = await reportOn(server, target);
  await cases.claim.mutate({ caseId });
  await server.clock.advance(20 * MINUTE - 1);
  expect(
    (await refusal(admin.api.cases.decide.mutate({ caseId, decision: 'dismiss' }))).message,
  ).toBe('Ann is working on this case.');
  await server.clock.advance(1);
  expect((await admin.api.cases.claimNext.mutate())?.id).toBe(caseId);
  expect(await outcome(cases.release.mutate({ caseId }))).toBe('CONFLICT');
  await admin.api.cases.release.mutate({ caseId });
  expect(await cases.claimNext.mutate({ skip: [caseId] })).toBeNull();
  expect((await cases.claimNext.mutate())?.claim?.by.name).toBe('Ann');
});

test('a decision and its sanction stand or fall together', async () => {
  const { server, admin, target, queue, cases } = await scene();
  const { caseId } = await reportOn(server, target);
  const socket = await target.connect();
  expect(
    (await refusal(cases.decide.mutate({ caseId, decision: 'ban', reason: 'Spam' }))).message,
  ).toMatch(/^durationSeconds/);
  expect(
    await outcome(
      cases.decide.mutate({ caseId, decision: 'rename', reason: 'Rude', username: 'ann' }),
    ),
  ).toBe('NAME_TAKEN');
  expect(await queue()).toEqual(['target']);

  await cases.decide.mutate({
    caseId,
    decision: 'ban',
    reason: 'Spam',
    durationSeconds: 60,
    note: 'Third time',
  });

  expect((await socket.closed).reason).toBe('USER_BANNED');
  expect(JSON.stringify(socket.frames)).not.toContain('Third time');
  expect(await queue()).toEqual([]);
  expect((await admin.api.audit.list.query()).items.map(({ action }) => action)).toEqual([
    'case.decide',
    'user.ban',
  ]);
  expect(await outcome(cases.decide.mutate({ caseId, decision: 'dismiss' }))).toBe('CONFLICT');
});
