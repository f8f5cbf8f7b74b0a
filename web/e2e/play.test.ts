import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { button, expectAccessible, field, heading, link, pick, row, submit } from './browser.ts';
import { test } from './site.ts';

const NEW_PASSWORD = 'a quite different one';
const signIn = (page, name, password) =>
  submit(page, { 'Username or email': name, Password: password }, 'Sign in');

test('a forced reset ends the old password, and its link sets a new one once', async ({ site }) => {
  const { user } = await site.register('forgetful');
  const admin = await site.openConsole(`/players/${user.id}`, {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await pick(admin, 'forgetful', 'Force reset');
  await submit(admin.getByRole('dialog'), { Reason: 'Account was shared' }, 'Force reset');
  await button(admin, 'Copy reset link').click();
  await admin.getByText('Reset link copied').waitFor();
  const resetLink = await admin.evaluate(() => navigator.clipboard.readText());

  const page = await site.open('/play');
  await signIn(page, 'forgetful', PASSWORD);
  await page.getByRole('alert').getByText(/reset/i).waitFor();

  await page.goto(resetLink);
  await submit(page, { 'New password': NEW_PASSWORD }, 'Set password');
  await signIn(page, 'forgetful', NEW_PASSWORD);
  await page.getByText('Signed in as forgetful').waitFor();

  await page.goto(resetLink);
  await page.getByText('This link does not work').waitFor();
  expect(await page.getByLabel('New password').count()).toBe(0);
});

test('a player changes their password, signs out, and sees a kick and a ban as they happen', async ({
  site,
}) => {
  const { user } = await site.register('unlucky');
  const page = await site.open('/play');
  await signIn(page, 'unlucky', PASSWORD);
  await link(page, 'Account').click();
  await submit(
    page,
    { 'Current password': PASSWORD, 'New password': NEW_PASSWORD },
    'Change password',
  );
  await page.getByText('Password changed').waitFor();
  await button(page, 'Sign out').click();
  await signIn(page, 'unlucky', NEW_PASSWORD);
  await page.getByText('Signed in as unlucky').waitFor();

  const connected = () =>
    expect.poll(() => site.admin.gateway.stats.query()).toMatchObject({ users: 1 });
  await connected();
  await site.admin.users.kick.mutate({ userId: user.id, reason: 'Cool off' });
  await page.getByRole('alert').getByText('Reason: Cool off').waitFor();
  await button(page, 'Reconnect').click();
  await connected();

  await site.admin.users.ban.mutate({ userId: user.id, reason: 'Cheating', durationSeconds: 7200 });
  await page.getByText('This account is banned').waitFor();
  await page.reload();
  expect(await page.getByRole('alert').innerText()).toMatch(
    /Reason: Cheating\s+The ban ends in 2 hours/,
  );
});

test('a console login does not sign anyone in to play', async ({ site }) => {
  const page = await site.openConsole('/play');
  await link(page, 'Create an account').click();
  await heading(page, 'Create an account').waitFor();
  await page.goBack();
  await heading(page, 'Sign in').waitFor();
});

test('an invite admits one player once registration is by invite', async ({ site }) => {
  const admin = await site.openConsole('/settings');
  await field(admin, 'By invite').check();
  await submit(admin, { 'Exempt addresses and ranges': '127.0.0.1\nnonsense' }, 'Save changes');
  await admin
    .getByText(/nonsense.+|.+nonsense/)
    .and(admin.locator(':not(textarea)'))
    .waitFor();
  await submit(admin, { 'Exempt addresses and ranges': '127.0.0.1' }, 'Save changes');
  await admin.getByText('Settings saved').waitFor();

  await link(admin, 'Invites').click();
  await button(admin, 'New invite').click();
  await submit(admin, { 'Note (optional)': 'Play test' }, 'Create invite');
  const inviteLink = await field(admin, 'Invite link').inputValue();
  await button(admin, 'Done').click();

  const page = await site.open(inviteLink);
  await submit(page, { Username: 'ADMIN', Password: PASSWORD }, 'Create account');
  await field(page, 'Username').and(page.locator('[aria-invalid="true"]')).waitFor();
  await submit(page, { Username: 'Иван' }, 'Create account');
  await page.getByText('Signed in as Иван').waitFor();
  await row(admin, 'Play test', 'Used up', 'Иван').waitFor();

  const latecomer = await site.open(inviteLink);
  await submit(latecomer, { Username: 'latecomer', Password: PASSWORD }, 'Create account');
  await latecomer.locator('[role="alert"], [aria-invalid="true"]').first().waitFor();
  expect((await site.admin.users.search.query({ query: 'latecomer' })).total).toBe(0);

  await link(admin, 'Audit log').click();
  await row(admin, 'Settings changed', 'Registration: open → invite').waitFor();
});

test('a revoked invite leaves the active list', async ({ site }) => {
  const { code } = await site.admin.invites.create.mutate({});
  const admin = await site.openConsole('/invites?status=active');
  await button(admin, `Actions for ${code}`).click();
  await admin.getByRole('menuitem', { name: 'Revoke' }).click();
  await button(admin, 'Revoke').click();
  await admin.getByText('No active invites').waitFor();
  await button(admin, 'Clear filters').click();
  await row(admin, code, 'Revoked').waitFor();
});

test('an owner makes, changes and deletes an endpoint, and sees why it was disabled', async ({
  site,
}) => {
  const owner = site.product.api(await site.register('tinkerer'));
  const page = await site.open('/play/endpoints');
  await signIn(page, 'tinkerer', PASSWORD);
  await button(page, 'New endpoint').click();
  await field(page, 'Prefix').check();
  await expectAccessible(page);
  await submit(page, { Name: 'Robot arena', 'Prefix text': 'arena:' }, 'Create endpoint');
  await page.getByText('Never').waitFor();
  const [made] = (await owner.endpoints.mine.query()).items;
  expect(made).toMatchObject({ name: 'Robot arena', mode: 'prefix', prefix: 'arena:' });
  expect(await field(page, 'Address').inputValue()).toBe(made.url);

  await button(page, 'Change').click();
  await field(page, 'Direct').check();
  await submit(page, { Name: 'Robot pit' }, 'Save');
  await heading(page, 'Robot pit').waitFor();
  expect((await owner.endpoints.mine.query()).items).toMatchObject([{ mode: 'direct' }]);

  await site.admin.endpoints.disable.mutate({ endpointId: made.id, reason: 'Flooding' });
  await page.reload();
  await page.getByText('Disabled just now').waitFor();
  await page.getByText('Reason: Flooding').waitFor();
  await expectAccessible(page);

  await button(page, 'Delete').click();
  await button(page, 'Delete endpoint').click();
  await page.getByText('No endpoints yet').waitFor();
  expect((await owner.endpoints.mine.query()).items).toEqual([]);
});
