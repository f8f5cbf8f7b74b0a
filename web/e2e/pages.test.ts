import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { button, DESKTOP, expectAccessible, heading, PHONE, submit } from './browser.ts';
import { test } from './site.ts';

/** Each look once; together they cover both schemes and both widths. */
const LOOKS = [
  { name: 'light desktop', colorScheme: 'light', viewport: DESKTOP },
  { name: 'dark phone', colorScheme: 'dark', viewport: PHONE },
];

/** As the browser's Back and Forward do, which spares loading the whole console for each page. */
async function goWithin(page, path) {
  const before = await page.locator('h1').elementHandle();
  const text = await before.textContent();
  await page.evaluate((to) => history.pushState({}, '', to), path);
  await page.waitForFunction(
    (old) => {
      const now = document.querySelector('h1');
      return now && (now !== old.element || now.textContent !== old.text);
    },
    { element: before, text },
  );
}

test.for(LOOKS)(
  'every console page is accessible: $name',
  { timeout: 300_000 },
  async ({ name, ...look }, { site }) => {
    const player = await site.register(`${look.colorScheme}_${'w'.repeat(26)}`);
    const userId = player.user.id;
    await site.admin.invites.create.mutate({ note: name });
    await site.admin.users.ban.mutate({ userId, reason: 'W'.repeat(255), durationSeconds: 60 });
    await site.admin.users.unban.mutate({ userId });
    await site.connect(await site.signIn(player.user.username));

    const page = await site.openConsole('/webhooks', look);
    await heading(page, 'Webhooks').waitFor();
    // From the navigation, so that a new page is checked without being listed here.
    const listed = await page.locator('nav a').evaluateAll((links) => links.map((a) => a.pathname));
    expect(listed).toEqual(expect.arrayContaining(['/audit', '/mail']));
    for (const path of [
      ...new Set(listed),
      '/account',
      '/nowhere',
      '/players/nobody',
      `/players/${userId}`,
    ]) {
      await goWithin(page, path);
      await expectAccessible(page);
    }

    for (const action of ['See as this player', 'Ban']) {
      await button(page, action).click();
      await page.getByRole('dialog').waitFor();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
    }
  },
);

test.for(LOOKS)(
  'every public page is accessible: $name',
  async ({ name: _, ...look }, { site }) => {
    const page = await site.open('/', look);
    await expectAccessible(page);
    for (const path of ['/play/sign-up#CODE', '/play/reset#token', '/play/nowhere', '/play']) {
      await page.goto(path);
      await expectAccessible(page);
    }
    await submit(page, { 'Username or email': 'admin', Password: PASSWORD }, 'Sign in');
    await page.getByText('Signed in as').waitFor();
    await expectAccessible(page);
  },
);

function recordScripts(page) {
  const scripts = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.body());
  });
  return () => Promise.all(scripts);
}

test('the first screen takes at most 250 KB of gzipped JavaScript', async ({ site }) => {
  const page = await site.openConsole('about:blank');
  const scripts = recordScripts(page);
  await page.goto('/');
  await heading(page, 'History').waitFor();
  const bytes = (await scripts()).reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test('/play loads no console code', async ({ site }) => {
  const page = await site.open('about:blank');
  const scripts = recordScripts(page);
  await page.goto('/play');
  await heading(page, 'Sign in').waitFor();
  const code = (await scripts()).join('');
  expect(code).toContain('resetPassword');
  expect(code).not.toMatch(/consoleLogin|console=1|Audit log/);
});
