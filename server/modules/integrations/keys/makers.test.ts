import { expect, test, vi } from 'vitest';
import { outcome } from '../../../testing/client.ts';
import { reportOn } from '../../../testing/desk.ts';
import { startServer } from '../../../testing/server.ts';

const reason = 'Went rogue';

async function scene() {
  const server = await startServer();
  const [admin, maker] = [await server.admin(), await server.admin()];
  const { id: keyId, key } = await maker.api.apiKeys.create.mutate({
    name: 'Tool',
    scopes: ['moderate', 'read'],
  });
  const demote = (more = {}) =>
    admin.api.users.setRole.mutate({ userId: maker.id, role: 'player', reason, ...more });
  return { server, admin, maker, keyId, tool: server.api({ token: key }), demote };
}

test('a key neither acts on its demoted maker, nor sees a case or a note about them', async () => {
  const { server, admin, maker, tool, demote } = await scene();
  const userId = maker.id;
  await demote();
  const { caseId, reportId } = await reportOn(server, maker);
  const terms = { userId, reason, note: 'Secret', durationSeconds: null };
  const { ban } = await admin.api.users.ban.mutate(terms);

  expect([
    await outcome(tool.users.unban.mutate({ userId })),
    await outcome(tool.bans.amend.mutate({ banId: ban.id, durationSeconds: 1 })),
    (await tool.bans.unbanMany.mutate({ userIds: [userId] })).items[0].error.code,
    await outcome(tool.cases.get.query({ caseId })),
    await outcome(tool.cases.decide.mutate({ caseId, decision: 'dismiss' })),
    await outcome(tool.reports.get.query({ reportId })),
  ]).toEqual([...Array(3).fill('PERMISSION_DENIED'), ...Array(3).fill('NOT_FOUND')]);
  const seen = [
    await tool.cases.list.query(),
    await tool.reports.list.query({ caseId }),
    await tool.users.timeline.query({ userId }),
    await tool.bans.list.query(),
    await tool.audit.banLogs.query(),
  ];
  expect(JSON.stringify(seen)).not.toMatch(new RegExp(`Secret|${caseId}`));
});

test('a bulk ban stops when its key is revoked', async () => {
  const { server, admin, keyId, tool } = await scene();
  const userIds = [(await server.player()).id, (await server.player()).id];
  const { staff } = server.services;
  const run = staff.run.bind(staff);
  vi.spyOn(staff, 'run').mockImplementationOnce(async (...args) => {
    const result = await run(...args);
    await admin.api.apiKeys.revoke.mutate({ keyId });
    return result;
  });
  const { items } = await tool.bans.banMany.mutate({ userIds, reason, durationSeconds: null });
  expect(items.map(({ error }) => error?.code)).toEqual([undefined, 'AUTH_FAILED']);
  expect((await admin.api.bans.list.query()).total).toBe(1);
});

test("a demotion can take its subject's keys and invites with it, and nobody else's", async () => {
  const { admin, maker, tool, demote } = await scene();
  for (const { api } of [admin, maker]) await api.invites.create.mutate();
  await admin.api.apiKeys.create.mutate({ name: 'Other', scopes: ['read'] });
  const { apiKeys, invites, audit } = admin.api;
  const totals = async (filter) => [
    (await apiKeys.list.query(filter)).total,
    (await invites.list.query(filter)).total,
  ];
  expect(await totals({ createdBy: maker.id })).toEqual([1, 1]);

  await demote({ revokeKeys: true, revokeInvites: true });

  expect([await totals({ createdBy: maker.id }), await totals({})]).toEqual([
    [0, 0],
    [1, 1],
  ]);
  expect(await outcome(tool.users.search.query())).toBe('AUTH_FAILED');
  const [parent, ...steps] = (await audit.list.query({ limit: 3 })).items;
  expect(steps).toMatchObject([
    { action: 'invite.revoke', details: { parentId: parent.id } },
    { action: 'api_key.revoke', details: { parentId: parent.id } },
  ]);
});

test('an admin does not find the work on their own case in the audit log', async () => {
  const { server, admin, maker } = await scene();
  const { caseId } = await reportOn(server, maker);
  await admin.api.cases.claim.mutate({ caseId });
  await admin.api.cases.decide.mutate({ caseId, decision: 'dismiss' });
  const actionsFor = async ({ api }) =>
    (await api.audit.list.query()).items.map(({ action }) => action);
  expect(await actionsFor(admin)).toEqual(['case.decide', 'case.claim', 'api_key.create']);
  expect(await actionsFor(maker)).toEqual(['api_key.create']);
  expect((await maker.api.audit.list.query({ targetId: maker.id })).total).toBe(0);
});
