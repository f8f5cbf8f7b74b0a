import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { readConfig } from '../../../base/config.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { openMailbox, SMTP_PASSWORD } from '../../../testing/mailbox.ts';
import { startServer } from '../../../testing/server.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';
import { enrol } from '../../../testing/totp.ts';
import { emailChangedLetter } from './letters.ts';
import { LEASE_MS, QUEUE_LIMIT, USER_LIMIT } from './mail-queue.ts';
import { Smtp } from './smtp.ts';

const NEW_PASSWORD = 'a quite different one';
const patiently = { timeout: 10_000 };
const smtpError = (responseCode, text) => Object.assign(new Error(text), { responseCode });

async function scene({ starttls = false } = {}) {
  const mailbox = await openMailbox({ starttls });
  const server = await startServer(mailbox.env);
  const admin = await server.admin();
  const auth = () => server.api({ address: freshAddress() }).auth;
  return {
    mailbox,
    server,
    admin,
    auth,
    ada: await server.player('ada', 'ada@example.com'),
    forgot: (username) => auth().forgotPassword.mutate({ username }),
    verify: ({ token }) => outcome(auth().verifyEmail.mutate({ verifyToken: token })),
    reset: ({ token }) =>
      outcome(auth().resetPassword.mutate({ resetToken: token, password: NEW_PASSWORD })),
    signIn: (username) => outcome(auth().login.mutate({ username, password: NEW_PASSWORD })),
    log: async () => (await admin.api.mail.log.query()).items,
    queued: async () => (await admin.api.mail.status.query()).queued,
    /** Ends the node's schedules, and waits for all that it does in the background. */
    settle: () => server.services.jobs.stop(),
  };
}

test('a sign-up is mailed a link that verifies once, on any node, and is kept nowhere', async () => {
  const { mailbox, server, admin, auth, verify, log, settle } = await scene();
  const { user } = await auth().register.mutate({
    username: 'Иван',
    password: PASSWORD,
    email: 'ivan@example.com',
  });
  const message = await mailbox.next();
  expect(message).toMatchObject({
    recipients: ['ivan@example.com'],
    from: { name: 'My Game', address: 'game@example.com' },
    link: `${server.url}/play/verify#${message.token}`,
    text: expect.stringContaining('"Иван"'),
  });
  expect(message.html).toBeUndefined();
  await settle();
  expect(await tablesHolding(server, message.token)).toEqual([]);
  expect(JSON.stringify(server.logs)).not.toContain(message.token);

  const peer = await server.peer();
  await peer.api().auth.verifyEmail.mutate({ verifyToken: message.token });
  expect((await admin.api.users.get.query({ userId: user.id })).emailVerified).toBe(true);
  expect(await verify(message)).toBe('AUTH_FAILED');
  expect(await log()).toMatchObject([
    { kind: 'verification', outcome: 'sent', user: { id: user.id } },
  ]);
  expect((await peer.api(admin).mail.log.query()).items).toEqual(await log());
});

test('an upgrade is mailed a link, which sets no password and ends after a day', async () => {
  const { mailbox, server, auth, verify, reset } = await scene();
  const guest = await auth().guest.mutate({ deviceSecret: 'a secret of this device' });
  await server.api(guest).auth.upgrade.mutate({ password: PASSWORD, email: 'g@example.com' });
  const message = await mailbox.next();
  expect(await reset(message)).toBe('AUTH_FAILED');
  await server.clock.advance(DAY);
  expect(await verify(message)).toBe('AUTH_FAILED');
});

test('changing an email needs the password, ends its links, and tells a verified address', async () => {
  const { mailbox, server, ada, forgot, verify, reset } = await scene();
  const set = (email, password = PASSWORD) => ada.api.auth.setEmail.mutate({ email, password });
  await server.player('bob', 'bob@example.com');
  expect(await outcome(set('new@example.com', 'wrong'))).toBe('AUTH_FAILED');
  expect(await outcome(set('BOB@example.com'))).toBe('NAME_TAKEN');

  await ada.api.auth.sendVerification.mutate();
  const oldVerification = await mailbox.next();
  await forgot('ada');
  const oldReset = await mailbox.next();
  await set(null);
  expect([await verify(oldVerification), await reset(oldReset)]).toEqual([
    'AUTH_FAILED',
    'AUTH_FAILED',
  ]);

  await set('new@example.com');
  await verify(await mailbox.next());
  expect(await set('new@example.com')).toMatchObject({ emailVerified: true });
  expect(await set(null)).toMatchObject({ email: null, emailVerified: false });
  expect(await mailbox.next()).toMatchObject({
    recipients: ['new@example.com'],
    subject: 'Your email address was changed',
  });
});

