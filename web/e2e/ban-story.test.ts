import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { button, field, heading, link, row, submit } from './browser.ts';
import { test } from './site.ts';

test('a player connects, an admin bans them, the socket closes, the audit log shows it', async ({
  newSite: site,
}) => {
  const page = await site.open('/');
  await heading(page, 'Finish setting up').waitFor();
  await page.goto(site.product.setupUrl);
  await submit(page, { Username: 'founder', Password: PASSWORD }, 'Create admin');
  await heading(page, 'Dashboard').waitFor();
  expect(page.url()).not.toContain('#');

  const player = await site.register('griefer');
  await link(page, 'Players').click();
  await link(page, 'griefer').click();
  await page.getByText('Not connected').waitFor();
  const socket = await site.connect(player);
  await row(page.getByRole('table', { name: 'Live connections' }), '127.0.0.1').waitFor();

  await button(page, 'Ban').click();
  const dialog = page.getByRole('dialog');
  await button(dialog, 'Ban').click();
  await dialog.getByText('Give a reason').waitFor();
  await field(dialog, '7 days').check();
  await submit(dialog, { Reason: 'Wrecking the spawn area' }, 'Ban');

  const { code, error } = await socket.closed;
  expect(code).toBe(1008);
  expect(error).toMatchObject({
    code: 'USER_BANNED',
    details: { reason: 'Wrecking the spawn area' },
  });
  expect(Date.parse(error.details.expiresAt) - Date.parse(error.details.createdAt)).toBe(
    7 * 86_400_000,
  );
  await page.getByText('Not connected').waitFor();
  await row(page, 'In force', 'Wrecking the spawn area', 'in 7 days').waitFor();

  await link(page, 'Audit log').click();
  await field(page, 'Action').selectOption('Ban');
  await row(page, 'griefer', 'Wrecking the spawn area', 'founder', '127.0.0.1').waitFor();
  await expect.poll(() => row(page).count()).toBe(1);

  const stranger = await site.open(site.product.setupUrl);
  await heading(stranger, 'Sign in').waitFor();
});
