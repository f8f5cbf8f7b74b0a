import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { makeCertificates } from '../../server/testing/certificates.ts';
import { PASSWORD } from '../../server/testing/client.ts';
import { openMailbox } from '../../server/testing/mailbox.ts';
import { startProduct } from '../../server/testing/product.ts';
import { needProgram } from '../../server/testing/programs.ts';
import { startProxy } from '../../server/testing/proxies.ts';
import { startLiveServer } from '../../server/testing/server.ts';
import { temporaryFolder } from '../../server/testing/storage.ts';
import { FIRST_ADMIN, ownDaemon } from '../../server/testing/two-nodes.ts';
import { button, dialog, field, openTab, pick, row, see, submit } from './browser.ts';
import { siteOf, test } from './site.ts';

/** Loopback in a spelling that is not exempt, so its certificate is checked as a remote host's is. */
const REMOTE = '::ffff:127.0.0.1';
const NEW_PASSWORD = 'a quite different one';

test('the verification and reset links come through SMTP with TLS and a password, and work once', async ({
  browser,
  skip,
}) => {
  needProgram('openssl', { skip });
  const { caFile, certFile, keyFile } = makeCertificates(temporaryFolder(), `IP:${REMOTE}`);
  const sessions = [];
  const mailbox = await openMailbox({
    starttls: true,
    cert: readFileSync(certFile),
    key: readFileSync(keyFile),
    onMailFrom(_address, { secure, user }, done) {
      sessions.push({ secure, user });
      done();
    },
  });
  const GATEHOUSE_SMTP_URL = mailbox.env.GATEHOUSE_SMTP_URL.replace('127.0.0.1', `[${REMOTE}]`);
  const env = { ...mailbox.env, GATEHOUSE_SMTP_URL, NODE_EXTRA_CA_CERTS: caFile };
  const site = siteOf(await startProduct(env), browser);
  await site.register('ada', { email: 'ada@example.com' });

  const verification = (await mailbox.next()).link;
  const page = await site.open(verification);
  await button(page, 'This is my email').click();
  await see(page, 'Your email is verified');
  await page.reload();
  await see(page, 'This link does not work');

  for (let guess = 0; guess < 5; guess++)
    await site.product
      .api()
      .auth.login.mutate({ username: 'ada', password: 'wrong' })
      .catch(() => {});
  await page.goto('/play/forgot');
  await submit(page, { 'Username or email': 'ada' }, 'Send me a link');
  const reset = (await mailbox.next()).link;
  await page.goto(reset);
  await submit(page, { 'New password': NEW_PASSWORD }, 'Set password');
  await submit(page, { 'Username or email': 'ada', Password: NEW_PASSWORD }, 'Sign in');
  await see(page, 'Signed in as ada');
  await page.goto(reset);
  await see(page, 'This link does not work');
  expect(await field(page, 'New password').count()).toBe(0);
  expect(sessions).toEqual(Array(2).fill({ secure: true, user: 'game' }));
});

test('behind nginx with TLS, the console works over two nodes, and outlasts one of them', async ({
  browser,
  skip,
}) => {
  const [postgres, redis] = [
    await ownDaemon('postgresql', { skip }),
    await ownDaemon('redis', { skip }),
  ];
  const env = {
    ...FIRST_ADMIN,
    GATEHOUSE_DATABASE_URL: postgres.url,
    GATEHOUSE_REDIS_URL: redis.url,
    GATEHOUSE_SECRET: 's'.repeat(32),
  };
  const nodes = [await startLiveServer(env), await startLiveServer(env)];
  const proxy = await startProxy(
    'nginx',
    nodes.map(({ url }) => url),
    { skip },
  );
  const players = [await nodes[0].player('on_first'), await nodes[1].player('on_second')];
  const sockets = await Promise.all(players.map((player) => player.connect()));
  // The tab logs the socket that it loses with its node.
  const page = await openTab(browser, proxy.url, { ignoreHTTPSErrors: true, expectErrors: true });
  await page.goto('/players');
  await submit(page, { 'Username or email': 'admin', Password: PASSWORD }, 'Sign in');
  await see(page, '2 players online');
  expect(await page.context().cookies()).toMatchObject([{ secure: true, httpOnly: true }]);

  for (const [index, { username }] of players.entries()) {
    await pick(page, username, 'Ban');
    await submit(dialog(page), { Reason: 'Abuse' }, 'Ban');
    expect((await sockets[index].closed).reason).toBe('USER_BANNED');
    await row(page, username, 'Banned').waitFor();
  }

  const admin = await nodes[0].api().auth.login.mutate({ username: 'admin', password: PASSWORD });
  const [{ nodeId }] = await nodes[0].api(admin).users.connections.query({ userId: admin.user.id });
  const isTabs = ({ services }) => services.cluster.nodeId === nodeId;
  await nodes.find(isTabs).node.close();
  await nodes
    .find((node) => !isTabs(node))
    .api(admin)
    .users.unban.mutate({ userId: players[0].id });
  await row(page, 'on_first', 'Active').waitFor();
  await see(page, '0 players online');
});
