import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { heading, link, row } from './browser.ts';
import { test } from './site.ts';

test('waiting work is counted live, and appeals are listed oldest first', async ({ site }) => {
  const page = await site.openConsole('/');
  await page.getByRole('link', { name: 'Open cases 0' }).waitFor();

  const reporter = site.product.api(await site.register('reporter'));
  for (const username of ['earlier', 'later']) {
    const userId = (await site.register(username)).user.id;
    await reporter.reports.create.mutate({ userId, category: 'spam' });
    await site.admin.users.ban.mutate({ userId, reason: 'Adverts', durationSeconds: null });
    const { data } = await site.signIn(username).catch((error) => error);
    const { appealToken } = data.details;
    await site.product.api().appeals.create.mutate({ appealToken, text: 'It was not me' });
  }

  await page.getByRole('link', { name: 'Open cases 2' }).waitFor();
  await page.getByRole('navigation').getByRole('link', { name: 'Appeals 2 open' }).click();
  await link(page, 'later').waitFor();
  const names = page.getByRole('link', { name: /^(earlier|later)$/ });
  expect(await names.allTextContents()).toEqual(['earlier', 'later']);
});

test('a player in good standing who is shut out leads to the cause', async ({ site }) => {
  const home = site.product.api({ address: '198.51.100.7' });
  const { user } = await home.auth.register.mutate({ username: 'lodger', password: PASSWORD });
  await site.admin.addresses.ban.mutate({
    range: '198.51.100.0/24',
    reason: 'A proxy',
    durationSeconds: null,
  });

  const page = await site.openConsole(`/players/${user.id}`);
  await link(page, 'See what blocks them').click();
  await page.getByText('Connections are blocked').waitFor();

  await link(page, 'Audit log').click();
  await link(page, '198.51.100.0/24').click();
  await heading(page, 'Address bans').waitFor();
  await row(page, '198.51.100.0/24', 'A proxy').waitFor();
});
