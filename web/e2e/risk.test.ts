import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { act, button, expectAccessible, field, link, row, submit } from './browser.ts';
import { test } from './site.ts';

/** Guesses from the owner's own address would not lock the account. */
async function guessAt(site, username, times, address) {
  const stranger = site.product.api({ address });
  for (let guess = 0; guess < times; guess += 1) {
    await expect(stranger.auth.login.mutate({ username, password: 'a guess' })).rejects.toThrow();
  }
}

async function exportCsv(page) {
  await button(page, 'Export').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'CSV' }).click(),
  ]);
  return readFile(await download.path(), 'utf8');
}

const tab = (page, name) => page.getByRole('tab', { name, exact: true });

test('an admin finds a locked player from the feed, reads the score, unlocks them and exports the events', async ({
  site,
}) => {
  const { user } = await site.register('target');
  await guessAt(site, 'target', 5, '203.0.113.1');

  const page = await site.openConsole('/security');
  await link(page, 'target').first().click();
  await page.getByText('Risk score 70: high').waitFor();
  await link(page, 'See why').click();
  await row(page, 'Failed sign-ins in a row: 5 or more', '+20').waitFor();
  await row(page, 'Locked now', '+25').waitFor();
  await expectAccessible(page);

  await act(page, 'Unlock', 'The owner wrote in');
  await page.getByText('Risk score 5: low').waitFor();
  expect(await site.admin.security.account.query({ userId: user.id })).toMatchObject({
    lockedUntil: null,
  });

  await page.goto('/security');
  expect(await exportCsv(page)).toMatch(/login_failed.*target/);
});

test('login history gives causes and totals, and its tab and filter survive a reload', async ({
  site,
}) => {
  const { user } = await site.register('target', { deviceId: 'kitchen-tablet' });
  await site.signIn('target');
  await guessAt(site, 'target', 2, '203.0.113.1');

  const page = await site.openConsole(`/players/${user.id}`);
  await tab(page, 'Security').click();
  await row(page, 'kitchen-tablet').waitFor();
  await act(page, 'Flag', 'Looks shared');
  await button(page, 'Remove flag').waitFor();
  await act(page, 'Clear attempts', 'Typos');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await button(page, 'Clear attempts').waitFor({ state: 'detached' });

  await tab(page, 'Login history').click();
  await row(page, 'Success').first().waitFor();
  await field(page, 'Outcome').selectOption('Failure');
  await page.reload();
  await row(page, 'Wrong password', '203.0.113.1').first().waitFor();
  expect(await row(page, 'Success').count()).toBe(0);
  expect(await page.locator('dt:text-is("Failures") + dd').innerText()).toBe('2');
  await expectAccessible(page);
  const csv = await exportCsv(page);
  expect(csv).toContain('wrong_password');
  expect(csv).not.toContain('success');
});

test('accounts at risk are counted, filtered and unlocked in bulk, with a result for each', async ({
  site,
}) => {
  await site.register('first');
  await site.register('second');
  const { user } = await site.register('peer');
  await guessAt(site, 'first', 5, '203.0.113.1');
  await guessAt(site, 'second', 3, '203.0.113.2');
  await guessAt(site, 'peer', 1, '203.0.113.3');

  const page = await site.openConsole('/at-risk');
  await field(page, 'Locked · 1').click();
  await expect.poll(() => row(page).count()).toBe(1);
  await row(page, 'first', '70 · High', '5 failed sign-ins in a row').waitFor();
  expect(await exportCsv(page)).not.toContain('second');
  await field(page, 'All · 3').click();
  await field(page, 'Sort').selectOption('By last failure');
  await expect.poll(() => row(page).first().innerText()).toContain('peer');

  await field(page, 'Select all on this page').check();
  await expectAccessible(page);
  await button(page, 'Unlock').first().click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Reason').fill('The attack is over');
  await site.admin.users.setRole.mutate({ userId: user.id, role: 'admin', reason: 'Trusted' });
  await button(dialog, 'Unlock').click();
  await dialog.getByText('2 of 3 done, 1 failed').waitFor();
  await row(dialog, 'peer', 'only to accounts of a lower role').waitFor();
  await button(dialog, 'Done').click();
  await expect.poll(() => row(page).count()).toBe(1);
  const { items } = await site.admin.audit.list.query({ action: 'user.unlock' });
  expect(items.map(({ reason }) => reason)).toEqual(['The attack is over', 'The attack is over']);
});

test('a locked sign-in says until when', async ({ site }) => {
  await site.register('target');
  await guessAt(site, 'target', 5, '127.0.0.1');
  const page = await site.open('/play');
  await submit(page, { 'Username or email': 'target', Password: PASSWORD }, 'Sign in');
  await page.getByText('The lock ends in 15 minutes').waitFor();
});
