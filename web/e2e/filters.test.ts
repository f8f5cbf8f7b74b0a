import { expect } from 'vitest';
import { button, field, row } from './browser.ts';
import { test } from './site.ts';

test('filters live in the URL, as plain text', async ({ site }) => {
  await site.register('007');
  await site.register('77');
  const page = await site.openConsole('/players?status=nonsense');
  await row(page, '77').waitFor();

  await field(page, 'Search players').fill('007');
  await field(page, 'Status').selectOption('Active');
  await page.waitForURL((url) => url.searchParams.get('query') === '007');
  await page.reload();
  await row(page, '007').waitFor();
  expect(await row(page).count()).toBe(1);
  expect(await field(page, 'Status').inputValue()).toBe('active');

  await button(page, 'Clear filters').click();
  await row(page, '77').waitFor();
  expect(await field(page, 'Search players').inputValue()).toBe('');
});

test('the audit log is paged, and a new filter starts at the first page', async ({ site }) => {
  const { user } = await site.register('target');
  await site.admin.users.ban.mutate({ userId: user.id, reason: 'Oldest', durationSeconds: null });
  for (let made = 0; made < 50; made++) await site.admin.invites.create.mutate({});

  const page = await site.openConsole('/audit');
  await button(page, 'Next').click();
  await row(page, 'Oldest').waitFor();

  await page.getByPlaceholder('Done to').fill('targ');
  await page.getByRole('option', { name: 'target', exact: true }).click();
  await page.getByText('1–1 of 1').waitFor();
  expect(new URL(page.url()).searchParams.get('targetId')).toBe(user.id);
});

// At any moment, at least one of these two is on another date than UTC.
test.for(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'a picked day is that whole day in %s',
  async (timeZone, { site }) => {
    const { items } = await site.admin.audit.list.query({ action: 'admin.create' });
    const dayOf = (offset) =>
      new Date(Date.parse(items[0].createdAt) + offset * 86_400_000).toLocaleDateString('sv', {
        timeZone,
      });
    const page = await site.openConsole('/audit?action=admin.create', { timezoneId: timeZone });

    for (const [offset, shown] of [
      [-1, 'No entries match'],
      [0, '1–1 of 1'],
      [1, 'No entries match'],
    ]) {
      await field(page, 'From day').fill(dayOf(offset));
      await field(page, 'Until day').fill(dayOf(offset));
      await page.waitForURL(({ searchParams }) =>
        ['from', 'to'].every((name) => searchParams.get(name) === dayOf(offset)),
      );
      await page.locator('[aria-busy="false"]').getByText(shown).waitFor();
    }
  },
);
