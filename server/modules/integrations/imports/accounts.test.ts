import { hash as argon2 } from '@node-rs/argon2';
import { hashSync as bcrypt } from '@node-rs/bcrypt';
import { expect, test } from 'vitest';
import { DAY, HOUR, toIso } from '../../../../shared/time.ts';
import { headersOf, outcome, refusal } from '../../../testing/client.ts';
import { accountNamed, causes, startMove } from '../../../testing/imports.ts';
import { reason, undoLatest } from '../../../testing/undo.ts';

const HASH = bcrypt('secret', 4);

test('imported hashes work at once on the password as typed, and the first sign-ins replace them', async () => {
  const { server, accounts, signIn } = await startMove();
  // NFKC would change both the ligature and the fraction.
  const password = 'ﬁsh½';
  const theirs = await argon2(password, { memoryCost: 64, timeCost: 1 });
  const hashes = {
    ...Object.fromEntries(
      ['2a', '2b', '2y'].map((version) => [
        `b${version}`,
        bcrypt(password, 4).replace(/2[aby]/, version),
      ]),
    ),
    argon: theirs,
    django: `argon2${theirs.replace('t=1,p=1', 'p=1,t=1')}`,
  };
  const rows = Object.entries(hashes).map(([name, passwordHash]) => ({ name, passwordHash }));
  expect(await accounts(JSON.stringify({ users: rows }))).toMatchObject({ added: 5, skipped: [] });

  for (const name of Object.keys(hashes)) {
    expect(await signIn(name, 'wrong')).toBe('AUTH_FAILED');
    expect(await Promise.all([signIn(name, password), signIn(name, password)])).toEqual([
      'ok',
      'ok',
    ]);
    expect((await server.services.users.byName(name)).user.passwordHash).toMatch(
      /^\$argon2id\$v=19\$m=19456,/,
    );
  }
  expect(await signIn('argon', password)).toBe('ok');
  expect(await accounts(JSON.stringify(rows))).toMatchObject({ importId: null, duplicates: 5 });
});

test('every row that is not imported has its cause, and the dry run says the same', async () => {
  const { server, admin, accounts } = await startMove();
  const owner = await server.player('taken', 'owner@post.example');
  await server.player('other', 'others@post.example');
  const erased = await server.player('gone', 'gone@post.example');
  await admin.api.users.ban.mutate({ userId: erased.id, reason, durationSeconds: null });
  await admin.api.users.erase.mutate({ userId: erased.id, reason });
  const before = (await server.services.users.byId(owner.id)).user;
  const text = `User Name;E-mail;Password;External ID;role;status;is_banned;coins
ada;ada@post.example;${HASH};7;admin;active;0;5
ada;ada@post.example;${HASH};7.0;admin;active;0;5
ADA;other@post.example;;8
KEEPER;new@post.example;${HASH}
thief;OTHERS@post.example;${HASH}
taken;owner@post.example;${HASH}
kеeper
back;gone@post.example
slow;;${HASH.replace('$04$', '$31$')}
huge;;$argon2id$v=19$m=4194304,t=3,p=1$c2FsdHNhbHQ$aGFzaGhhc2hoYXNo
plain;;hunter2
short;;${HASH.slice(0, 40)}
two words
deleted;;;;;deleted
cheat;;;;;;1
rounded;;;7.65612E+16
user;;;;player;active`;

  const rehearsed = await accounts(text, true);
  expect(await accountNamed(admin, 'ada')).toBeUndefined();
  const report = await accounts(text);

  expect({ ...report, importId: null }).toEqual(rehearsed);
  expect(report).toMatchObject({ added: 2, duplicates: 2 });
  expect(causes(report)).toMatchObject({
    4: 'Line 2 has the same name.',
    5: 'Another account has the name "KEEPER".',
    6: 'Another account has this email.',
    8: expect.stringContaining('member of staff'),
    9: expect.stringContaining('is banned'),
    10: expect.stringContaining('cost 31 is too high'),
    11: expect.stringContaining('m=4194304,t=3,p=1 is too high'),
    12: expect.not.stringContaining('hunter2'),
    13: expect.stringContaining('cut short'),
    14: expect.stringContaining('only letters'),
    15: expect.stringContaining('"deleted"'),
    16: expect.stringContaining('until when'),
    17: expect.stringContaining('rounded'),
  });
  expect(report.notes[0]).toBe('These columns are left out: "coins".');
  expect(await accountNamed(admin, 'ada')).toMatchObject({ role: 'player', externalId: '7' });
  expect((await server.services.users.byId(owner.id)).user).toEqual(before);
  expect((await accounts('')).notes).toEqual(['The file has no rows.']);
  expect((await refusal(accounts('ada\nbob'))).message).toContain('no header row');
});

