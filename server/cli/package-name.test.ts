import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { startReceiver } from '../testing/receiver.ts';
import { temporaryFolder } from '../testing/storage.ts';

// On the npm registry, the name `gatehouse` is someone else's.
const NAME = String.raw`["']?gatehouse(?![\w/-]|\.\w)`;
const FETCHES = new RegExp(
  [
    // A package manager with the name among its arguments, unless it runs a script of that name.
    String.raw`\b(npx|pnpx|bunx|(npm|pnpm|yarn|bun)(?! run ))( +[\w@=./:^#+-]+)*?( +|=)${NAME}`,
    // A dependency by version or by alias, and a CDN that mirrors the registry.
    String.raw`"gatehouse": *"([\d^~*>]|latest)`,
    String.raw`(\bnpm[:/]|https://[\w.-]+/)gatehouse\b`,
  ].join('|'),
);

test.each([
  ['npx gatehouse serve', true],
  ['A=b npx --yes gatehouse@latest', true],
  ['npm install --save-dev vite gatehouse', true],
  ['npm exec --package=gatehouse -- serve', true],
  ['Run npm update gatehouse.', true],
  ['pnpm dlx "gatehouse"', true],
  ['"gatehouse": "^0.1.0"', true],
  ["import 'https://cdn.example/gatehouse/client'", true],
  ['npm run gatehouse -- serve', false],
  ['npm install ../gatehouse/gatehouse-0.1.0.tgz', false],
  ['node_modules/.bin/gatehouse serve', false],
])("whether %s can fetch the registry's package: %s", (command, fetches) => {
  expect(FETCHES.test(command)).toBe(fetches);
});

test("no page, example, help text or message has a command that fetches the registry's package", () => {
  const files = ['docs', 'server', 'shared', 'web']
    .flatMap((folder) =>
      readdirSync(packagePath(folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((path) => /\.(md|[cm]?[jt]sx?|json|html|sh)$/.test(path) && !path.includes('.test.'));
  expect(files).toContain(join('docs', 'guides', 'host-a-game.md'));
  const found = [...files, 'README.md', 'package.json', 'Dockerfile'].flatMap((path) => {
    // A command may be wrapped over two lines.
    const text = readFileSync(packagePath(path), 'utf8').replace(/(?<=\b(npx|install)|\\)\n/g, ' ');
    const [command] = FETCHES.exec(text.replaceAll('\\ ', ' ')) ?? [];
    return command ? `${path}: ${command}` : [];
  });
  expect(found).toEqual([]);
});

test('npm refuses to publish the package', async () => {
  const registry = await startReceiver();
  const cwd = temporaryFolder();
  cpSync(packagePath('package.json'), join(cwd, 'package.json'));
  const host = `//127.0.0.1:${registry.port}/`;
  const args = ['publish', '--ignore-scripts', '--tag=test', '--no-update-notifier'];
  const publishing = promisify(execFile)(
    'npm',
    [...args, `--registry=http:${host}`, `--${host}:_authToken=test`],
    { cwd, env: { PATH: process.env.PATH, HOME: cwd } },
  );
  await expect(publishing).rejects.toThrow('EPRIVATE');
});
