import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { freePort } from '../testing/daemons.ts';
import { Guide } from '../testing/guides.ts';
import { installPacked } from '../testing/packed.ts';
import { startProduct } from '../testing/product.ts';
import { needProgram } from '../testing/programs.ts';

test('the project in the guide to hosting a game compiles, and its page wins a game', async (context) => {
  const executablePath = needProgram('chromium', context);
  const guide = new Guide('guides/host-a-game.md');
  const { folder: root } = installPacked();
  const port = await freePort();
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  guide.saveFiles(root, (text) => text.replace(':8080', `:${port}`));

  const tsc = packagePath('node_modules/typescript/bin/tsc');
  const compiled = spawnSync(process.execPath, [tsc], { cwd: root, encoding: 'utf8' });
  expect(compiled).toMatchObject({ stdout: '', status: 0 });
  const vite = { root, configFile: false, logLevel: 'silent' };
  await build(vite);
  const site = await preview({ ...vite, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => site.close());
  const [origin] = site.resolvedUrls.local;
  await startProduct({
    PORT: String(port),
    GATEHOUSE_GAMES: join(root, guide.text.match(/GATEHOUSE_GAMES=(\S+)/)[1]),
    GATEHOUSE_ALLOWED_ORIGINS: origin,
  });

  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(origin);
  // The bot takes one stick each time.
  for (const [sticks, take] of [
    [10, 3],
    [6, 3],
    [2, 2],
  ]) {
    await page.getByText(`${sticks} sticks.`).waitFor();
    await page.getByRole('button', { name: `Take ${take}` }).click();
  }
  await expect.poll(() => page.innerText('body')).toBe('You won.');
});
