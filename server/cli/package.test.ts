import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { installPacked } from '../testing/packed.ts';

const readJson = (name) => JSON.parse(readFileSync(packagePath(name), 'utf8'));

const CONSUMER = `
import { createTRPCClient } from '@trpc/client';
import type { AppRouter } from 'gatehouse';
import { createClient } from 'gatehouse/client';

const api = createTRPCClient<AppRouter>({ links: [] });
export const name: string = (await api.auth.me.query()).username;
// @ts-expect-error A ban needs a reason and a duration.
await api.users.ban.mutate({ userId: 'someone' });

const socket = createClient({ url: 'http://127.0.0.1', storage: localStorage }).connect();
export const code: string = (await socket.call('games.create', { game: 'golf' })).code;
await socket.call('games.mine');
// @ts-expect-error A game is joined by its code.
await socket.call('games.join');
// @ts-expect-error The answer has no such field.
(await socket.call('games.view', { gameId: 'some' })).seed;
// @ts-expect-error It works over HTTP only.
await socket.call('auth.me');
`;

test('the package holds the pages, makes a database, and exports the type of the router', () => {
  const { folder, files } = installPacked();
  expect(files).toEqual(expect.arrayContaining(['dist/web/index.html', 'dist/web/play.html']));
  expect(files.filter((file) => /\.test\.|\/testing\/|^data\/|^web\//.test(file))).toEqual([]);

  const command = join('node_modules/gatehouse', readJson('package.json').bin.gatehouse);
  const created = execFileSync(process.execPath, [command, 'admin', 'create', 'founder'], {
    cwd: folder,
    env: {},
    stdio: 'pipe',
  });
  expect(String(created)).toContain('Created the admin founder.');

  writeFileSync(join(folder, 'consumer.mts'), CONSUMER);
  const tsc = packagePath('node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  expect(
    spawnSync(process.execPath, [tsc, ...flags, 'consumer.mts'], { cwd: folder, encoding: 'utf8' }),
  ).toMatchObject({ stdout: '', status: 0 });
});

test('the lock file fits any platform and registry, and install scripts are listed', () => {
  const locked = Object.entries(readJson('package-lock.json').packages);
  const nameOf = ([folder]) => folder.split('node_modules/').at(-1);
  const names = new Set(locked.map(nameOf));
  const optional = locked.flatMap(([, entry]) => Object.keys(entry.optionalDependencies ?? {}));

  expect(optional).toEqual(
    expect.arrayContaining(['@node-rs/argon2-darwin-arm64', '@node-rs/argon2-win32-x64-msvc']),
  );
  expect(optional.filter((name) => !names.has(name))).toEqual([]);
  expect(locked.filter(([, entry]) => entry.resolved).map(nameOf)).toEqual([]);
  expect(Object.keys(readJson('package.json').allowScripts)).toEqual(
    expect.arrayContaining(locked.filter(([, entry]) => entry.hasInstallScript).map(nameOf)),
  );
});
