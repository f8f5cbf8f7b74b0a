import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE, toIso } from '../../../../shared/time.ts';
import { reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';
import { latestEntry, reason } from '../../../testing/undo.ts';

/** It begins at noon, UTC. */
async function scene() {
  const server = await startServer();
  const [admin, moderator] = [await server.admin(), await server.moderator()];
  const player = await server.player();
  const noon = server.clock.now();
  const { db } = server.services;
  return {
    server,
    admin,
    moderator,
    player,
    noon,
    warn: (staff) => staff.api.users.warn.mutate({ userId: player.id, reason }),
    figures: (from, to?) =>
      admin.api.team.overview.query({ from: toIso(from), to: to && toIso(to) }),
    storedDays: async () => (await db.read.select().from(db.tables.workDays)).length,
  };
}

test('the figures of any span are the same before and after its days are stored', async () => {
  const { server, admin, moderator, noon, warn, figures, storedDays } = await scene();
  // No timer runs in frozen time, so nothing is stored yet.
  for (let n = 0; n < 20; n += 1) {
    await warn(n % 3 ? moderator : admin);
    server.clock.freeze(6 * HOUR);
  }
  const midnight = noon + 12 * HOUR;
  const starts = [noon - 3 * DAY, noon + 1, midnight - 1, midnight, midnight + 1];
  const ends = [undefined, midnight + 2 * DAY - 1, midnight + 2 * DAY, midnight + 2 * DAY + 1];
  const all = () => Promise.all(starts.flatMap((from) => ends.map((to) => figures(from, to))));
  const read = await all();
  expect(await storedDays()).toBe(0);

  await server.services.workLog.sumUp(2);
  expect(await storedDays()).toBe(2);
  expect(await all()).toEqual(read);
  await server.clock.advance(0);
  expect(await storedDays()).toBe(5);
  expect(await all()).toEqual(read);
  expect(read[0].days.map(({ sanctions }) => sanctions)).toEqual([0, 0, 0, 4, 4, 4, 4, 4, 0]);
  expect(read[0].members.map(({ sanctions }) => sanctions)).toEqual([13, 7]);
});

test('a stored day keeps a claim from before midnight, and counts a later undo', async () => {
  const { server, admin, moderator, player, noon, warn, figures, storedDays } = await scene();
  const { caseId } = await reportOn(server, player);
  await server.clock.advance(12 * HOUR - MINUTE);
  await moderator.api.cases.claim.mutate({ caseId });
  await server.clock.advance(3 * MINUTE);
  await moderator.api.cases.decide.mutate({ caseId, decision: 'dismiss' });
  await warn(moderator);
  const { id: entryId } = await latestEntry(moderator);
  await server.clock.advance(2 * DAY);
  expect(await storedDays()).toBe(2);

  await admin.api.audit.undo.mutate({ entryId, reason });

  expect((await figures(noon - DAY)).members).toMatchObject([
    { actor: { id: moderator.id }, cases: 1, medianDecideSeconds: 180, sanctions: 1, undone: 1 },
  ]);
});

test('nodes that start at different times store each day once, and leave none out', async () => {
  const { server, moderator, noon, warn, figures, storedDays } = await scene();
  await warn(moderator);
  await server.clock.advance(2 * DAY);
  await server.peer();
  await warn(moderator);
  await server.clock.advance(3 * DAY);

  expect(await storedDays()).toBe(5);
  expect((await figures(noon - DAY)).members).toMatchObject([{ sanctions: 2 }]);
  expect(server.logs.filter(({ level }) => level === 'error')).toEqual([]);
});
