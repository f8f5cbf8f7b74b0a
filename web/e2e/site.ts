import { test as base } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { startProduct } from '../../server/testing/product.ts';
import { needProgram } from '../../server/testing/programs.ts';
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

/** Each test gets a product of its own: `site` has the account `admin`, and `newSite` has none. */
export const test = base.extend({
  browser: async ({ skip, onTestFinished }, use) => {
    const browser = await launchChromium(needProgram('chromium', { skip }));
    onTestFinished(() => browser.close());
    await use(browser);
  },

  newSite: async ({ browser }, use) => use(siteOf(await startProduct(), browser)),

  site: async ({ browser }, use) => {
    const product = await startProduct({
      GATEHOUSE_ADMIN_USERNAME: 'admin',
      GATEHOUSE_ADMIN_PASSWORD: PASSWORD,
      GATEHOUSE_TRUSTED_PROXIES: '127.0.0.1',
    });
    const site = siteOf(product, browser);
    await use({ ...site, admin: product.api(await site.signIn('admin')) });
  },
});
