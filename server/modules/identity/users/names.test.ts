import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { openMailbox } from '../../../testing/mailbox.ts';
import { startServer } from '../../../testing/server.ts';
import { enrol } from '../../../testing/totp.ts';

const NEW_PASSWORD = 'a quite different one';
const FOR_GOOD = { reason: 'Abuse', durationSeconds: null };

async function scene(env = {}) {
  const server = await startServer(env);
  const auth = () => server.api({ address: freshAddress() }).auth;
  return {
    server,
    auth,
    admin: await server.admin('keeper'),
    signUp: (username, email?) =>
      outcome(auth().register.mutate({ username, email, password: PASSWORD })),
    signIn: (username, password = PASSWORD) => outcome(auth().login.mutate({ username, password })),
  };
}

test('a look-alike of a staff name is refused wherever a name is given', async () => {
  const { server, auth, admin, signUp } = await scene();
  await server.moderator('William');
  await server.moderator('петя');
  await server.player('pepper');
  for (const name of [
    'kеeper',
    'ΚΕΕΡΕR',
    'keepér',
    'Пeтя',
    'keeper_',
    'ｋｅｅｐｅｒ',
    'WiIIiam',
    'vvi11iarn',
  ])
    expect(await signUp(name), name).toBe('NAME_TAKEN');
  for (const name of ['keepers', 'Willa', 'pеpper']) expect(await signUp(name), name).toBe('ok');

  const username = 'kеeper';
  const guest = await auth().guest.mutate({ deviceSecret: 's'.repeat(20) });
  const { key } = await admin.api.apiKeys.create.mutate({ name: 'Game', scopes: ['tokens'] });
  const { service } = server.api({ token: key });
  expect([
    await outcome(auth().guest.mutate({ deviceSecret: 't'.repeat(20), username })),
    await outcome(server.api(guest).auth.upgrade.mutate({ username, password: PASSWORD })),
    await outcome(admin.api.users.rename.mutate({ userId: guest.user.id, reason: 'x', username })),
  ]).toEqual(['NAME_TAKEN', 'NAME_TAKEN', 'NAME_TAKEN']);
  const { user } = await service.issueToken.mutate({ externalId: '1', username });
  expect(user.username).toMatch(/^kеeper-\w{7}$/);
});

test.each([
  ['ute@bücher.example', 'UTE@xn--bcher-kva.example'],
  ['ute@xn--bcher-kva.example', 'ute@BÜCHER.example'],
])('%s is the same address as %s', async (given, other) => {
  const { admin, signUp, signIn } = await scene();
  await signUp('ute', given);
  expect([await signIn(other), await signUp('again', other)]).toEqual(['ok', 'NAME_TAKEN']);
  expect((await admin.api.users.search.query({ query: other })).total).toBe(1);
});

test('two accounts that release 0.1.0 made for one address both still sign in, and become linked', async () => {
  const { server: old, admin } = await scene();
  const emails = ['ute@bücher.example', 'ute@xn--bcher-kva.example'];
  const { db } = old.services;
  const { users } = db.tables;
  const ids = [];
  for (const email of emails) {
    const { id } = await old.player();
    const stored = { email, emailKey: email };
    await db.write(async (tx) => tx.update(users).set(stored).where(eq(users.id, id)));
    ids.push(id);
  }
  const server = await old.restart();
  for (const [index, username] of emails.entries()) {
    const { auth } = server.api({ address: freshAddress() });
    expect((await auth.login.mutate({ username, password: PASSWORD })).user.id).toBe(ids[index]);
  }
  expect(await server.api(admin).users.linked.query({ userId: ids[0] })).toMatchObject([
    { user: { id: ids[1] }, links: [{ kind: 'email' }] },
  ]);
});

async function squatted() {
  const mailbox = await openMailbox();
  const given = await scene(mailbox.env);
  const squatter = await given.server.player('squatter', 'pat@example.com');
  const recover = async () => {
    await given.auth().forgotPassword.mutate({ username: 'pat@example.com' });
    const resetToken = (await mailbox.next()).token;
    await given.auth().checkLink.mutate({ kind: 'reset', token: resetToken });
    await given.auth().resetPassword.mutate({ resetToken, password: NEW_PASSWORD });
    return resetToken;
  };
  return { ...given, squatter, recover };
}

test("proof of the mailbox passes a squatter's TOTP and their lock, once", async () => {
  const { server, auth, squatter, recover, signUp, signIn } = await squatted();
  await enrol(server, squatter);
  for (let guess = 0; guess < 5; guess++) await signIn('squatter', 'wrong');
  expect(await signUp('pat', 'pat@example.com')).toBe('NAME_TAKEN');
  const token = await recover();
  expect(await signIn('pat@example.com', NEW_PASSWORD)).toBe('ok');
  expect(await outcome(auth().checkLink.mutate({ kind: 'reset', token }))).toBe('AUTH_FAILED');
});

test.each(['banned', 'banned and erased'])(
  'a squatter who is %s leaves the email to its owner',
  async (fate) => {
    const { admin, squatter, recover, signUp, signIn } = await squatted();
    await admin.api.users.ban.mutate({ userId: squatter.id, ...FOR_GOOD });
    if (fate === 'banned') await recover();
    else await admin.api.users.erase.mutate({ userId: squatter.id, reason: 'Asked' });
    expect(await signUp('pat', 'pat@example.com')).toBe('ok');
    expect(await signIn('pat@example.com')).toBe('ok');
  },
);

test('a proved email stays with its banned account, and marks it after erasure', async () => {
  const { admin, squatter, recover, signUp } = await squatted();
  await recover();
  await admin.api.users.ban.mutate({ userId: squatter.id, ...FOR_GOOD });
  expect(await signUp('pat', 'pat@example.com')).toBe('NAME_TAKEN');
  await admin.api.users.erase.mutate({ userId: squatter.id, reason: 'Asked' });
  expect(await signUp('pat', 'pat@example.com')).toBe('USER_BANNED');
});
