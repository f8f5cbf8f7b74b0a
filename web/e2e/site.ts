import type { Browser } from 'playwright-core';
import { test as base } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { startProduct } from '../../server/testing/product.ts';
import { needProgram } from '../../server/testing/programs.ts';
import { startLiveServer } from '../../server/testing/server.ts';
import { FIRST_ADMIN } from '../../server/testing/two-nodes.ts';
import { launchChromium, openTab } from './browser.ts';

/** One running product, and the ways in that a test needs. Every account has the same password. */
export function siteOf(product, browser) {
  const signIn = (username) => product.api().auth.login.mutate({ username, password: PASSWORD });
  return {
    product,
    signIn,
    register: (username, more = {}) =>
      product.api().auth.register.mutate({ username, password: PASSWORD, ...more }),
    connect: ({ token }, headers = {}) => product.connect({ token, headers }),

    /** A tab with no login. `options` are those of a Playwright context. */
    async open(path, options = {}) {
      const page = await openTab(browser, product.url, options);
      await page.goto(path);
      return page;
    },

    /** A tab that is signed in to the console. */
    async openConsole(path, { as = 'admin', ...options } = {}) {
      const page = await openTab(browser, product.url, options);
      await page.request.post('/trpc/auth.consoleLogin', {
        headers: { origin: product.url },
        data: { username: as, password: PASSWORD },
        failOnStatusCode: true,
      });
      await page.goto(path);
      return page;
    },

    /** Calls the API with a tab's login, behind its back. */
    async apiOf(page) {
      const cookies = await page.context().cookies();
      const cookie = cookies.map(({ name, value }) => `${name}=${value}`).join('; ');
      return product.api({ headers: { cookie, origin: product.url } });
    },
  };
}

/** A site with the account `admin`, whose API client is `admin`. */
export async function startSite(browser, env = {}) {
  const site = siteOf(await startLiveServer({ ...FIRST_ADMIN, ...env }), browser);
  return { ...site, admin: site.product.api(await site.signIn('admin')) };
}

/**
 * Each test gets a server of its own. `site` has the account `admin` and runs in this process.
 * `newSite` has no account, and is the built command in a process of its own.
 */
export const test = base.extend({
  // Tests share the program only: each tab has a profile of its own.
  sharedChromium: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads what a fixture needs from this pattern.
    async ({}, use) => {
      let browser: Browser | undefined;
      await use(async (path) => {
        if (!browser?.isConnected()) browser = await launchChromium(path);
        return browser;
      });
      await browser?.close();
    },
    { scope: 'worker' },
  ],

  browser: async ({ sharedChromium, skip }, use) =>
    use(await sharedChromium(needProgram('chromium', { skip }))),

  newSite: async ({ browser }, use) => use(siteOf(await startProduct(), browser)),

  site: async ({ browser }, use) => use(await startSite(browser)),
});
