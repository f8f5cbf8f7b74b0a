import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { act, button, field, heading, link, pick, row, submit } from './browser.ts';
import { test } from './site.ts';

test('a ban is imposed by keyboard alone, then amended and lifted', async ({ site }) => {
  const { user } = await site.register('spammer');
  const page = await site.openConsole('/players');
  await row(page, 'spammer').waitFor();

  await page.keyboard.press('/');
  await page.keyboard.type('PAMM');
  await expect.poll(() => row(page).count()).toBe(1);
  await button(page, 'Actions for spammer').press('Enter');
  await page.getByRole('menuitem', { name: 'Ban' }).press('Enter');
  await page.getByRole('radio').and(page.locator(':focus')).waitFor();
  await page.keyboard.type('Adverts');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await row(page, 'spammer', 'Banned').waitFor();
  await button(page, 'Actions for spammer').and(page.locator(':focus')).waitFor();

  await page.goto('/bans');
  await row(page, 'spammer', 'Adverts', 'in 1 hour').waitFor();
  await button(page, 'Actions for spammer').click();
  await page.getByRole('menuitem', { name: 'Amend ban' }).click();
  await field(page, 'Custom').check();
  await submit(page, { Amount: '12', Reason: 'Adverts, again' }, 'Amend ban');
  await row(page, 'Adverts, again', 'in 12 days').waitFor();

  await link(page, 'spammer').click();
  await button(page, 'Unban').click();
  await button(page.getByRole('dialog'), 'Unban').click();
  await page.getByText('History (3 steps)').click();
  await page.getByText('Lifted by admin').waitFor();
  expect((await site.admin.users.get.query({ userId: user.id })).status).toBe('active');
});

test('a kick closes the socket, and cancelling one does not', async ({ site }) => {
  const player = await site.register('idler');
  const socket = await site.connect(player);
  const page = await site.openConsole(`/players/${player.user.id}`);

  await button(page, 'Kick').click();
  await field(page, 'Reason').fill('Second thoughts');
  await page.keyboard.press('Escape');
  await act(page, 'Kick', 'Away too long');

  expect((await socket.closed).code).toBe(4504);
  const { items } = await site.admin.audit.list.query({ action: 'user.kick' });
  expect(items.map((entry) => entry.reason)).toEqual(['Away too long']);
});

test('a moderator gets a narrower console, and loses it on demotion', async ({ site }) => {
  const { user } = await site.register('helper');
  await site.register('regular', { email: 'regular@example.com' });
  const admin = await site.openConsole(`/players/${user.id}`);
  await pick(admin, 'helper', 'Change role');
  await field(admin, 'Moderator').check();
  await submit(admin.getByRole('dialog'), { Reason: 'Trusted' }, 'Change role');
  await admin.getByText('helper is now a moderator').waitFor();

  const page = await site.openConsole('/audit', { as: 'helper' });
  await heading(page, 'No access').waitFor();
  const offered = await page.getByRole('navigation').getByRole('link').allInnerTexts();
  expect(offered).toEqual(expect.arrayContaining(['Players', 'Bans', 'Games', 'Security events']));
  const forAdmins = ['At risk', 'Invites', 'Endpoints', 'Audit log', 'Settings'];
  expect(offered.filter((label) => forAdmins.includes(label))).toEqual([]);

  await link(page, 'Players').click();
  await row(page, 'regular', 'r***@e***.com').waitFor();
  expect(await button(page, 'Actions for admin').count()).toBe(0);
  expect(await button(page, 'Actions for helper').count()).toBe(0);
  await button(page, 'Actions for regular').click();
  await page.getByRole('menu').waitFor();
  expect(await page.getByRole('menuitem').allInnerTexts()).toEqual([
    'Add note',
    'Rename',
    'Warn',
    'Mute',
    'Kick',
    'Ban',
  ]);

  await site.admin.users.setRole.mutate({ userId: user.id, role: 'player', reason: 'Left' });
  await heading(page, 'Staff only').or(heading(page, 'Sign in again')).waitFor();
});

test('hostile text stays text', async ({ site }) => {
  const hostile = '<img src=x onerror=alert(1)></td><script>alert(2)</script>';
  const player = await site.register('trickster');
  const { user } = player;
  await site.connect(player, { 'user-agent': hostile });
  await site.admin.invites.create.mutate({ note: hostile });

  const page = await site.openConsole(`/players/${user.id}`);
  await row(page, hostile).waitFor();
  await act(page, 'Ban', hostile);
  await row(page, 'In force', hostile).waitFor();
  for (const path of ['/bans', '/audit', '/invites']) {
    await page.goto(path);
    await row(page, hostile).first().waitFor();
    expect(await page.locator('main img, main script').count()).toBe(0);
  }

  await page.goto('/play');
  await submit(page, { 'Username or email': 'trickster', Password: PASSWORD }, 'Sign in');
  await page.getByRole('alert').getByText(hostile).waitFor();
});
