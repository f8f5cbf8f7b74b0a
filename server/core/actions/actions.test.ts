import { expect, test } from 'vitest';
import { appliesTo } from '../../../shared/actions.ts';
import { outcome } from '../../testing/client.ts';
import { banForAppeal, reportOn } from '../../testing/desk.ts';
import { startServer } from '../../testing/server.ts';

const reason = 'Spam';

test('a step names the action that took it, and an action taken alone names none', async () => {
  const server = await startServer();
  const [admin, reported, appellant] = [
    await server.admin(),
    await server.player(),
    await server.player(),
  ];
  const { caseId } = await reportOn(server, reported);
  await admin.api.cases.decide.mutate({ caseId, decision: 'mute', reason, durationSeconds: 60 });
  const appealToken = await banForAppeal(admin, appellant);
  const { id: appealId } = await server.api().appeals.create.mutate({ appealToken, text: 'Sorry' });
  await admin.api.appeals.decide.mutate({ appealId, decision: 'lift', answer: 'Welcome back' });

  const { items } = await admin.api.audit.list.query();
  const parentOf = ({ details }) => items.find(({ id }) => id === details.parentId)?.action;
  expect(items.map((entry) => [entry.action, parentOf(entry)]).reverse()).toEqual([
    ['user.mute', 'case.decide'],
    ['case.decide', undefined],
    ['user.ban', undefined],
    ['user.unban', 'appeal.decide'],
    ['appeal.decide', undefined],
  ]);
});

test('a mute records its terms before and after, as a ban does', async () => {
  const server = await startServer();
  const [admin, { id: userId }] = [await server.admin(), await server.player()];
  const { users, audit } = admin.api;
  const first = await users.mute.mutate({ userId, reason, durationSeconds: null });
  const second = await users.mute.mutate({ userId, reason: 'Less', durationSeconds: 60 });
  await users.unmute.mutate({ userId });

  const endless = { reason, expiresAt: null };
  const short = { reason: 'Less', expiresAt: new Date(server.clock.now() + 60_000).toISOString() };
  expect((await audit.list.query()).items.map(({ details }) => details).reverse()).toMatchObject([
    { muteId: first.id, old: null, new: endless },
    { muteId: second.id, replacedId: first.id, old: endless, new: short },
    { muteId: second.id, old: short, new: null },
  ]);
});

test('what the console is told applies is exactly what the server takes', async () => {
  const server = await startServer();
  const [admin, moderator] = [await server.admin(), await server.moderator()];
  const input = (userId) => ({ userId, reason, note: reason, durationSeconds: null });
  const putInState = {
    active: () => {},
    muted: (userId) => admin.api.users.mute.mutate(input(userId)),
    banned: (userId) => admin.api.users.ban.mutate(input(userId)),
    erased: (userId) => admin.api.users.erase.mutate(input(userId)),
    staff: (userId) => admin.api.users.setRole.mutate({ userId, reason, role: 'moderator' }),
  };
  const declared = await moderator.api.audit.actions.query();
  const seen = new Set();
  for (const verb of ['ban', 'unban', 'mute', 'unmute', 'warn', 'kick', 'impersonate', 'erase']) {
    const action = declared.find(({ name }) => name === `user.${verb}`);
    for (const [state, prepare] of Object.entries(putInState)) {
      for (const [role, actor] of Object.entries({ moderator, admin })) {
        const { id: userId } = await server.player();
        await prepare(userId);
        const offered = appliesTo(
          action,
          { id: actor.id, role },
          await admin.api.users.get.query({ userId }),
        );
        const taken = (await outcome(actor.api.users[verb].mutate(input(userId)))) === 'ok';
        expect(offered, `${verb} by ${role} on ${state}`).toBe(taken);
        seen.add(`${verb} ${taken}`);
      }
    }
  }
  expect(seen.size).toBe(16);
});
