import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { admission, admissions } from '../../server/testing/gateway.ts';
import { test } from './site.ts';

test('an admin finds why a player is refused, lifts the block and exports the audit log', async ({
  site,
}) => {
  const player = await site.register('mira');
  await admissions(site.product, 21, { token: 'stale' });
  const page = await site.openConsole('/explain');
  await page.getByRole('table', { name: 'Limited addresses' }).getByText('21 of 10').waitFor();

  await page.goto(`/players/${player.user.id}`);
  await page.getByRole('main').getByRole('link', { name: 'Why can’t they connect?' }).click();
  await page.getByText('Connections are blocked').waitFor();
  await page.getByRole('button', { name: 'Lift automatic ban' }).click();
  await page.getByLabel('Reason').fill('Café with a stale client');
  await page.keyboard.press('Enter');
  await page.getByText('Nothing blocks them').waitFor();
  expect(await admission(site.product, { token: player.token })).toBe('welcome');

  await page.goto('/audit?action=limit.clear');
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
  expect(lines).toEqual([
    expect.stringContaining('action'),
    expect.stringContaining('Café with a stale client'),
  ]);
});
