import { expect } from 'vitest';
import { button, expectAccessible, field, pick, row, submit } from './browser.ts';
import { test } from './site.ts';

test('an admin bans a range, lifts it, imports a UTF-16 file and removes it', async ({ site }) => {
  const page = await site.openConsole('/addresses');
  const dialog = page.getByRole('dialog');
  const bans = page.getByRole('table', { name: 'Address bans' });

  await button(page, 'Ban address').click();
  await field(dialog, 'Address or range').fill('127.0.0.0/8');
  await dialog.getByText('covers your own address').waitFor();
  await field(dialog, 'Address or range').fill('203.0.113.9/24');
  await dialog.getByText('No account signed in from 203.0.113.0/24').waitFor();
  await submit(dialog, { Reason: 'Sign-up bots' }, 'Ban');
  await row(bans, '203.0.113.0/24', 'In force').waitFor();
  await pick(page, '203.0.113.0/24', 'Lift ban');
  await button(dialog, 'Lift ban').click();
  await row(bans, '203.0.113.0/24', 'Lifted').waitFor();

  await button(page, 'Import').click();
  await field(dialog, 'File').setInputFiles({
    name: 'bans.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('\uFEFFip;reason\r\n198.51.100.7;Тролль\r\n10.0.0.1;Ours\r\n', 'utf16le'),
  });
  await dialog.getByText('Would ban 1 range').waitFor();
  await dialog.getByText('Line 3: 10.0.0.1 covers private addresses').waitFor();
  await expectAccessible(page);
  await submit(dialog, { Reason: 'Old server' }, 'Import');
  await button(dialog, 'Done').click();
  await row(bans, '198.51.100.7', 'Тролль').waitFor();

  await pick(page, 'Old server', 'Remove import');
  await button(dialog, 'Remove import').click();
  await row(bans, '198.51.100.7').waitFor({ state: 'detached' });
  expect((await site.admin.addresses.list.query({ active: true })).total).toBe(0);
});
