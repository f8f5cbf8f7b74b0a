import { expect, test } from 'vitest';
import { MAX_PAGE_SIZE } from '../../../../shared/limits.ts';
import { DAY } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';

async function scene() {
  const server = await startServer();
  const admin = await server.admin('root');
  await admin.api.settings.update.mutate({ registration: 'invite' });
  const join = (username: string, inviteCode?: string) =>
    outcome(
      server
        .api({ address: freshAddress() })
        .auth.register.mutate({ username, password: PASSWORD, inviteCode }),
    );
  return { server, admin, invites: admin.api.invites, join };
}

test('the registration mode decides who may sign up', async () => {
  const { admin, invites, join } = await scene();
  const { code } = await invites.create.mutate({ maxUses: 5 });
  expect(code).toMatch(/^([2-9A-HJKMNP-Z]{4}-){2}[2-9A-HJKMNP-Z]{4}$/);
  expect(await join('ann')).toBe('INVITE_REQUIRED');
  expect(await join('ann', 'AAAA-BBBB-CCCC')).toBe('INVITE_INVALID');
  expect(await join('ann', ` ${code.toLowerCase().replace('-', ' ').replace('-', '–')} `)).toBe(
    'ok',
  );
  await admin.api.settings.update.mutate({ registration: 'closed' });
  expect(await join('bob', code)).toBe('PERMISSION_DENIED');
  await admin.api.settings.update.mutate({ registration: 'open' });
  expect(await join('bob')).toBe('ok');
});

test('twenty sign-ups at once on a code of three uses make three accounts', async () => {
  const { admin, invites, join } = await scene();
  const { id, code } = await invites.create.mutate({ maxUses: 3 });
  const outcomes = await Promise.all(Array.from({ length: 20 }, (_, n) => join(`guest${n}`, code)));
  expect(outcomes.sort()).toEqual([...Array(17).fill('INVITE_INVALID'), 'ok', 'ok', 'ok']);
  expect((await admin.api.users.search.query({ inviteId: id })).total).toBe(3);
});

test('a sign-up that fails uses nothing up', async () => {
  const { invites, join } = await scene();
  const { code } = await invites.create.mutate({ maxUses: 5 });
  await Promise.all([
    join('root', code),
    join('same', code),
    join('same', code),
    join('same', code),
  ]);
  expect((await invites.list.query()).items).toMatchObject([{ useCount: 1 }]);
});

test('the list tells the status of each invite, who made it and who joined', async () => {
  const { server, invites, join } = await scene();
  const [used, expired, revoked] = [
    await invites.create.mutate(),
    await invites.create.mutate({ expiresInDays: 1 }),
    await invites.create.mutate(),
  ];
  const active = await invites.create.mutate({ expiresInDays: null });
  await join('ann', used.code);
  await invites.revoke.mutate({ inviteId: revoked.id });
  await server.clock.advance(DAY);

  expect((await invites.list.query()).items).toMatchObject([{ id: active.id }]);
  expect((await invites.list.query({ includeInactive: true })).items).toMatchObject([
    { status: 'active', createdBy: { name: 'root' } },
    { status: 'revoked' },
    { status: 'expired' },
    { status: 'used_up', joined: [{ username: 'ann' }] },
  ]);
  for (const { code } of [used, expired, revoked])
    expect(await join('bob', code)).toBe('INVITE_INVALID');
});

test('the largest page of used invites still tells who joined', async () => {
  const { server, invites, join } = await scene();
  await join('ann', (await invites.create.mutate()).code);
  const { db } = server.services;
  const used = await db.read.select().from(db.tables.invites);
  const copies = used.flatMap((row) =>
    Array.from({ length: MAX_PAGE_SIZE - 1 }, (_, n) => ({
      ...row,
      id: `copy-${n}`,
      code: `COPY${n}`,
      createdAt: 0,
    })),
  );
  await db.write((tx) => tx.insertMany(db.tables.invites, copies));

  const { items } = await invites.list.query({ includeInactive: true, limit: MAX_PAGE_SIZE });
  expect(items.map(({ joined }) => joined.length)).toEqual([1, ...copies.map(() => 0)]);
});

test('the list finds an invite by its id, or by its code however that is typed', async () => {
  const { invites } = await scene();
  const { id, code } = await invites.create.mutate();
  await invites.create.mutate();
  const found = async (input: object) => (await invites.list.query(input)).items.map((i) => i.id);
  expect(await found({ code: code.toLowerCase().replaceAll('-', ' ') })).toEqual([id]);
  expect(await found({ inviteId: id })).toEqual([id]);
  expect(await found({ code: code.slice(0, 4) })).toEqual([]);

  await invites.revoke.mutate({ inviteId: id });
  expect(await found({ code })).toEqual([]);
  expect(await found({ code, includeInactive: true })).toEqual([id]);
});