test('an address with mail syntax in it reaches no other mailbox', async () => {
  const { mailbox, admin } = await scene();
  await admin.api.mail.test.mutate({ to: 'group:ada@example.com' });
  await admin.api.mail.test.mutate({ to: '(note)ada@example.com' });
  expect(mailbox.received.flatMap(({ recipients }) => recipients)).not.toContain('ada@example.com');
  const to = 'ada@example.com\r\nBcc: bob@example.com';
  expect(await outcome(admin.api.mail.test.mutate({ to }))).toBe('INVALID_INPUT');
});

test('a forgotten password is replaced once, which ends logins and verifies the email', async () => {
  const { mailbox, admin, ada, auth, forgot, reset } = await scene();
  await forgot('ADA@example.com');
  const message = await mailbox.next();
  expect((await ada.api.auth.me.query()).mustResetPassword).toBe(false);
  await auth().resetPassword.mutate({ resetToken: message.token, password: NEW_PASSWORD });
  expect(await reset(message)).toBe('AUTH_FAILED');
  expect(await outcome(ada.api.auth.me.query())).toBe('SESSION_REVOKED');
  await auth().login.mutate({ username: 'ada', password: NEW_PASSWORD });
  expect((await admin.api.users.get.query({ userId: ada.id })).emailVerified).toBe(true);
});

test('the answer is the same for anyone, and does not wait for the account', async () => {
  const { mailbox, server, forgot, settle } = await scene();
  await server.player('no-email');
  await server.account('admin', 'unverified-admin', 'root@example.com');
  let release = () => {};
  const held = new Promise((resolve) => (release = resolve));
  const { users } = server.services;
  const byName = users.byName.bind(users);
  users.byName = (name) => held.then(() => byName(name));

  for (const name of ['ada', 'nobody', 'no-email', 'unverified-admin'])
    expect(await forgot(name)).toBeUndefined();
  release();
  await settle();
  expect(mailbox.received.map(({ recipients }) => recipients)).toEqual([['ada@example.com']]);
});

test('a reset passes neither the TOTP of a verified account nor a ban', async () => {
  const { mailbox, server, admin, ada, forgot, verify, reset, signIn } = await scene();
  await ada.api.auth.sendVerification.mutate();
  await verify(await mailbox.next());
  const bob = await server.player('bob', 'bob@example.com');
  await enrol(server, ada);
  await admin.api.users.ban.mutate({ userId: bob.id, reason: 'Cheating', durationSeconds: null });
  for (const name of ['ada', 'bob']) {
    await forgot(name);
    await reset(await mailbox.next());
  }
  expect([await signIn('ada'), await signIn('bob')]).toEqual(['MFA_REQUIRED', 'USER_BANNED']);
});

test("a player's reset link does not open the staff account that they become", async () => {
  const { mailbox, admin, ada, forgot, reset } = await scene();
  await forgot('ada');
  const message = await mailbox.next();
  await admin.api.users.setRole.mutate({ userId: ada.id, role: 'admin', reason: 'Trusted' });
  expect(await reset(message)).toBe('AUTH_FAILED');
});

test('a forced reset is mailed, and its link is the only one that works', async () => {
  const { mailbox, server, admin, ada, auth, forgot, reset, settle } = await scene();
  const force = ({ id }) => admin.api.users.forceReset.mutate({ userId: id, reason: 'Shared' });
  await forgot('ada');
  const earlier = await mailbox.next();
  const { mailed, resetUrl, resetToken } = await force(ada);
  expect([mailed, (await mailbox.next()).link]).toEqual([true, resetUrl]);
  expect((await force(await server.player())).mailed).toBe(false);

  await forgot('ada');
  await settle();
  expect(mailbox.received).toHaveLength(2);
  expect(await reset(earlier)).toBe('AUTH_FAILED');
  await auth().resetPassword.mutate({ resetToken, password: NEW_PASSWORD });
});

test('a mailbox gets 3 reset links an hour and 10 a day, and an address may ask 10 times', async () => {
  const { server, forgot, log, settle } = await scene();
  const counts = [];
  for (let hour = 0; hour < 5; hour += 1) {
    for (let i = 0; i < 4; i += 1) await forgot('ada');
    await settle();
    counts.push((await log()).length);
    await server.clock.advance(HOUR);
  }
  expect(counts).toEqual([3, 6, 9, 10, 10]);

  const { forgotPassword } = server.api({ address: freshAddress() }).auth;
  for (let i = 0; i < 10; i += 1) await forgotPassword.mutate({ username: `nobody${i}` });
  expect(await outcome(forgotPassword.mutate({ username: 'x' }))).toBe('RATE_LIMIT_EXCEEDED');
});

