import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/base/paths.ts';
import { Guide } from '../../server/testing/guides.ts';
import { startServer } from '../../server/testing/server.ts';
import { temporaryFolder } from '../../server/testing/storage.ts';

/** A game's folder, with the built package installed and `source` in `game.mjs`. */
function project(source) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packagePath(), join(folder, 'node_modules/gatehouse'), 'junction');
  writeFileSync(join(folder, 'game.mjs'), source);
  return folder;
}

test.each([
  ['a browser', false, ['@trpc/client', '@trpc/server']],
  ['Node', true, ['@trpc/client', '@trpc/server', 'ws']],
])('bundled for %s, the SDK holds no server code', async (_, ssr, packages) => {
  const root = project("import * as sdk from 'gatehouse/client'; console.log(sdk);");
  const modules = [];
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    ssr: { noExternal: true, external: ['bufferutil', 'utf-8-validate'] },
    plugins: [{ name: 'list', moduleParsed: ({ id }) => void modules.push(id) }],
    build: { ssr, write: false, rolldownOptions: { input: join(root, 'game.mjs') } },
  });

  const origins = modules
    .filter((id) => !id.startsWith('\0') && !id.endsWith('game.mjs'))
    .map((id) => relative(packagePath(), id).replaceAll('\\', '/'))
    .map((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)|^(dist\/[^/]+)/.exec(path) ?? [0, path])
    .map(([, dependency, own]) => dependency ?? own);
  expect(new Set(origins)).toEqual(new Set(['dist/shared', ...packages]));
});

test('the examples in docs/sdk.md run on Node, print what they say, and let it exit', async () => {
  const server = await startServer();
  const source = new Guide('sdk.md').blocks('js').join('\n');
  const promised = [...source.matchAll(/\/\/ Prints: (.*)/g)].map(([, line]) => line);

  const { stdout } = await promisify(execFile)(process.execPath, ['game.mjs'], {
    cwd: project(source.replaceAll('http://127.0.0.1:8080', server.url)),
    timeout: 20_000,
  });

  expect(promised.length).toBeGreaterThan(3);
  expect(stdout.trim().split('\n')).toEqual(promised);
});
