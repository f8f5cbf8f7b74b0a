import { createServer, mergeConfig, normalizePath } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../base/paths.ts';
import { freePort } from '../../testing/daemons.ts';
import { temporaryFolder } from '../../testing/storage.ts';
import { PAGE_SERVER } from './dev.js';

test("the development server hands out the pages' sources, and not the rest of the clone", async () => {
  const vite = await createServer(
    mergeConfig(PAGE_SERVER, {
      cacheDir: temporaryFolder(),
      logLevel: 'silent',
      optimizeDeps: { noDiscovery: true },
      server: { port: await freePort(), watch: null },
    }),
  );
  onTestFinished(() => vite.close());
  await vite.listen();
  const statusOf = async (file) =>
    (await fetch(`${vite.resolvedUrls.local[0]}@fs/${normalizePath(packagePath(file))}`)).status;

  expect(await statusOf('shared/game.ts')).toBe(200);
  expect(await statusOf('README.md')).toBe(403);
});
