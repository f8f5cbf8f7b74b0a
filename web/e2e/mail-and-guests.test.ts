import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { openMailbox } from '../../server/testing/mailbox.ts';
import { button, expectAccessible, heading, link, PHONE, pick, row, submit } from './browser.ts';
import { startSite, test } from './site.ts';

const NEW_PASSWORD = 'a quite different one';
const signIn = (page, name, password) =>
  submit(page, { 'Username or email': name, Password: password }, 'Sign in');

async function siteWithMail(browser) {
  const mailbox = await openMailbox();
  return { mailbox, site: await startSite(browser, mailbox.env) };
}

test('a player who forgot their password gets back in by mail, and the console shows it', async ({
  browser,
}) => {
  const { mailbox, site } = await siteWithMail(browser);
  const { user } = await site.register('forgetful', { email: 'f@example.com' });
  await mailbox.next();

  const page = await site.open('/play');
  await link(page, 'Forgot your password?').click();
  await submit(page, { 'Username or email': 'forgetful' }, 'Send me a link');
  await page.getByText('Check your mail').waitFor();
  await expectAccessible(page);
  await page.goto((await mailbox.next()).link);
  await submit(page, { 'New password': NEW_PASSWORD }, 'Set password');
  await signIn(page, 'forgetful', NEW_PASSWORD);
  await page.getByText('Signed in as forgetful').waitFor();

  const admin = await site.openConsole(`/players/${user.id}`);
  const dialog = admin.getByRole('dialog');
  await pick(admin, 'forgetful', 'Force reset');
  await submit(dialog, { Reason: 'Account was shared' }, 'Force reset');
  await dialog.getByText('on its way to f@example.com').waitFor();
  await mailbox.next();

  await admin.goto('/mail');
  await row(admin, 'Forgot password', 'forgetful', 'Sent').waitFor();
  mailbox.screen = () =>
    Promise.reject(Object.assign(new Error('Unknown sender'), { responseCode: 550 }));
  await button(admin, 'Send a test message').click();
  await submit(dialog, { To: 'ops@example.com' }, 'Send');
  await dialog.getByRole('alert').getByText('550 Unknown sender').waitFor();
  await button(dialog, 'Cancel').click();
  await row(admin, 'Test', 'Failed').waitFor();
  await expectAccessible(admin);
});

test('a guest is warned at sign-out, comes back, upgrades and verifies an email', async ({
  browser,
}) => {
  const { mailbox, site } = await siteWithMail(browser);
  const page = await site.open('/play/account', { viewport: PHONE });
  const dialog = page.getByRole('dialog');
  await button(page, 'Play as a guest').click();
  const name = await page.getByLabel('Username', { exact: true }).inputValue();
  await expectAccessible(page);
  await button(page, 'Sign out').click();
  await button(dialog, 'Sign out anyway').click();
  await button(page, 'Continue as a guest').click();
  await link(page, 'Account').click();
  expect(await page.getByLabel('Username', { exact: true }).inputValue()).toBe(name);

  const account = {
    Username: 'settled',
    'Email (optional)': 'typo@example.com',
    Password: PASSWORD,
  };
  await submit(page, account, 'Keep my account');
  await page.getByText('Not verified').waitFor();
  await mailbox.next();
  await button(page, 'Change email').click();
  await submit(dialog, { Email: 's@example.com', 'Your password': PASSWORD }, 'Save');
  await page.getByText('s@example.com').waitFor();

  await page.goto((await mailbox.next()).link);
  await button(page, 'This is my email').click();
  await page.getByText('Your email is verified').waitFor();
  await link(page, 'Go to your account').click();
  await page.getByText('Verified', { exact: true }).waitFor();
  await expectAccessible(page);
  await button(page, 'Sign out').click();
  await button(page, 'Play as a guest').waitFor();
  await signIn(page, 's@example.com', PASSWORD);
  await heading(page, 'Games').waitFor();
});

test('without mail, a player downloads their data and erases their account', async ({ site }) => {
  const { user } = await site.register('leaver', { email: 'l@example.com' });
  const page = await site.open('/play/account');
  await button(page, 'Play as a guest').waitFor();
  expect(await link(page, 'Forgot your password?').count()).toBe(0);
  await signIn(page, 'leaver', PASSWORD);

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download my data').click(),
  ]);
  expect(JSON.parse(readFileSync(await file.path(), 'utf8')).user.id).toBe(user.id);
  expect(await button(page, 'Send a new link').count()).toBe(0);

  const dialog = page.getByRole('dialog');
  await button(page, 'Erase my account').click();
  await submit(dialog, { 'Your password': 'not it' }, 'Erase for good');
  await dialog.getByText('password is wrong').waitFor();
  await submit(dialog, { 'Your password': PASSWORD }, 'Erase for good');
  await page.getByText('Your account has been erased').waitFor();
  expect((await site.admin.users.get.query({ userId: user.id })).status).toBe('erased');
});

test('a guest erases by typing their name, and a banned one is sent to staff', async ({ site }) => {
  const page = await site.open('/play/account');
  await button(page, 'Play as a guest').click();
  const name = await page.getByLabel('Username', { exact: true }).inputValue();
  await button(page, 'Erase my account').click();
  await submit(page.getByRole('dialog'), { 'Your username': name }, 'Erase for good');
  await button(page, 'Play as a guest').click();
  await heading(page, 'Games').waitFor();

  const { items } = await site.admin.users.search.query({ role: 'player', status: 'active' });
  expect(items).toHaveLength(1);
  await site.admin.users.ban.mutate({ userId: items[0].id, reason: 'Spam', durationSeconds: null });
  await page.getByText('erase your account, ask the staff').waitFor();

  await site.admin.settings.update.mutate({ registration: 'invite' });
  const { code } = await site.admin.invites.create.mutate({});
  const invited = await site.open('/play');
  await link(invited, 'Create an account').waitFor();
  expect(await button(invited, 'Play as a guest').count()).toBe(0);
  await invited.goto(`/play/sign-up#${code}`);
  await button(invited, 'Play as a guest').click();
  await heading(invited, 'Games').waitFor();
});
