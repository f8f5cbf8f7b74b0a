import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import {
  act,
  button,
  expectAccessible,
  field,
  heading,
  link,
  pick,
  row,
  submit,
} from './browser.ts';
import { test } from './site.ts';

const signInAs = (page, name) =>
  submit(page, { 'Username or email': name, Password: PASSWORD }, 'Sign in');

async function enrol(page) {
  await page.getByRole('textbox', { name: 'Password', exact: true }).fill(PASSWORD);
  await button(page, 'Continue').click();
  await page.getByRole('img', { name: 'QR code' }).waitFor();
  await expectAccessible(page);
  const authenticator = new TOTP({ secret: await field(page, 'Key').inputValue() });
  await submit(page, { Code: authenticator.generate() }, 'Turn on');
  return { authenticator, codes: await saveCodes(page) };
}

async function saveCodes(page) {
  const codes = (await page.getByRole('dialog').locator('pre').innerText()).split('\n');
  await button(page, 'I have saved them').click();
  return codes;
}

test('when TOTP is required, staff can only enrol, and then sign in with a code', async ({
  site,
}) => {
  const page = await site.openConsole('/players');
  await heading(page, 'Players').waitFor();
  await site.admin.settings.update.mutate({ requireStaffTotp: true });
  await heading(page, 'Set up an authenticator').waitFor();
  expect(await page.getByRole('navigation').count()).toBe(0);
  const { authenticator, codes } = await enrol(page);
  expect(codes).toHaveLength(10);
  await row(page, 'admin').waitFor();

  const later = await site.open('/account');
  await signInAs(later, 'admin');
  await submit(later, { Code: 'not a code' }, 'Verify');
  await later.getByText('This code is wrong').waitFor();
  // The present step's code was spent on enrolling.
  await submit(
    later,
    { Code: authenticator.generate({ timestamp: Date.now() + 30_000 }) },
    'Verify',
  );
  await later.getByText('10 recovery codes left').waitFor();
  expect(await button(later, 'Turn off').count()).toBe(0);

  await (await site.apiOf(later)).auth.logout.mutate();
  const again = later.getByRole('dialog', { name: 'Sign in again' });
  await submit(again, { Password: PASSWORD }, 'Sign in');
  await submit(again, { Code: codes[0] }, 'Verify');
  await later.getByText('9 recovery codes left').waitFor();

  const play = await site.open('/play');
  await signInAs(play, 'admin');
  await submit(play, { Code: codes[1] }, 'Verify');
  await play.getByText('Signed in as admin').waitFor();
});

test('TOTP is set up, renewed and turned off on the account page, and reset by an admin', async ({
  site,
}) => {
  const { user } = await site.register('mod');
  await site.admin.users.setRole.mutate({ userId: user.id, role: 'moderator', reason: 'Trusted' });
  const page = await site.openConsole('/account', { as: 'mod' });
  await button(page, 'Set up').click();
  const { codes } = await enrol(page);

  await button(page, 'Renew recovery codes').click();
  await submit(page, { Code: codes[0] }, 'Renew');
  const [renewed] = await saveCodes(page);
  await button(page, 'Turn off').click();
  await submit(page.getByRole('dialog'), { Password: PASSWORD, Code: renewed }, 'Turn off');
  await page.getByText('TOTP is off').waitFor();

  await button(page, 'Set up').click();
  await enrol(page);
  const admin = await site.openConsole(`/players/${user.id}`);
  await pick(admin, 'mod', 'Reset TOTP');
  await submit(admin.getByRole('dialog'), { Reason: 'Lost phone' }, 'Reset TOTP');
  await admin.getByText('Reset TOTP for mod').and(admin.locator(':not(h2)')).waitFor();
  expect((await site.signIn('mod')).user.id).toBe(user.id);
});

test('an admin sees as a player, read-only, beside their own /play login', async ({ site }) => {
  const player = await site.register('puzzled');
  const game = await site.product
    .api(player)
    .games.create.mutate({ game: 'golf', options: { bots: 1 } });
  const page = await site.openConsole(`/players/${player.user.id}`);
  const own = await page.context().newPage();
  await own.goto('/play');
  await signInAs(own, 'admin');
  await own.getByText('Signed in as admin').waitFor();

  const [seen] = await Promise.all([
    page.context().waitForEvent('page'),
    act(page, 'See as this player', 'Support request'),
  ]);
  const banner = seen.getByRole('complementary', { name: 'Impersonation' });
  await banner.getByText('admin, you are seeing as puzzled').waitFor();
  expect(await banner.getByRole('timer').innerText()).toMatch(/^1[45]:\d\d left$/);
  expect(seen.url()).toBe(`${site.product.url}/play`);
  expect(await button(seen, 'Create game').isDisabled()).toBe(true);
  await expectAccessible(seen);

  const token = await seen.evaluate(() => sessionStorage.getItem('gatehouse.impersonation'));
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(
    token,
  );

  await seen.getByRole('link', { name: game.code }).click();
  await seen.reload();
  await banner.waitFor();
  for (const name of ['Leave', 'Send']) expect(await button(seen, name).isDisabled()).toBe(true);

  await Promise.all([seen.waitForEvent('close'), button(banner, 'Stop').dispatchEvent('click')]);
  await expect(site.product.api({ token }).auth.me.query()).rejects.toThrow();
  await own.reload();
  await own.getByText('Signed in as admin').waitFor();
});

test('an impersonation ends with the admin’s own login', async ({ site }) => {
  const { user } = await site.register('puzzled');
  const page = await site.openConsole(`/players/${user.id}`);
  const [seen] = await Promise.all([
    page.context().waitForEvent('page'),
    act(page, 'See as this player', 'Support request'),
  ]);
  await seen.getByText('Signed in as puzzled').waitFor();
  await (await site.apiOf(page)).auth.logout.mutate();
  await heading(seen, 'No longer seeing as a player').waitFor();
});

test('erasure takes the typed name, and leaves only the actions on the ban', async ({ site }) => {
  const { user } = await site.register('leaver', { email: 'leaver@example.com' });
  await site.admin.users.ban.mutate({ userId: user.id, reason: 'Cheating', durationSeconds: null });
  const page = await site.openConsole(`/players/${user.id}`);
  await pick(page, 'leaver', 'Erase');
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Type their name to confirm').fill('leave');
  expect(await button(dialog, 'Erase').isDisabled()).toBe(true);
  await expectAccessible(page);
  await submit(dialog, { 'Type their name to confirm': 'leaver', Reason: 'Asked for it' }, 'Erase');

  await page.getByRole('heading', { name: /^erased-/ }).waitFor();
  const main = page.getByRole('main');
  expect(await main.innerText()).not.toContain('leaver');
  expect(await main.getByRole('button').allInnerTexts()).toEqual(['Amend ban', 'Unban']);
  await link(page, 'Audit log').click();
  await row(page, 'Erased', 'Asked for it').waitFor();
});
