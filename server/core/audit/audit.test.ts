import { eq, gte } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { HOUR } from '../../../shared/time.ts';
import { refusal } from '../../testing/client.ts';
import { holdNextCall } from '../../testing/gateway.ts';
import { startServer } from '../../testing/server.ts';

async function withEntries(count: number) {
  const server = await startServer();
  const [admin, player] = [await server.admin(), await server.player()];
  for (let n = 1; n <= count; n += 1) {
    await admin.api.users.kick.mutate({ userId: player.id, reason: `Kick ${n}` });
    await server.clock.advance(HOUR);
  }
  const { db, auditChain } = server.services;
  return {
    server,
    admin,
    player,
    db,
    entries: db.tables.auditEntries,
    verify: () => auditChain.verify(),
  };
}

test('when the audit entry cannot be written, the action is not kept', async () => {
  const { admin, player, db, entries } = await withEntries(1);
  const socket = await player.connect();
  const [first] = await db.read.select().from(entries);
  await db.write(async (tx) => tx.insert(entries).values({ ...first, seq: 2 }));

  const failure = await refusal(
    admin.api.users.ban.mutate({ userId: player.id, reason: 'Spam', durationSeconds: null }),
  );

  expect(failure).toMatchObject({ code: 'INTERNAL_ERROR', status: 500 });
  expect(JSON.stringify(failure)).not.toMatch(/audit_entries|insert|\.ts/i);
  expect((await player.api.auth.me.query()).status).toBe('active');
  await socket.settle();
});

test('filters combine, from is inclusive and to exclusive, and entries outlive their people', async () => {
  const { server, admin, player, db } = await withEntries(3);
  const reader = await server.admin();
  await reader.api.invites.create.mutate();
  for (const { id } of [admin, player])
    await db.write(async (tx) => tx.delete(db.tables.users).where(eq(db.tables.users.id, id)));
  const reasons = async (input: object) =>
    (await reader.api.audit.list.query(input)).items.map(({ reason }) => reason);

  expect(await reasons({ from: '2031-03-04T14:00:00+01:00', to: '2031-03-04T14:00:00Z' })).toEqual([
    'Kick 2',
  ]);
  expect(await reasons({ actorId: admin.id, targetId: player.id, action: 'user.kick' })).toEqual([
    'Kick 3',
    'Kick 2',
    'Kick 1',
  ]);
  expect(await reasons({ targetType: 'invite' })).toEqual([null]);
  const page = await reader.api.audit.list.query({ limit: 2 });
  expect(page.items[1]).toMatchObject({
    actor: { name: admin.username },
    targetName: player.username,
  });
  expect(await reasons({ cursor: page.nextCursor })).toEqual(['Kick 2', 'Kick 1']);
  expect((await refusal(reasons({ from: '2031-03-04' }))).message).toMatch(/^from: .*offset/);
});

test('actions taken at once form one chain', async () => {
  const { admin, verify } = await withEntries(0);
  await Promise.all(Array.from({ length: 20 }, () => admin.api.invites.create.mutate()));
  expect(await verify()).toMatchObject({ intact: true, entries: 20 });
});

test('a change to any field of an entry is found', async () => {
  const { db, entries, verify } = await withEntries(3);
  const [original] = await db.read.select().from(entries).where(eq(entries.seq, 2));
  const store = (row: object) =>
    db.write(async (tx) => tx.update(entries).set(row).where(eq(entries.seq, 2)));
  for (const [field, value] of Object.entries(original).filter(([field]) => field !== 'seq')) {
    await store({ ...original, [field]: typeof value === 'number' ? value + 1 : `${value}x` });
    expect(await verify(), field).toEqual({ intact: false, entryId: 2, problem: 'was altered' });
  }
  await store(original);
  expect((await verify()).intact).toBe(true);
});

test.each([1, 2, 3])('the loss of entry %i of 3 is found', async (seq) => {
  const { db, entries, verify } = await withEntries(3);
  await db.write(async (tx) => tx.delete(entries).where(eq(entries.seq, seq)));
  expect(await verify()).toEqual({ intact: false, entryId: seq, problem: 'is missing' });
});

test('cutting off the end is found, even with the record of the end rewritten', async () => {
  const { db, entries, verify } = await withEntries(3);
  const { meta } = db.tables;
  const [{ hash }] = await db.read.select().from(entries).where(eq(entries.seq, 1));
  const [{ value }] = await db.read.select().from(meta).where(eq(meta.key, 'audit_head'));
  await db.write(async (tx) => {
    await tx.delete(entries).where(gte(entries.seq, 2));
    await tx
      .update(meta)
      .set({ value: { ...value, seq: 1, hash } })
      .where(eq(meta.key, 'audit_head'));
  });
  expect(await verify()).toMatchObject({ intact: false, entryId: 2 });
});

test('an action under way when its moderator is banned is not kept', async () => {
  const { server, admin, player } = await withEntries(0);
  const moderator = await server.moderator();
  const hold = holdNextCall(server.services.authenticator, 'authenticate');
  const late = refusal(
    moderator.api.users.ban.mutate({ userId: player.id, reason: 'Spite', durationSeconds: null }),
  );
  await hold.reached;
  await admin.api.users.ban.mutate({
    userId: moderator.id,
    reason: 'Rogue',
    durationSeconds: null,
  });
  await hold.release();
  expect((await late).code).toBe('PERMISSION_DENIED');
  expect((await player.api.auth.me.query()).status).toBe('active');
});

test("an entry's address comes with a reference that stands for it", async () => {
  const { admin } = await withEntries(2);
  const { items } = await admin.api.audit.list.query();
  expect(items[1].addressRef).toBe(items[0].addressRef);
  const { addresses } = await admin.api.security.explain.query({ address: items[0].addressRef });
  expect(addresses.map(({ address }) => address)).toEqual([admin.address]);
});
