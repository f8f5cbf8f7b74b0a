import { expect } from 'vitest';
import { outcome } from '../../server/testing/client.ts';
import { button, expectAccessible, field, heading, link, row } from './browser.ts';
import { test } from './site.ts';

test('the feed holds still, counts what is new, and leads to related events', async ({ site }) => {
  const { user } = await site.register('mistyper');
  const mistype = () =>
    outcome(site.product.api().auth.login.mutate({ username: 'mistyper', password: 'not it' }));
  await mistype();
  const page = await site.openConsole('/security?severity=medium');
  const failures = row(page, 'Sign-in failed', 'mistyper');
  await failures.waitFor();
  await expectAccessible(page);
  const place = await failures.boundingBox();

  await mistype();
  await mistype();
  await site.admin.users.kick.mutate({ userId: user.id, reason: 'Idle' });
  await button(page, '3 new events').waitFor();
  expect([await row(page).count(), await failures.boundingBox()]).toEqual([1, place]);
  await button(page, '3 new events').click();
  await expect.poll(() => row(page).count()).toBe(4);
  await button(page, 'Medium 4').waitFor();

  await field(page, 'Type').selectOption('Kicked');
  await expect.poll(() => row(page).count()).toBe(1);
  expect(page.url()).toContain('type=user_kicked');
  await button(page, 'Kicked').click();
  const related = page.getByRole('region', { name: 'Same player' });
  await expect.poll(() => button(related, 'Sign-in failed').count()).toBe(3);
  await expectAccessible(page);
  await link(page.getByRole('dialog'), 'mistyper').click();
  await heading(page, 'mistyper').waitFor();
  await link(page.getByRole('main'), 'Security events').click();
  await expect.poll(() => failures.count()).toBe(3);
});
