import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import type { Environment } from '../base/config.ts';
import { VERSION } from '../base/paths.ts';
import { outcome } from '../testing/client.ts';
import { TestClock } from '../testing/clock.ts';
import { TestGame } from '../testing/games.ts';
import { admission } from '../testing/gateway.ts';
import { openMailbox } from '../testing/mailbox.ts';
import { runCommand } from '../testing/product.ts';
import { ALLOW_LOOPBACK, startReceiver } from '../testing/receiver.ts';
import { startServer, type TestServer } from '../testing/server.ts';
import { onCluster, temporaryFolder } from '../testing/storage.ts';
import { codeFrom } from '../testing/totp.ts';
import { ask } from './data/answers.ts';
import { backupOf, install } from './data/dumps.ts';
import {
  countRows,
  migrationHashes,
  readDump,
  readManifest,
  recordedReleases,
} from './data/releases.ts';
import { play } from './data/scene.ts';

const dialect = onCluster ? 'postgres' : 'sqlite';

test('this version has recorded its data', () => {
  expect(recordedReleases(), 'run npm run compatibility:data').toContain(VERSION);
});

describe.each(recordedReleases())('the data of %s', (release) => {
  const { secret, stoppedAt, migrations, rows, kept, answers } = readManifest(release, dialect);
  const { users, password } = kept;

  async function open(env: Environment = {}): Promise<TestServer> {
    const installed = await install(dialect, secret, readDump(release, dialect));
    return startServer({ ...installed, ...env }, new TestClock(stoppedAt));
  }

  test('its migrations are unchanged, and still come first', () => {
    expect(
      migrationHashes(dialect).slice(0, migrations.length),
      'never edit a released migration; add another',
    ).toEqual(migrations);
  });

  test('its audit entries can be undone where they hold enough, and say so where they do not', async () => {
    const server = await open();
    const { audit } = (await server.admin()).api;
    const { items } = await audit.list.query({ limit: 500 });
    const undone = new Set();
    for (const { id: entryId, action } of items) {
      const { undo } = (await audit.list.query({ action })).items.find(({ id }) => id === entryId);
      if (!undo.allowed) expect(undo.why, action).toMatch(/\w\.$/);
      else if ((await outcome(audit.undo.mutate({ entryId, reason: 'Back' }))) === 'ok')
        undone.add(action);
    }
    if (release === '0.1.0')
      expect(items.find(({ action }) => action === 'user.mute').undo.why).toContain(
        'earlier release',
      );
    expect([...undone]).toEqual(
      expect.arrayContaining([
        'user.ban',
        'settings.update',
        'user.rename',
        'case.decide',
        'user.set_role',
      ]),
    );
    expect(await server.services.auditChain.verify()).toMatchObject({ intact: true });
  });

  test('no table has lost rows', async () => {
    const now = await countRows((await open()).services.db);
    for (const [table, count] of Object.entries(rows))
      expect.soft(now[table] ?? 0, table).toBeGreaterThanOrEqual(count);
  });

  test('queries give the answers that the release gave', async () => {
    const server = await open();
    for (const answer of answers)
      expect
        .soft({ ...answer, output: await ask(server, kept, answer) }, answer.query)
        .toMatchObject(answer);
  });

  if (dialect === 'sqlite') {
    test('its backup restores', async () => {
      const env = { GATEHOUSE_DATA_DIR: temporaryFolder() };
      const file = backupOf(readDump(release, dialect), secret, release);

      expect(await runCommand(['restore', file], env)).toMatchObject({ code: 0 });
      const server = await startServer(env, new TestClock(stoppedAt));
      expect(await admission(server, users.player)).toBe('welcome');
    });
  }

  test('passwords, second factors and guests sign in', async () => {
    const server = await open();
    const { auth } = server.api();
    const signIn = (username: string, totp?: string): Promise<string> =>
      outcome(auth.login.mutate({ username, password, totp }));

    expect(await signIn(users.player.username.toUpperCase())).toBe('ok');
    expect(await signIn(users.locked.username)).toBe('ACCOUNT_LOCKED');
    const { username } = users.moderator;
    expect(await signIn(username)).toBe('MFA_REQUIRED');
    expect(await signIn(username, codeFrom(kept.totp.uri, server))).toBe('ok');
    expect(await signIn(username, kept.totp.recoveryCodes[0])).toBe('ok');
    const guest = await auth.guest.mutate({ deviceSecret: kept.deviceSecret });
    expect(guest.user.id).toBe(users.guest.id);
  });

  test('tokens, keys and links work, unless they were revoked', async () => {
    const server = await open();
    const { externalId, userId } = kept.external;

    expect(await admission(server, users.player)).toBe('welcome');
    expect(await admission(server, { token: kept.revokedToken })).toBe('SESSION_REVOKED');
    const { service } = server.api({ token: kept.apiKey });
    expect((await service.issueToken.mutate({ externalId })).user.id).toBe(userId);
    const retired = server.api({ token: kept.revokedApiKey });
    expect(await outcome(retired.service.check.query({ userId }))).toBe('AUTH_FAILED');

    const { auth } = server.api();
    const reset = { resetToken: kept.resetToken, password: 'a new password' };
    expect(await outcome(auth.resetPassword.mutate(reset))).toBe('ok');
    await auth.verifyEmail.mutate({ verifyToken: kept.verifyToken });
    expect(await server.api(users.player).auth.me.query()).toMatchObject({ emailVerified: true });
  });

  test('bans and mutes hold until they end', async () => {
    const server = await open();
    const { username } = users.banned;
    const attempts = async (): Promise<string[]> => [
      await outcome(server.api().auth.login.mutate({ username, password })),
      await outcome(
        server
          .api(users.muted)
          .rooms.publish.mutate({ room: kept.room, event: 'chat', data: { text: 'Hello' } }),
      ),
    ];

    expect(await admission(server, users.banned)).toBe('USER_BANNED');
    expect(await attempts()).toEqual(['USER_BANNED', 'USER_MUTED']);
    await server.clock.advance(HOUR);
    expect(await attempts()).toEqual(['ok', 'ok']);
    for (const address of kept.bannedAddresses)
      expect(await admission(server, { ...users.player, address })).toBe('CONNECTION_REJECTED');
  });

  test("sign-ups obey the settings, the invite, a former name and an erased account's ban", async () => {
    const { auth } = (await open()).api();
    const { inviteCode, erased } = kept;
    const signUp = (fields: object): Promise<string> =>
      outcome(auth.register.mutate({ username: 'newcomer', password, inviteCode, ...fields }));

    expect(await signUp({ inviteCode: undefined })).toBe('INVITE_REQUIRED');
    expect(await signUp({ email: erased.email })).toBe('USER_BANNED');
    expect(await signUp({ deviceId: erased.deviceId })).toBe('USER_BANNED');
    expect(await signUp({ username: kept.formerName })).toBe('NAME_TAKEN');
    expect(await signUp({})).toBe('ok');
    expect(await signUp({ username: 'latecomer' })).toBe('INVITE_INVALID');
  });

  test('the audit chain verifies and extends', async () => {
    const server = await open();
    const { auditChain } = server.services;
    const entries = rows.audit_entries;

    expect(await auditChain.verify()).toMatchObject({ intact: true, entries });
    await server.api(users.admin).users.kick.mutate({ userId: users.rival.id, reason: 'Idle' });
    expect(await auditChain.verify()).toMatchObject({ intact: true, entries: entries + 1 });
  });

  test('a game in progress plays to its end, and a finished one replays', async () => {
    const server = await open();
    const seats = [users.player, users.rival].map((user) => ({ api: server.api(user) }));
    const game = new TestGame(kept.runningGameId, '');

    await play(game, [seats[0], seats[1]]);
    expect(await game.view(seats[0])).toMatchObject({ status: 'completed' });
    expect(await seats[0].api.auth.me.query()).toMatchObject({ gamesPlayed: 2 });
    const { games } = server.api(users.admin);
    const { view, result } = await games.inspect.query({ gameId: kept.finishedGameId });
    expect(view).toMatchObject({ phase: 'over', totals: result?.scores });
  });

  test('evidence is intact, and an open appeal can be decided', async () => {
    const server = await open();
    const { reports, appeals } = server.api(users.admin);

    const { evidence } = await reports.get.query({ reportId: kept.reportId });
    expect(evidence).toMatchObject({ intact: true, chat: [{ userId: users.muted.id }] });
    const [{ id }] = (await appeals.list.query({ status: 'open' })).items;
    await appeals.decide.mutate({ appealId: id, decision: 'lift', answer: 'Mind the cat' });
    expect(await server.api().appeals.view.mutate({ appealToken: kept.appealToken })).toMatchObject(
      {
        ban: { active: false },
        appeal: { id, status: 'lifted' },
      },
    );
  });

  const { studio } = kept;
  if (studio) {
    test('imported accounts and bans hold, and an erased one does not come back', async () => {
      const server = await open();
      const { service } = server.api({ token: studio.serverKey });
      const again = { text: studio.accountsFile, dryRun: false };

      await server.api().auth.login.mutate({ username: studio.importedName, password });
      expect(await service.admit.mutate({ externalId: studio.importedBan })).toMatchObject({
        allowed: false,
      });
      expect(await server.api(users.admin).imports.accounts.mutate(again)).toMatchObject({
        added: 0,
      });
    });

    test("rules, a profile, a block and an issuer's stored keys still apply", async () => {
      const server = await open();
      const lines = [{ externalId: 'raider:0', room: 'match', text: 'oh shit' }];
      const mute = { userId: users.rival.id, reason: 'Loud', durationSeconds: 601 };
      const { mute: silence } = server.api(studio.volunteer).users;

      expect(
        await server.api({ token: studio.serverKey }).service.chat.mutate({ lines }),
      ).toMatchObject([{ text: 'oh ****' }]);
      expect(await outcome(silence.mutate(mute))).toBe('PERMISSION_DENIED');
      expect(await outcome(silence.mutate({ ...mute, durationSeconds: 600 }))).toBe('ok');
      const issued = await server.api().auth.exchange.mutate({ token: studio.issuerToken });
      expect(issued.user.id).toBe(studio.issuedUserId);
      expect((await server.api(issued).blocks.list.query()).items).toMatchObject([
        { userId: studio.volunteer.id },
      ]);
    });

    test('mail that waited is sent, and its link works', async () => {
      const mailbox = await openMailbox();
      const server = await open(mailbox.env);
      await server.clock.advance(2 * MINUTE);

      await server.api().auth.verifyEmail.mutate({ verifyToken: (await mailbox.next()).token });
      expect(await server.api(users.rival).auth.me.query()).toMatchObject({ emailVerified: true });
    });
  }

  test("a webhook's URL opens, and what waited is sent under its secret", async () => {
    const server = await open(ALLOW_LOOPBACK);
    const { webhooks } = server.api(users.admin);
    const { id: webhookId, url, secret } = kept.webhook;
    expect((await webhooks.list.query()).items).toMatchObject([{ url, pending: 1 }]);

    // The recorded port is no longer ours, so the URL changes before the delivery falls due.
    const receiver = await startReceiver();
    await webhooks.update.mutate({ webhookId, url: receiver.url });
    await server.clock.advance(MINUTE);
    await server.services.webhookSender.idle();

    const [{ headers, body, json }] = receiver.received;
    expect(json.type).toBe('user.banned');
    const sentAt = new Date(Number(headers['webhook-timestamp']) * SECOND);
    expect(String(headers['webhook-signature']).split(' ')).toContain(
      new Webhook(secret).sign(String(headers['webhook-id']), sentAt, body),
    );
  });
});