test('verification is limited for a mailbox, however it is spelled', async () => {
  const { server, ada } = await scene();
  for (let i = 0; i < 3; i += 1) await ada.api.auth.sendVerification.mutate();
  const other = await server.player('other', 'Ada+2@example.com');
  expect(await outcome(other.api.auth.sendVerification.mutate())).toBe('RATE_LIMIT_EXCEEDED');
});

test('while SMTP is down requests succeed, and the letter follows when it is back', async () => {
  const { mailbox, server, ada, log, queued } = await scene();
  await mailbox.close();
  await ada.api.auth.sendVerification.mutate();
  await expect
    .poll(log, patiently)
    .toMatchObject([
      { outcome: 'queued', attempts: 1, error: expect.stringContaining('ECONNREFUSED') },
    ]);
  expect(await queued()).toBe(1);

  await mailbox.open();
  await server.clock.advance(10 * SECOND);
  await expect.poll(log, patiently).toMatchObject([{ outcome: 'sent', attempts: 2, error: null }]);
  expect([mailbox.received.length, await queued()]).toEqual([1, 0]);
});

test.each([
  [451, 4],
  [550, 1],
])(
  'a refusal with %i is tried %i times, and its quote of the link is not kept',
  async (code, tries) => {
    const { mailbox, server, ada, log, queued } = await scene();
    let token = '';
    mailbox.screen = (message) => {
      token = message.token;
      throw smtpError(code, `Spam: ${message.link}`);
    };
    await ada.api.auth.sendVerification.mutate();
    for (let attempts = 1; attempts <= tries; attempts += 1) {
      await expect.poll(log, patiently).toMatchObject([{ attempts }]);
      await server.clock.advance(5 * MINUTE);
    }
    expect(await log()).toMatchObject([
      { outcome: 'failed', error: expect.stringContaining(`${code} Spam`) },
    ]);
    expect(await queued()).toBe(0);
    expect(await tablesHolding(server, token)).toEqual([]);
    expect(JSON.stringify(server.logs)).not.toContain(token);
  },
);

test('the queue is bounded for a user and for a kind, and erasure takes letters out', async () => {
  const { mailbox, server, admin, ada, log, queued } = await scene();
  const { db, users, mailer } = server.services;
  await mailbox.close();
  const post = (id) =>
    db.write(async (tx) => mailer.post(tx, await users.lock(tx, id), emailChangedLetter('a', '')));
  const bob = await server.player('bob', 'bob@example.com');
  for (let i = 0; i < USER_LIMIT; i += 1) await post(ada.id);
  expect([await post(ada.id), await post(bob.id)]).toEqual([false, true]);
  await admin.api.users.erase.mutate({ userId: ada.id, reason: 'Asked' });
  expect([await queued(), (await log()).length]).toEqual([1, 1]);

  const [row] = await db.read.select().from(db.tables.mailQueue);
  const flood = Array.from({ length: QUEUE_LIMIT - 1 }, (_, i) => ({
    ...row,
    id: `${i}`,
    userId: `${i}`,
    dueAt: row.dueAt + HOUR,
  }));
  await db.write((tx) => tx.insertMany(db.tables.mailQueue, flood));
  expect(await post(bob.id)).toBe(false);
  expect((await log())[0]).toMatchObject({ outcome: 'failed', error: 'The queue was full.' });
  const force = () => admin.api.users.forceReset.mutate({ userId: bob.id, reason: 'Shared' });
  expect([(await force()).mailed, (await force()).mailed]).toEqual([true, true]);
  expect(await queued(), 'a new link replaces the last').toBe(QUEUE_LIMIT + 1);
});

test('a waiting letter is sealed and outlasts a restart, and its entry goes after 30 days', async () => {
  const { mailbox, server, ada, log } = await scene();
  await mailbox.close();
  await ada.api.auth.sendVerification.mutate();
  await expect.poll(log, patiently).toMatchObject([{ attempts: 1 }]);
  const stored = JSON.stringify(
    await server.services.db.read.select().from(server.services.db.tables.mailQueue),
  );
  const next = await server.restart();
  await mailbox.open();
  await next.clock.advance(2 * HOUR);
  const { token } = await mailbox.next();
  for (const secret of [token, 'ada@example.com']) expect(stored).not.toContain(secret);
  await next.api().auth.verifyEmail.mutate({ verifyToken: token });
  await next.clock.advance(31 * DAY);
  expect((await (await next.admin()).api.mail.log.query()).items).toEqual([]);
});

