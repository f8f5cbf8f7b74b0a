import { expect } from 'vitest';
import { button } from './browser.ts';
import { test } from './site.ts';

test('an admin turns pruning on, and off again by emptying its field', async ({ site }) => {
  const page = await site.openConsole('/settings');
  const saved = () => site.admin.settings.get.query();
  await page.getByLabel('Days of finished games').fill('90');
  await button(page, 'Save changes').click();
  await page.getByText('Settings saved').waitFor();
  expect(await saved()).toMatchObject({ gameRetentionDays: 90, guestRetentionDays: null });

  await page.getByLabel('Days of finished games').fill('');
  await button(page, 'Save changes').click();
  await expect.poll(saved, { timeout: 10_000 }).toMatchObject({ gameRetentionDays: null });
});
