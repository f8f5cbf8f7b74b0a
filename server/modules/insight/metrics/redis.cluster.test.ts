import { expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../../../testing/daemons.ts';
import { scraperOf } from '../../../testing/metrics.ts';
import { findProgram } from '../../../testing/programs.ts';
import { startServer } from '../../../testing/server.ts';

test('a scrape says when Redis is down', async () => {
  const redis = await startRedis(findProgram('redis'));
  onTestFinished(() => redis.remove());
  const scrape = await scraperOf(await startServer({ GATEHOUSE_REDIS_URL: redis.url }));
  expect((await scrape()).redis_up).toBe(1);
  await redis.stop();
  await expect.poll(scrape).toMatchObject({ redis_up: 0 });
});
