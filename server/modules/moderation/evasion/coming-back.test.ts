import { expect, test } from 'vitest';
import { HOUR } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { reportOn } from '../../../testing/desk.ts';
import { openMailbox } from '../../../testing/mailbox.ts';
import { startServer } from '../../../testing/server.ts';

const FOR_GOOD = { reason: 'Abuse', durationSeconds: null };

async function scene(env = {}) {
  const server = await startServer(env);
  const admin = await server.admin();
  const signUp = async (username, { address = freshAddress(), ...more } = {}) => {
    const { auth } = server.api({ address });
    const { user, token } = await auth.register.mutate({ username, password: PASSWORD, ...more });
    return { id: user.id, userId: user.id, address, api: server.api({ token, address }) };
  };
  const queue = async () =>
    (await admin.api.cases.list.query()).items
      .map(({ player, categories }) => `${player.username} ${categories}`)
      .sort();
  const ban = ({ userId }) => admin.api.users.ban.mutate({ userId, ...FOR_GOOD });
  return { server, admin, signUp, queue, ban };
}

test('spellings of one mailbox are a link, and others are not', async () => {
  const { admin, signUp, queue, ban } = await scene();
  await ban(await signUp('pat', { email: 'pat@example.com' }));
  await ban(await signUp('sam', { email: 'sam.i.am@gmail.com' }));
  const tagged = await signUp('tagged', { email: 'Pat+2@example.com' });
  await signUp('dotted', { email: 'samiam@googlemail.com' });
  await signUp('stranger', { email: 'p.at@example.com' });
  const later = await signUp('later');
  await later.api.auth.setEmail.mutate({ email: 'pat+3@example.com', password: PASSWORD });

  expect(await queue()).toEqual(['dotted ban_evasion', 'later ban_evasion', 'tagged ban_evasion']);
  expect(await admin.api.users.linked.query(tagged)).toMatchObject([
    { links: [{ kind: 'email' }] },
    { links: [{ kind: 'email' }] },
  ]);
});

test('spare spellings of a mailbox do not thin its link', async () => {
  const { server, signUp, queue, ban } = await scene();
  for (let n = 0; n < 30; n++) await server.player(undefined, `pat+${n}@example.com`);
  await ban(await signUp('pat', { email: 'pat@example.com' }));
  await signUp('back', { email: 'pat+back@example.com' });
  expect(await queue()).toEqual(['back ban_evasion']);
});

test('with mail on, an unproved email is a lead but opens no case', async () => {
  const { admin, signUp, queue, ban } = await scene((await openMailbox()).env);
  await ban(await signUp('squatter', { email: 'pat+x@example.com' }));
  const owner = await signUp('pat', { email: 'pat@example.com' });
  expect(await admin.api.users.linked.query(owner)).toHaveLength(1);
  expect(await queue()).toEqual([]);
});

test("a muted guest's new start on the device opens a case, and a housemate's sign-up does not", async () => {
  const { server, admin, signUp, queue } = await scene();
  const address = freshAddress();
  const guest = (username) =>
    server
      .api({ address })
      .auth.guest.mutate({ username, deviceSecret: username.repeat(8), deviceId: 'phone' });
  await admin.api.users.mute.mutate({ userId: (await guest('first')).user.id, ...FOR_GOOD });
  await signUp('housemate', { address });
  await guest('second');
  expect(await queue()).toEqual(['second mute_evasion']);
});

test.each(['before the erasure', 'before the ban'])(
  'banning an erased player opens a case on the account that was made %s on their device',
  async (when) => {
    const { server, admin, signUp, queue } = await scene();
    const dodger = await signUp('dodger', { deviceId: 'rig' });
    const comeBack = () => signUp('back', { deviceId: 'rig' });
    if (when === 'before the erasure') await comeBack();
    await dodger.api.auth.eraseAccount.mutate({ password: PASSWORD });
    if (when === 'before the ban') await comeBack();
    const { caseId } = await reportOn(server, dodger);
    await server.clock.advance(3 * HOUR);
    expect(await admin.api.users.linked.query(dodger)).toMatchObject([
      { user: { username: 'back' }, score: 60 },
    ]);

    await admin.api.cases.decide.mutate({ caseId, decision: 'ban', ...FOR_GOOD });

    expect(await queue()).toEqual(['back ban_evasion']);
    expect(await outcome(signUp('again', { deviceId: 'rig' }))).toBe('USER_BANNED');
    await admin.api.users.unban.mutate(dodger);
    await server.clock.advance(HOUR);
    const { read, tables } = server.services.db;
    expect(await read.select().from(tables.erasedLinks)).toEqual([]);
  },
);

test("an erased, banned player's other spelling of their mailbox opens a case", async () => {
  const { admin, signUp, queue, ban } = await scene();
  const pat = await signUp('pat', { email: 'pat@example.com' });
  await ban(pat);
  await admin.api.users.erase.mutate({ userId: pat.id, reason: 'Asked' });
  await signUp('tagged', { email: 'pat+2@example.com' });
  expect(await queue()).toEqual(['tagged ban_evasion']);
});
