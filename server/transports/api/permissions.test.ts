import { expect, test } from 'vitest';
import { outcome } from '../../testing/client.ts';
import { callByName, PROCEDURE_ROWS } from '../../testing/procedure-table.ts';
import { shareServer, startServer } from '../../testing/server.ts';
import { procedures } from './call.ts';

const CALLERS = ['stranger', 'player', 'moderator', 'admin'] as const;

test('every procedure has a row, and every row a procedure', () => {
  expect(Object.keys(PROCEDURE_ROWS).sort()).toEqual([...procedures.keys()].sort());
});

test('every staff mutation names the audit entry that it leaves', () => {
  const silent = Object.entries(PROCEDURE_ROWS).filter(
    ([name, row]) =>
      ['moderator', 'admin'].includes(row.lowest) &&
      procedures.get(name)?._def.type === 'mutation' &&
      !row.audits,
  );
  expect(silent.map(([name]) => name)).toEqual([]);
});

const sharedServer = shareServer();

test.each(Object.entries(PROCEDURE_ROWS))(
  '%s, as stranger, player, moderator and admin',
  async (name, row) => {
    const server = await sharedServer();
    const admin = await server.admin();
    for (const role of CALLERS) {
      const caller = await server.account(role === 'stranger' ? 'player' : role);
      const input = await row.input?.({ server, admin, caller, target: await server.player() });

      const body = await callByName(server, role === 'stranger' ? {} : caller, name, input);

      const allowed =
        row.lowest !== 'key' &&
        !(row.playersOnly && role !== 'player') &&
        CALLERS.indexOf(role) >= CALLERS.indexOf(row.lowest);
      const denial = role === 'stranger' ? 'AUTH_REQUIRED' : 'PERMISSION_DENIED';
      expect(body.error?.data.appCode, `as ${role}: ${body.error?.message}`).toBe(
        allowed ? row.ends : denial,
      );
      if (row.audits) {
        const { items } = await admin.api.audit.list.query({
          actorId: caller.id,
          action: row.audits,
        });
        expect(items, `audit entries as ${role}`).toHaveLength(allowed ? 1 : 0);
      }
      if (!allowed && role !== 'stranger') {
        expect((await server.events('permission_denied')).at(-1)).toMatchObject({
          userId: caller.id,
          route: name,
          blocked: true,
        });
      }
    }
  },
);

test('staff act only on lower ranks, and never on themselves', async () => {
  const server = await startServer();
  const [admin, otherAdmin] = [await server.admin(), await server.admin()];
  const [moderator, otherModerator] = [await server.moderator(), await server.moderator()];
  const pairs = [
    [moderator, moderator],
    [moderator, otherModerator],
    [moderator, admin],
    [admin, admin],
    [admin, otherAdmin],
  ];
  for (const [actor, target] of pairs) {
    const input = { userId: target.id, reason: 'Because', durationSeconds: null };
    for (const action of ['ban', 'unban', 'kick', 'forceReset'] as const) {
      expect(await outcome(actor.api.users[action].mutate(input))).toBe('PERMISSION_DENIED');
    }
  }
  expect(
    await outcome(admin.api.users.kick.mutate({ userId: moderator.id, reason: 'Because' })),
  ).toBe('ok');
});
