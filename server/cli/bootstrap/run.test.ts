import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../base/paths.ts';
import { NodeClient, PASSWORD } from '../../testing/client.ts';
import { temporaryFolder } from '../../testing/storage.ts';

const RUN = 'server/cli/bootstrap/run.js';

/** Stand-ins for npm and the build tools. Each says that it ran, and leaves what the real one does. */
const FAKES = {
  'fakes/npm-cli.js': `
    const fs = require('node:fs');
    const step = 'ran npm ' + process.argv.slice(2).join(' ');
    fs.appendFileSync(__dirname + '/../steps', step + '\\n');
    if (process.env.OFFLINE) process.exit(7);
    if (process.env.HANGING) setInterval(() => {}, 1000);
    else if (step.includes('the-makers-build')) fs.writeFileSync('binary', '');
    else fs.cpSync('fakes/modules', 'node_modules', { recursive: true });`,
  'fakes/modules/better-sqlite3/package.json': '{ "version": "1.0.0" }',
  'fakes/modules/better-sqlite3/index.js': 'module.exports = class {};',
  'fakes/modules/typescript/package.json': '{ "version": "1.0.0" }',
  'fakes/modules/typescript/bin/tsc': `
    require('node:fs').appendFileSync('steps', 'ran tsc\\n');
    require('node:fs').cpSync('server', 'dist/server', { recursive: true });
    require('node:fs').cpSync('shared', 'dist/shared', { recursive: true });`,
  'fakes/modules/vite/bin/vite.js': `
    require('node:fs').appendFileSync('steps', 'ran vite\\n');
    require('node:fs').cpSync('web', 'dist/web', { recursive: true });`,
  'fakes/package.json': '{}',
  'package.json': '{ "type": "module" }',
  'package-lock.json': JSON.stringify({
    packages: {
      'node_modules/better-sqlite3': { version: '1.0.0' },
      'node_modules/typescript': { version: '1.0.0', dev: true },
    },
  }),
  'server/cli/main.js': "console.log(process.argv.slice(2).join('|'));",
  'server/transports/listeners/uws/load.js': `
    import { existsSync } from 'node:fs';
    import { fileURLToPath } from 'node:url';
    export const MAKERS_FOLDER = fileURLToPath(new URL('../../../../../node_modules/.uws', import.meta.url));
    export const loadUws = () => ({ uws: !process.env.NO_BINARY || existsSync(MAKERS_FOLDER + '/binary') });`,
  'server/transports/listeners/uws/builds.js': `
    export const thisMachine = () => process.env;
    export const fittingBuild = ({ MUSL }) => MUSL ? { whyNone: 'No musl.' } : { args: ['the-makers-build'] };`,
  'shared/errors.js': '',
  'shared/old.js': '',
  'tsconfig.json': '',
  'vite.config.ts': '',
  'web/index.html': '',
};

function bareClone() {
  const root = join(temporaryFolder(), 'with a space');
  const write = (file, text) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  };
  for (const [file, text] of Object.entries(FAKES)) write(file, text);
  cpSync(packagePath(dirname(RUN)), join(root, dirname(RUN)), { recursive: true });
  const start = (env = {}, args = [join(root, RUN), 'gatehouse', 'serve', 'a b']) => {
    write('steps', '');
    const exit = spawnSync(process.execPath, args, {
      cwd: tmpdir(),
      env: {
        ...process.env,
        GATEHOUSE_TRANSPORT: '',
        npm_execpath: join(root, 'fakes/npm-cli.js'),
        ...env,
      },
      encoding: 'utf8',
    });
    const ran = [...readFileSync(join(root, 'steps'), 'utf8').matchAll(/^ran (.*)/gm)].map(
      ([, step]) => step,
    );
    return { ...exit, ran: ran.map((step) => step.replace(' --no-audit --no-fund', '')) };
  };
  const remove = (path) => rmSync(join(root, path), { recursive: true });
  return { root, write, remove, start };
}

test('a bare clone is installed and built once, and then only what changed', () => {
  const { root, write, remove, start } = bareClone();
  expect(start({ NODE_ENV: 'production' })).toMatchObject({
    ran: ['npm ci --include=dev', 'tsc', 'vite'],
    stdout: 'serve|a b\n',
  });
  write('server/new.test.ts', '');
  expect(start().ran).toEqual([]);

  write('web/index.html', 'changed');
  expect(start().ran).toEqual(['vite']);

  remove('shared/old.js');
  expect(start().ran).toEqual(['tsc', 'vite']);
  expect(existsSync(join(root, 'dist/shared/old.js'))).toBe(false);
});

