import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold } from '../../../../shared/text.ts';
import { MINUTE } from '../../../../shared/time.ts';
import { outcome, refusal } from '../../../testing/client.ts';
import { type Account, startServer } from '../../../testing/server.ts';

const names = async (staff: Account, input: object) =>
  (await staff.api.users.search.query(input)).items.map(({ username }) => username);

test('any part of a name or email matches, in any case, with no wildcards', async () => {
  const server = await startServer();
  const admin = await server.admin('root');
  const ivan = await server.player('Иван', 'vanya@post.example');
  for (const name of ['a_b', 'axb', '李雷']) await server.player(name);
  const expected = {
    иван: ['Иван'],
    ВА: ['Иван'],
    雷: ['李雷'],
    _: ['a_b'],
    a_b: ['a_b'],
    'ya@POST': ['Иван'],
    [ivan.id]: ['Иван'],
    '%': [],
    'a%b': [],
    '!': [],
    '\\': [],
    '"': [],
    "' OR 1=1 --": [],
    'a*': [],
    nobody: [],
  };
  for (const [query, found] of Object.entries(expected))
    expect(await names(admin, { query }), query).toEqual(found);
});

test('the index finds exactly what a scan finds, also after names change', async () => {
  const server = await startServer();
  const admin = await server.admin('root');
  const text = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...'abЖж_𠮷'), minLength, maxLength });
  const [renamed, ...all] = [
    ...new Set(fc.sample(text(2, 20), { seed: 7, numRuns: 40 }).map(fold)),
  ];
  const first = await server.player('old-name');
  for (const name of all) await server.player(name);
  const { db } = server.services;
  await db.write(async (tx) =>
    tx
      .update(db.tables.users)
      .set({ username: renamed, usernameKey: renamed })
      .where(eq(db.tables.users.id, first.id)),
  );

  for (const query of [
    ...fc.sample(text(1, 5), { seed: 8, numRuns: 40 }),
    ...all.slice(0, 10),
    renamed,
    'old',
  ]) {
    expect(await names(admin, { query }), query).toEqual(
      [renamed, ...all].filter((name) => name.includes(fold(query))).reverse(),
    );
  }
});

test('pages follow one another, filters combine, and erased accounts show only on request', async () => {
  const server = await startServer();
  const admin = await server.admin('root');
  const players = [];
  for (let n = 1; n <= 6; n += 1) players.push(await server.player(`p${n}`));
  await admin.api.users.ban.mutate({
    userId: players[1].id,
    reason: 'Spam',
    durationSeconds: null,
  });
  const { db } = server.services;
  await db.write(async (tx) =>
    tx.update(db.tables.users).set({ erasedAt: 1 }).where(eq(db.tables.users.id, players[5].id)),
  );

  const first = await admin.api.users.search.query({ query: 'p', limit: 3 });
  expect(first).toMatchObject({
    total: 5,
    totalCapped: false,
    items: [{ username: 'p5' }, {}, {}],
  });
  expect(
    await admin.api.users.search.query({ query: 'p', limit: 3, cursor: first.nextCursor }),
  ).toMatchObject({
    total: 5,
    nextCursor: null,
    items: [{ username: 'p2', status: 'banned' }, { username: 'p1' }],
  });
  expect(await names(admin, { query: 'p', status: 'banned', role: 'player' })).toEqual(['p2']);
  expect(await names(admin, { status: 'erased' })).toEqual(['p6']);
  expect(await refusal(admin.api.users.search.query({ cursor: 'made-up' }))).toMatchObject({
    code: 'INVALID_INPUT',
    details: { issues: [{ path: 'cursor' }] },
  });
  expect(await outcome(admin.api.users.search.query({ limit: 501 }))).toBe('INVALID_INPUT');
});

