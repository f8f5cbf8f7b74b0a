import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { PASSWORD } from '../testing/client.ts';
import { Guide, runScript, serveScript } from '../testing/guides.ts';
import { runCommand, startProduct } from '../testing/product.ts';
import { temporaryFolder } from '../testing/storage.ts';

test('trying it serves the demo, and then an installation that waits for its first admin', async () => {
  const [demo, start] = new Guide('guides/try-it.md').blocks('sh');
  // On that listener, a start installs nothing from GitHub.
  const env = { GATEHOUSE_DATA_DIR: temporaryFolder(), GATEHOUSE_TRANSPORT: 'node' };

  const first = await serveScript(demo, packagePath(), env);
  const { username, password } = first.ready.moderator;
  const desk = first.api({ headers: await first.consoleHeaders(username, password) });
  expect((await desk.cases.list.query()).items[0].categories).toEqual(['raid']);
  await first.stop();

  const own = await serveScript(start, packagePath(), env);
  expect(own.ready.setupUrl).toContain('/setup#');
});

test('deploying serves for the public URL, and its backup restores', async () => {
  const guide = new Guide('guides/deploy.md');
  const [serve, backup] = guide.blocks('sh');
  const folder = temporaryFolder();
  symlinkSync(packagePath('dist'), join(folder, 'dist'), 'junction');
  guide.saveFiles(folder);

  const server = await serveScript(serve, folder);
  expect(server.ready.setupUrl).toMatch(/^https:\/\/gate\.example\.com\/setup#/);
  const { token } = await server
    .api()
    .auth.register.mutate({ username: 'ann', password: PASSWORD });
  await runScript(backup, folder);

  const env = { GATEHOUSE_DATA_DIR: temporaryFolder() };
  expect(await runCommand(['restore', join(folder, 'gatehouse.backup')], env)).toMatchObject({
    code: 0,
  });
  expect(await (await startProduct(env)).api({ token }).auth.me.query()).toMatchObject({
    username: 'ann',
  });
});
