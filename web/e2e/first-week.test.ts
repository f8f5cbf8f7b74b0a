import { expect } from 'vitest';
import { crowd, lobby, spam } from '../../server/testing/night.ts';
import {
  button,
  DESKTOP,
  dialog,
  expectAccessible,
  expectInView,
  field,
  heading,
  link,
  PHONE,
  press,
  see,
} from './browser.ts';
import { test } from './site.ts';

const LOOKS = [
  { name: 'wide and light', viewport: DESKTOP, colorScheme: 'light' },
  { name: 'phone and dark', viewport: PHONE, colorScheme: 'dark' },
];

/** Reaches it with Tab alone, and presses Enter. */
async function byKeyboard(page, target) {
  await target.waitFor();
  for (
    let presses = 0;
    !(await target.evaluate((each) => each === document.activeElement));
    presses++
  ) {
    expect(presses, `Tab never reaches ${target}`).toBeLessThan(120);
    await press(page, 'Tab');
  }
  await press(page, 'Enter');
}

test.for(LOOKS)(
  'a community manager turns on protection, adds a volunteer, cleans up a raid and undoes a shift, by keyboard: $name',
  async ({ name: _, ...look }, { site }) => {
    const { server, listener } = await lobby(site.product);
    const page = await site.openConsole('/', look);
    const use = (target) => byKeyboard(page, target);
    const activeBans = async () => (await site.admin.bans.list.query({ active: true })).total;
    await heading(page, 'What to do next').waitFor();
    await expectAccessible(page);
    await use(button(page, 'Turn on protection'));
    await see(page, 'Protection is on');

    await use(link(page, 'Add a volunteer'));
    await use(button(page, 'Add a member'));
    await field(page, 'Username').fill('helper');
    await field(page, 'Reason').fill('Offered to help');
    await press(page, 'Enter');
    await see(dialog(page), 'Nobody is named helper');
    await expectAccessible(page);
    await site.register('helper');
    await use(button(page, 'Add to the team'));
    await see(page, 'helper is on the team');
    const helper = await site.signIn('helper');
    expect(helper.user).toMatchObject({ role: 'moderator', profile: 'volunteer' });

    for (const [n, raider] of (await crowd([server], 12)).entries())
      await raider.say(spam(2 + 6 * n));
    await use(link(page, 'The raid’s case'));
    await use(button(page, 'Ban 12 accounts'));
    await field(dialog(page), 'Reason').fill('Raid');
    await use(button(dialog(page), 'Ban 12 players'));
    await see(page, 'This case is closed');
    expect(await activeBans()).toBe(12);

    await site.product
      .api(helper)
      .users.ban.mutate({ userId: listener.id, reason: 'Annoying', durationSeconds: 3600 });
    await page.goto('/team');
    await use(page.getByRole('row', { name: /helper/ }).getByRole('link', { name: 'Shift' }));
    await use(button(page, 'Undo 1 action'));
    await expectAccessible(page);
    await use(button(dialog(page), 'Undo the shift'));
    await see(page, 'Undid 1 action');
    expect(await activeBans()).toBe(12);

    await page.goto('/');
    const steps = page.getByRole('region', { name: 'What to do next' });
    await steps
      .getByRole('listitem')
      .filter({ hasText: 'Add a volunteer' })
      .getByLabel('Done')
      .waitFor();
    await use(button(page, 'Hide these steps'));
    await page.reload();
    await see(page, 'Open cases');
    expect(await steps.count()).toBe(0);
  },
);

test("an admin's whole navigation fits a 1440 by 900 window, and the integrations are tabs", async ({
  site,
}) => {
  const page = await site.openConsole('/');
  const links = page.getByRole('navigation', { name: 'Console' }).getByRole('link');
  await see(page, 'Open cases');
  expect((await links.allInnerTexts()).slice(0, 3)).toEqual(['Dashboard', 'Cases', 'Appeals']);
  for (const each of [...(await links.all()), page.getByRole('button', { name: 'admin Admin' })])
    await expectInView(each);

  await link(page, 'Integrations').click();
  await heading(page, 'API keys').waitFor();
  await link(page, 'Webhooks').click();
  await heading(page, 'Webhooks').waitFor();
});
