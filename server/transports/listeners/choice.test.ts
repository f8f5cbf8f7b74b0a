import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCommand, startProduct } from '../../testing/product.ts';
import { temporaryFolder } from '../../testing/storage.ts';
import { fittingBuild } from './uws/builds.ts';
import { loadUws } from './uws/load.ts';

const advice = ({ logs }) => logs.filter(({ msg }) => msg.includes('uWebSockets.js'));

/** The variables of a process in which no build loads. */
function withBrokenBuild() {
  const file = join(temporaryFolder(), 'break.cjs');
  writeFileSync(
    file,
    `const { dlopen } = process;
     process.dlopen = (...args) => {
       if (args[1].includes('uws_')) throw new Error('GLIBC_2.38 not found');
       return dlopen(...args);
     };`,
  );
  return { NODE_OPTIONS: `--require ${JSON.stringify(file)}` };
}

test('uWebSockets.js is taken whenever a build loads', async () => {
  const { ready } = await startProduct({ GATEHOUSE_TRANSPORT: 'auto' });
  expect(ready.transport).toBe(loadUws().uws ? 'uws' : 'node');
});

test('without a build, the log says once how to get one, unless Node’s server was asked for', async () => {
  const [fallen, asked] = await Promise.all(
    ['auto', 'node'].map((GATEHOUSE_TRANSPORT) =>
      startProduct({ ...withBrokenBuild(), GATEHOUSE_TRANSPORT }),
    ),
  );
  expect([fallen.ready.transport, asked.ready.transport]).toEqual(['node', 'node']);
  expect(advice(fallen)).toMatchObject([{ msg: expect.stringMatching(/npm install|glibc/) }]);
  expect(advice(asked)).toEqual([]);
});

test('asking for uWebSockets.js stops the start if no build loads', async () => {
  const env = { ...withBrokenBuild(), GATEHOUSE_TRANSPORT: 'uws' };
  expect(
    await runCommand(['serve'], { ...env, GATEHOUSE_DATA_DIR: temporaryFolder() }),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('GATEHOUSE_TRANSPORT: No build of uWebSockets.js loads'),
  });
});

const github = (tag) => `github:uNetworking/uWebSockets.js#${tag}`;

test.each([
  [22, 'linux', '2.36', 10, { args: [github('v20.52.0')] }],
  [24, 'linux', '2.41', 12, { args: ['--allow-git=root', github('v20.52.0')] }],
  [24, 'linux', '2.36', null, { args: ['--allow-git=root', github('v20.52.0')] }],
  [26, 'linux', '2.38', 11, { args: [github('v20.67.0')] }],
  [26, 'darwin', null, 11, { args: [github('v20.67.0')] }],
  [26, 'linux', '2.36', 11, { whyNone: expect.stringContaining('needs glibc 2.38') }],
  [26, 'linux', '2.9', 11, { whyNone: expect.stringContaining('needs glibc 2.38') }],
  [24, 'linux', null, 11, { whyNone: expect.stringContaining('glibc only') }],
  [28, 'linux', '2.41', 12, { whyNone: expect.stringContaining('Node 28') }],
])('Node %i on %s with glibc %s and npm %s', (nodeMajor, platform, glibc, npmMajor, fit) => {
  expect(fittingBuild({ nodeMajor, platform, glibc, npmMajor })).toEqual(fit);
});