test('a moderator sees masked emails and addresses, and cannot search by email', async () => {
  const server = await startServer();
  const moderator = await server.account('moderator', 'mod', 'mod@studio.example');
  const player = await server.player('Ann', 'ann@example.com');
  await player.connect({ address: '203.0.113.9' });
  await player.connect({ address: '2001:db8:5::9' });

  expect((await moderator.api.users.search.query()).items.map(({ email }) => email)).toEqual([
    'a***@e***.com',
    'mod@studio.example',
  ]);
  expect(await moderator.api.users.connections.query({ userId: player.id })).toMatchObject([
    { address: '203.0.*.*', addressRef: expect.any(String) },
    { address: '2001:db8:*:*' },
  ]);
  expect(await names(moderator, { query: 'example' })).toEqual([]);
  expect(await outcome(moderator.api.users.search.query({ query: 'ann@' }))).toBe(
    'PERMISSION_DENIED',
  );
});

test('among many users, old matches are found and totals are exact up to the cap', async () => {
  const server = await startServer();
  const admin = await server.admin('root');
  const { db } = server.services;
  // Oldest first: 3 owls, 10,001 foxes, and 2 more owls.
  const all = Array.from({ length: 10_006 }, (_, n) => `${n < 3 || n > 10_003 ? 'owl' : 'fx'}${n}`);
  for (let start = 0; start < all.length; start += 1000) {
    const rows = all.slice(start, start + 1000).map((name) => ({
      id: randomUUID(),
      username: name,
      usernameKey: name,
      role: 'player' as const,
      createdAt: 0,
    }));
    await db.write((tx) => tx.insertMany(db.tables.users, rows));
    const footprints = rows.map(({ id, username }) => ({
      userId: id,
      kind: 'address',
      value: username.startsWith('owl') ? '192.0.2.1' : '192.0.2.2',
      firstSeenAt: 0,
      lastSeenAt: 0,
    }));
    await db.write((tx) => tx.insertMany(db.tables.footprints, footprints));
  }
  const search = admin.api.users.search.query;

  for (const owls of [{ query: 'owl' }, { address: '192.0.2.1' }]) {
    const first = await search({ ...owls, limit: 1 });
    expect(first).toMatchObject({ items: [{ username: 'owl10005' }], total: 5 });
    const second = await search({ ...owls, limit: 3, cursor: first.nextCursor });
    expect(second).toMatchObject({
      items: [{ username: 'owl10004' }, { username: 'owl2' }, { username: 'owl1' }],
      total: 5,
    });
    expect(await search({ ...owls, cursor: second.nextCursor })).toMatchObject({
      items: [{ username: 'owl0' }],
      nextCursor: null,
    });
  }
  for (const foxes of [{ query: 'fx' }, { address: '192.0.2.2' }])
    expect(await search({ ...foxes, limit: 1 })).toMatchObject({
      items: [{ username: 'fx10003' }],
      total: 10_000,
      totalCapped: true,
    });
  expect(await search({ query: 'fx9' })).toMatchObject({ total: 1111, totalCapped: false });
});

test('the banned filter follows a ban as it is lengthened and lifted', async () => {
  const server = await startServer();
  const admin = await server.admin('root');
  const { id: userId } = await server.player('ann');
  await admin.api.users.ban.mutate({ userId, reason: 'Spam', durationSeconds: 60 });
  const [ban] = (await admin.api.bans.list.query({ userId })).items;
  await admin.api.bans.amend.mutate({
    banId: String(ban?.id),
    durationSeconds: 3600,
    reason: 'More spam',
  });
  await server.clock.advance(2 * MINUTE);
  expect(await names(admin, { status: 'banned' })).toEqual(['ann']);
  expect(await names(admin, { status: 'active' })).toEqual(['root']);

  await admin.api.users.unban.mutate({ userId, reason: 'Mistake' });
  expect(await names(admin, { status: 'banned' })).toEqual([]);
  expect(await names(admin, { status: 'active' })).toEqual(['ann', 'root']);
});

test('a whole name finds its one account, also after a forced rename', async () => {
  const server = await startServer();
  const moderator = await server.moderator('mod');
  const sam = await server.player('Sam');
  await server.player('samantha');
  expect(await names(moderator, { username: 'SAM' })).toEqual(['Sam']);
  expect(await names(moderator, { username: 'sa' })).toEqual([]);
  expect(await names(moderator, { username: 'sam', query: 'antha' })).toEqual([]);

  await moderator.api.users.rename.mutate({ userId: sam.id, username: 'Kim', reason: 'Taken' });
  expect(await names(moderator, { username: 'sam' })).toEqual(['Kim']);
});
