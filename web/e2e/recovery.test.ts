import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { button, field, heading, link, row, submit } from './browser.ts';
import { test } from './site.ts';

test('signing in leads to the page that was asked for, and signing out ends the login', async ({
  site,
}) => {
  const page = await site.open('/bans?status=active');
  await submit(page, { 'Username or email': 'admin', Password: 'not the password' }, 'Sign in');
  await page.getByRole('alert').waitFor();
  await submit(page, { Password: PASSWORD }, 'Sign in');
  await heading(page, 'Bans').waitFor();
  expect(await field(page, 'Status').inputValue()).toBe('active');

  await button(page, 'admin Admin').click();
  await page.getByRole('menuitem', { name: 'Dark' }).click();
  await button(page, 'admin Admin').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await heading(page, 'Sign in').waitFor();
  expect(await page.context().cookies()).toEqual([]);
  expect(await page.locator('html').getAttribute('data-mantine-color-scheme')).toBe('dark');
});

test('a login that ends keeps the half-written form', async ({ site }) => {
  const { user } = await site.register('suspect');
  const page = await site.openConsole(`/players/${user.id}`);
  await button(page, 'Ban').click();
  await field(page, 'Reason').fill('Half a thought');

  await (await site.apiOf(page)).auth.logout.mutate();
  const signIn = page.getByRole('dialog', { name: 'Sign in again' });
  await field(signIn, 'Password').press('Escape');
  await submit(signIn, { Password: PASSWORD }, 'Sign in');
  await signIn.waitFor({ state: 'detached' });

  await button(page.getByRole('dialog'), 'Ban').click();
  await row(page, 'In force', 'Half a thought').waitFor();
});

test('a lost connection shows, and the page catches up when it is back', async ({ site }) => {
  const page = await site.openConsole('/players');
  let reachable = true;
  const sockets = [];
  await page.routeWebSocket(/\/ws/, (socket) => {
    sockets.push(socket);
    if (reachable) socket.connectToServer();
    else socket.close({ code: 1012 });
  });
  await page.reload();
  await page.getByText(/players? online/).waitFor();

  reachable = false;
  await sockets.at(-1).close({ code: 1012 });
  await page.getByText('Connection lost').waitFor();
  await site.register('meanwhile');

  reachable = true;
  await row(page, 'meanwhile').waitFor();
  await page.getByText('Connection lost').waitFor({ state: 'detached' });
});

test('a page that cannot be downloaded leaves the console standing', async ({ site }) => {
  const page = await site.openConsole('/players', { expectErrors: true });
  await heading(page, 'Players').waitFor();
  await site.product.node.close();
  await link(page, 'Settings').click();
  await heading(page, 'This page could not be shown').waitFor();
  await page.getByText('Connection lost').waitFor();
});

test('leaving unsaved settings asks first', async ({ site }) => {
  const page = await site.openConsole('/settings');
  await page.getByLabel('Reports by a player').fill('4');

  const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
  await link(page, 'Players').click();
  await asked;
  expect(await page.getByLabel('Reports by a player').inputValue()).toBe('4');

  page.once('dialog', (dialog) => dialog.accept());
  await link(page, 'Players').click();
  await heading(page, 'Players').waitFor();
});

test('a tab whose login has ended shows nothing and asks nothing, and signing out empties every tab', async ({
  site,
}) => {
  await site.register('secret_name');
  const page = await site.openConsole('about:blank');
  await page.clock.install();
  await page.goto('/players');
  await link(page, 'secret_name').waitFor();
  await (await site.apiOf(page)).auth.logout.mutate();
  await heading(page, 'Sign in again').waitFor();
  expect(await page.locator('body').innerText()).not.toContain('secret_name');

  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.clock.fastForward(120_000);
  await submit(page, { Password: PASSWORD }, 'Sign in');
  await link(page, 'secret_name').waitFor();
  const calls = asked.filter((path) => path.startsWith('/trpc/'));
  const beforeSignIn = calls.slice(0, calls.indexOf('/trpc/auth.consoleLogin'));
  expect(beforeSignIn.filter((path) => !/^\/trpc\/(auth.status|clock.now)$/.test(path))).toEqual(
    [],
  );
  expect(await site.product.events('suspicious_activity')).toEqual([]);

  const other = await page.context().newPage();
  await other.goto('/bans');
  await button(other, 'admin Admin').click();
  await other.getByRole('menuitem', { name: 'Sign out' }).click();
  await heading(page, 'Sign in').waitFor();
  expect(await page.content()).not.toContain('secret_name');
});
