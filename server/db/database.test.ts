import { expect, test } from 'vitest';
import { startServer } from '../testing/server.ts';
import { MetaValue } from './meta.ts';

async function scene() {
  const server = await startServer();
  const { db } = server.services;
  return { server, db, value: new MetaValue<number>(db, 'test') };
}

test('a write that throws keeps nothing and runs no callback', async () => {
  const { db, value } = await scene();
  const ran = [];
  const write = db.write(async (tx) => {
    await value.set(tx, 1);
    tx.afterCommit(() => void ran.push('callback'));
    expect(await value.get()).toBeUndefined();
    throw new Error('Changed my mind');
  });
  await expect(write).rejects.toThrow('Changed my mind');
  expect([await value.get(), ran]).toEqual([undefined, []]);
});

test('a write inside a write throws, and one after the commit works', async () => {
  const { db, value } = await scene();
  await expect(db.write(() => db.write((tx) => value.set(tx, 1)))).rejects.toThrow(
    'inside write()',
  );
  await db.write(async (tx) => tx.afterCommit(() => db.write((later) => value.set(later, 2))));
  expect(await value.get()).toBe(2);
});

test('under a lock, twenty increments at once all count', async () => {
  const { db, value } = await scene();
  const increment = () =>
    db.write(async (tx) => {
      await tx.lock('test');
      await value.set(tx, ((await value.get(tx)) ?? 0) + 1);
    });
  await Promise.all(Array.from({ length: 20 }, increment));
  expect(await value.get()).toBe(20);
});

test('totals are exact up to 10,000', async () => {
  const { server, db } = await scene();
  const admin = await server.admin();
  const invite = (n: number) => ({
    id: `i${n}`,
    code: `C${n}`,
    maxUses: 1,
    createdAt: n,
    createdBy: { type: 'cli', id: null },
  });
  await db.write((tx) =>
    tx.insertMany(
      db.tables.invites,
      Array.from({ length: 10_000 }, (_, n) => invite(n)),
    ),
  );
  expect(await admin.api.invites.list.query()).toMatchObject({ total: 10_000, totalCapped: false });
  await admin.api.invites.create.mutate();
  expect(await admin.api.invites.list.query()).toMatchObject({ total: 10_000, totalCapped: true });
});

test('of writes made at once, each stands or falls alone', async () => {
  const { db } = await scene();
  const values = [0, 1, 2, 3, 4].map((n) => new MetaValue<number>(db, `test ${n}`));
  const outcomes = await Promise.allSettled(
    values.map((value, n) =>
      db.write(async (tx) => {
        await value.set(tx, n);
        if (n % 2 === 0) throw new Error('Changed my mind');
      }),
    ),
  );
  expect(outcomes.map(({ status }) => status === 'fulfilled')).toEqual([
    false,
    true,
    false,
    true,
    false,
  ]);
  expect(await Promise.all(values.map((value) => value.get()))).toEqual([
    undefined,
    1,
    undefined,
    3,
    undefined,
  ]);
});