test('packages are brought up to date in place, and build tools only to build', () => {
  const { write, remove, start } = bareClone();
  start();
  remove('node_modules/typescript');
  expect(start()).toMatchObject({ ran: [], status: 0 });

  write('node_modules/better-sqlite3/package.json', '{ "version": "0.9.0" }');
  expect(start().ran).toEqual(['npm install --no-save --include=dev']);
});

test('SQLite is fitted to another Node, saying so', () => {
  const { write, start } = bareClone();
  start();
  write('node_modules/better-sqlite3/index.js', "throw new Error('made for another Node');");
  expect(start()).toMatchObject({
    ran: ['npm rebuild better-sqlite3'],
    stderr: expect.stringContaining('Rebuilding it'),
  });
});

test('a build fits SQLite too, since a deployed server is started without npm', () => {
  const { root, write, start } = bareClone();
  start();
  write('node_modules/better-sqlite3/index.js', "throw new Error('made for another Node');");
  expect(start({}, [join(root, RUN), 'build']).ran).toContain('npm rebuild better-sqlite3');
});

describe('where no uWebSockets.js loads', () => {
  const NO_BINARY = '1';
  const tried = ['npm install --prefix . the-makers-build'];
  const served = { status: 0, stdout: 'serve|a b\n' };
  const built = () => {
    const clone = bareClone();
    clone.start();
    return clone;
  };

  test("the makers' build is installed, unless none fits or none is wanted", () => {
    const { start } = built();
    expect(start({ NO_BINARY, MUSL: '1' })).toMatchObject({ ran: [], ...served });
    expect(start({ NO_BINARY, GATEHOUSE_TRANSPORT: 'node' })).toMatchObject({ ran: [], ...served });
    expect(start({ NO_BINARY })).toMatchObject({
      ran: tried,
      stderr: expect.stringContaining('Installed uWebSockets.js'),
      ...served,
    });
  });

  test('a failed install stops nothing, and is tried again only when asked', () => {
    const { root, start } = built();
    expect(start({ NO_BINARY, OFFLINE: '1' })).toMatchObject({
      ran: tried,
      stderr: expect.stringContaining('npm run install:uws'),
      ...served,
    });
    expect(start({ NO_BINARY })).toMatchObject({ ran: [], stderr: '', ...served });
    expect(start({ NO_BINARY }, [join(root, RUN), 'uws'])).toMatchObject({ ran: tried, status: 0 });
  });

  test('an install that hangs is ended, and not tried again', () => {
    const { root, start } = built();
    const step = JSON.stringify(pathToFileURL(join(root, dirname(RUN), 'uws.js')));
    const code = `import(${step}).then((uws) => uws.installUws({ asked: false, patienceMs: 200 }))`;
    expect(start({ NO_BINARY, HANGING: '1' }, ['--eval', code])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('runs without it'),
    });
    expect(start({ NO_BINARY })).toMatchObject({ ran: [], ...served });
  });
});

test('a failed step ends the start with its exit code', () => {
  expect(bareClone().start({ OFFLINE: '1' })).toMatchObject({
    ran: ['npm ci --include=dev'],
    status: 7,
    stdout: '',
  });
});

test.skipIf(process.platform === 'win32')('SIGTERM to `npm start` reaches the server', async () => {
  const { PATH, HOME } = process.env;
  const env = {
    PATH,
    HOME,
    PORT: '0',
    GATEHOUSE_TRANSPORT: 'node',
    GATEHOUSE_DATA_DIR: temporaryFolder(),
  };
  const npm = spawn('npm', ['start', '--silent'], { cwd: packagePath(), env, detached: true });
  let running = true;
  const closed = once(npm, 'close').then(() => {
    running = false;
  });
  onTestFinished(() => void (running && process.kill(-npm.pid, 'SIGKILL')));
  const [ready] = await once(createInterface({ input: npm.stdout }), 'line');
  const client = new NodeClient(JSON.parse(ready).url);
  const player = await client.api().auth.register.mutate({ username: 'p1', password: PASSWORD });
  const socket = await client.connect(player);

  npm.kill('SIGTERM');

  expect((await socket.closed).code).toBe(1012);
  await closed;
});
