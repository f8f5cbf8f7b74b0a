import { expect, test, vi } from 'vitest';
import { startServer } from '../testing/server.ts';
import { lookup } from './lookups.ts';

test('lookups that are made together share a query, and each gets its own rows', async () => {
  const server = await startServer();
  const [ann, bob, admin] = [await server.player(), await server.player(), await server.admin()];
  const { read, tables } = server.services.db;
  const { id, role } = tables.users;
  const select = vi.fn((from, hasRole) =>
    from.select({ id, role }).from(tables.users).where(hasRole).orderBy(tables.users.seq),
  );
  const withRole = lookup('users_of_role', role, select, (user) => user.role);
  const idsOf = async (name) => (await withRole(read, name)).map((user) => user.id);

  expect(await Promise.all(['admin', 'moderator', 'player', 'admin'].map(idsOf))).toEqual([
    [admin.id],
    [],
    [ann.id, bob.id],
    [admin.id],
  ]);
  expect(select).toHaveBeenCalledTimes(1);

  const late = await server.moderator();
  expect(await idsOf('moderator')).toEqual([late.id]);
});
