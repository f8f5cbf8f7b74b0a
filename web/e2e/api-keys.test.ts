import { expect } from 'vitest';
import { outcome } from '../../server/testing/client.ts';
import { button, expectAccessible, field, link, pick, row } from './browser.ts';
import { test } from './site.ts';

test('an admin makes a key, sees what it did, and revokes it', async ({ site }) => {
  const page = await site.openConsole('/api-keys');
  const dialog = page.getByRole('dialog');

  await button(page, 'New key').click();
  await field(dialog, 'Name').fill('Match server');
  await button(dialog, 'Create key').click();
  await dialog.getByText('Choose at least one scope').waitFor();
  for (const scope of ['check', 'tokens', 'moderate']) await field(dialog, scope).check();
  await expectAccessible(page);
  await button(dialog, 'Create key').click();
  const key = await field(dialog, 'Key').inputValue();
  const example = await field(dialog, 'Example request').inputValue();
  const [, url, authorization] = example.match(/^curl '(.+)' -H 'Authorization: (.+)'$/);
  expect((await fetch(url, { headers: { authorization } })).status).toBe(200);
  await button(dialog, 'Done').click();
  await row(page, 'Match server', key.slice(0, 8), 'Active', 'moderate').waitFor();
  await expect.poll(() => page.content()).not.toContain(key);

  const api = site.product.api({ token: key });
  const { user } = await api.service.issueToken.mutate({
    externalId: 'Steam:765',
    username: 'Fox',
  });
  await api.users.ban.mutate({ userId: user.id, reason: 'Aimbot', durationSeconds: null });
  await link(page, 'Its actions').click();
  await row(page, 'Fox', 'Aimbot', 'API key').waitFor();
  expect(await row(page).count()).toBe(1);
  await page.goto('/players?query=Steam:765');
  await link(page, 'Fox').click();
  await page.getByText('Steam:765', { exact: true }).waitFor();

  await link(page, 'Integrations').click();
  await pick(page, 'Match server', 'Revoke');
  await button(dialog, 'Revoke').click();
  await row(page, 'Match server', 'Revoked').waitFor();
  await expectAccessible(page);
  expect(await outcome(api.service.check.query({ userId: user.id }))).toBe('AUTH_FAILED');
});