test('one node holds a letter while it sends, and another takes over if it dies', async () => {
  const { mailbox, server, ada, log } = await scene();
  const { db, mailer, mailQueue } = server.services;
  const peer = await server.peer();
  let release = () => {};
  const held = new Promise((resolve) => (release = resolve));
  const arrived = new Promise((resolve) => {
    mailbox.screen = () => {
      resolve(null);
      return held;
    };
  });
  await ada.api.auth.sendVerification.mutate();
  await arrived;
  mailbox.screen = () => {};
  for (let i = 0; i < 4; i += 1) await server.clock.advance(LEASE_MS / 2);
  expect(await db.read.select().from(db.tables.mailQueue)).toMatchObject([{ attempts: 1 }]);

  // From here it writes nothing more, as if it had been killed.
  await mailer.stop();
  mailQueue.renew = async () => {};
  release();
  await mailbox.next();
  await server.clock.advance(LEASE_MS);
  if (peer === server) {
    const next = await server.restart();
    await next.clock.advance(SECOND);
  } else await expect.poll(log, patiently).toMatchObject([{ outcome: 'sent', attempts: 2 }]);
  expect((await mailbox.next()).token).toBe(mailbox.received[0].token);
});

test("the test message gives the mail server's answer, and nothing shows the password", async () => {
  const { mailbox, server, admin } = await scene({ starttls: true });
  const to = 'ops@example.com';
  expect(await admin.api.mail.test.mutate({ to })).toEqual({ sent: true, error: null });
  expect((await mailbox.next()).recipients).toEqual([to]);
  const status = await admin.api.mail.status.query();
  expect(status.smtp).toMatchObject({ host: '127.0.0.1', username: 'game' });
  for (const password of [SMTP_PASSWORD, encodeURIComponent(SMTP_PASSWORD)])
    expect(JSON.stringify(status)).not.toContain(password);

  const wrong = await server.restart({
    GATEHOUSE_SMTP_URL: `smtp://game:wrong@127.0.0.1:${status.smtp.port}`,
  });
  expect(await wrong.api(admin).mail.test.mutate({ to })).toEqual({
    sent: false,
    error: expect.stringContaining('535 Bad login'),
  });
});

test('without SMTP the status says so, and the rest works', async () => {
  const server = await startServer();
  const [admin, ada] = [await server.admin(), await server.player()];
  expect((await server.api().auth.status.query()).mail).toBe(false);
  await ada.api.auth.setEmail.mutate({ email: 'ada@example.com', password: PASSWORD });
  const link = await admin.api.users.forceReset.mutate({ userId: ada.id, reason: 'Shared' });
  expect(link.mailed).toBe(false);
  expect((await admin.api.mail.log.query()).items).toEqual([]);
});

test.each([
  ['smtp://mail.example.com', undefined, 'GATEHOUSE_MAIL_FROM: must be set'],
  [undefined, 'a@example.com', 'GATEHOUSE_SMTP_URL: must be set'],
  ['http://mail.example.com', 'a@example.com', 'starts with smtp://'],
  ['smtp://a:100%@mail.example.com', 'a@example.com', 'percent-encode'],
  ['smtp://mail.example.com?debug=true', 'a@example.com', 'no option but'],
  ['smtp://mail.example.com', 'My Game', 'must be an address'],
])('%s from %s is refused at the start', (GATEHOUSE_SMTP_URL, GATEHOUSE_MAIL_FROM, cause) => {
  expect(() => readConfig({ GATEHOUSE_SMTP_URL, GATEHOUSE_MAIL_FROM })).toThrow(cause);
});

test.each([
  ['smtps://a:b@mail.example.com', 465, 'tls'],
  ['smtp://a:b@mail.example.com', 587, 'starttls'],
  ['smtp://mail.example.com:25', 25, 'if_offered'],
  ['smtp://mail.example.com:25?requireTLS=true', 25, 'starttls'],
  ['smtp://a:b@mail.example.com?ignoreTLS=true', 587, 'none'],
])('%s means port %i with %s', (smtpUrl, port, encryption) => {
  expect(new Smtp({ smtpUrl, from: 'a@example.com' }).settings).toMatchObject({ port, encryption });
});
