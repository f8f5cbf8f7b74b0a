import { packagePath } from '../../../server/base/paths.ts';
import { startProduct } from '../../../server/testing/product.ts';
import { expectAccessible, heading, link, openTab, see } from '../browser.ts';
import { test } from '../site.ts';

async function picture(page, name) {
  await expectAccessible(page);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: packagePath('docs/images', `${name}.png`) });
}

test("a new installation's dashboard", async ({ site }) => {
  const page = await site.openConsole('/');
  await heading(page, 'What to do next').waitFor();
  await picture(page, 'new-dashboard');
});

test("the demo's desk", async ({ browser }) => {
  const demo = await startProduct({}, ['demo']);
  const page = await openTab(browser, demo.url);
  await page.request.post('/trpc/auth.consoleLogin', {
    headers: { origin: demo.url },
    data: demo.ready.admin,
  });
  const { username, password } = demo.ready.admin;
  const api = demo.api({ headers: await demo.consoleHeaders(username, password) });
  const { items } = await api.cases.list.query();

  await page.goto('/cases');
  await see(page, 'Raid of');
  await picture(page, 'queue');
  for (const [name, category] of [
    ['case', 'harassment'],
    ['raid', 'raid'],
  ]) {
    await page.goto(`/cases/${items.find(({ categories }) => categories.includes(category)).id}`);
    await page.waitForLoadState('networkidle');
    await picture(page, name);
  }
  await page.goto('/');
  await link(page, 'Review the shift').first().click();
  await page.getByRole('table', { name: 'The shift' }).waitFor();
  await picture(page, 'shift');
});