test('imported accounts are in the total, but neither new nor today’s', async () => {
  const { server, admin, accounts, signIn } = await startMove();
  const lately = toIso(server.clock.now() - HOUR);
  const before = await admin.api.stats.overview.query();
  await accounts(
    `username,created_at,password\nold,2019-03-01,\nrecent,${lately},${HASH}\nundated,,`,
  );

  expect(await admin.api.stats.overview.query()).toEqual({
    ...before,
    totalPlayers: before.totalPlayers + 3,
  });
  expect((await accountNamed(admin, 'old')).createdAt).toBe('2019-03-01T00:00:00.000Z');
  expect((await accountNamed(admin, 'recent')).createdAt).toBe(lately);
  expect(await signIn('recent', 'secret')).toBe('ok');
  const joinedFrom = toIso(server.clock.now() - 7 * DAY);
  expect((await admin.api.users.search.query({ joinedFrom, role: 'player' })).total).toBe(0);
});

test('an undo keeps the accounts that were used or acted on, and a second run revives nobody erased', async () => {
  const { admin, accounts, signIn, undo } = await startMove();
  const text = `username,password,muted\nused,${HASH}\nrenamed\nerased\nguessed,${HASH}\nquiet,,yes`;
  const { importId } = await accounts(text);
  await signIn('used', 'secret');
  await signIn('guessed', 'wrong');
  expect((await accountNamed(admin, 'quiet')).muted).toBe(true);
  await admin.api.users.rename.mutate({
    userId: (await accountNamed(admin, 'renamed')).id,
    reason,
  });
  await admin.api.users.erase.mutate({ userId: (await accountNamed(admin, 'erased')).id, reason });

  const again = await accounts(text);
  expect(again).toMatchObject({ added: 0, duplicates: 4 });
  expect(causes(again)).toEqual({ 4: expect.stringContaining('was erased') });

  expect((await undo(importId)).kept).toMatch(/^Accounts that stay.*: 3\.$/);
  expect((await admin.api.imports.list.query()).items).toMatchObject([
    { status: 'undone', added: 5, kept: { accounts: 3, bans: 0 } },
  ]);
  expect((await admin.api.mutes.list.query()).total).toBe(0);
  expect(await outcome(undo(importId))).toBe('CONFLICT');
  expect(await accounts(text)).toMatchObject({ added: 2, duplicates: 2 });
});

test.each(['csv', 'json'])(
  'accounts and bans exported as %s import into another installation',
  async (format) => {
    const [old, next] = [await startMove(), await startMove()];
    const { api } = old.admin;
    await old.accounts(
      `username,email,external_id,password\n-ada,ada@post.example,=7,${HASH}\nbob\ncy`,
    );
    const [ada, bob, cy] = await Promise.all(
      ['-ada', 'bob', 'cy'].map(async (name) => (await accountNamed(old.admin, name)).id),
    );
    await api.users.ban.mutate({
      userId: ada,
      reason: '=1+1, "so"',
      durationSeconds: 3600,
      note: 'Seen',
    });
    await api.users.mute.mutate({ userId: bob, reason, durationSeconds: 60 });
    await api.users.ban.mutate({ userId: cy, reason, durationSeconds: null });
    await api.users.unban.mutate({ userId: cy });
    await api.users.ban.mutate({ userId: bob, reason, durationSeconds: null });
    await undoLatest(old.admin);
    const exported = async (dataset, filters = {}) => {
      const { url } = await api.exports.create.mutate({ dataset, format, filters });
      return (await fetch(old.server.url + url, { headers: headersOf(old.admin) })).text();
    };
    const [accounts, bans, mutes] = [
      await exported('accounts', { role: 'player' }),
      await exported('bans'),
      await exported('mutes'),
    ];

    expect(accounts).not.toContain(HASH);
    expect(await next.accounts(accounts)).toMatchObject({ added: 3, skipped: [] });
    expect(await next.bans(bans)).toMatchObject({
      added: 1,
      duplicates: 1,
      skipped: [{ why: expect.stringContaining('mistake') }],
    });
    const sight = async ({ admin }) => ({
      users: (await admin.api.users.search.query({ role: 'player' })).items
        .map((user) => ({ ...user, id: null, ban: user.ban?.expiresAt }))
        .sort((a, b) => a.username.localeCompare(b.username)),
      bans: (await admin.api.bans.list.query()).items
        .filter(({ undone }) => !undone)
        .map((ban) => [
          ban.username,
          ban.reason,
          ban.note,
          ban.createdAt,
          ban.liftedAt,
          ban.createdBy.name,
        ])
        .sort(),
    });
    expect(await sight(next)).toEqual(await sight(old));
    expect(await old.accounts(accounts)).toMatchObject({ added: 0, duplicates: 3 });
    expect(await old.bans(bans)).toMatchObject({ added: 0, duplicates: 2 });
    expect((await next.bans(mutes)).skipped).toMatchObject([
      { why: expect.stringContaining('"mute"') },
    ]);
  },
);
