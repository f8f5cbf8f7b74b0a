import { expect } from 'vitest';
import { startProduct } from '../../server/testing/product.ts';
import { FIRST_ADMIN, ownDaemon } from '../../server/testing/two-nodes.ts';
import { expectAccessible, row } from './browser.ts';
import { siteOf, test } from './site.ts';

test('the console lists the nodes, and says so while Redis is down', async ({ browser, skip }) => {
  const [postgres, redis] = [
    await ownDaemon('postgresql', { skip }),
    await ownDaemon('redis', { skip }),
  ];
  const env = {
    ...FIRST_ADMIN,
    GATEHOUSE_DATABASE_URL: postgres.url,
    GATEHOUSE_REDIS_URL: redis.url,
    GATEHOUSE_SECRET: 's'.repeat(32),
  };
  const [node] = await Promise.all([startProduct(env), startProduct(env)]);
  const page = await siteOf(node, browser).openConsole('/nodes');
  await expect.poll(() => row(page).count()).toBe(2);

  await redis.stop();
  await page.getByText('Redis is down').waitFor();
  await expectAccessible(page);

  await redis.start();
  await page.getByText('Redis is down').waitFor({ state: 'detached' });
  await expect.poll(() => row(page).count()).toBe(2);
});
