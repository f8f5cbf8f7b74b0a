import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { sqliteFile } from '../db/sqlite/open.ts';
import { outcome, PASSWORD } from '../testing/client.ts';
import { runCommand, startProduct } from '../testing/product.ts';
import { temporaryFolder } from '../testing/storage.ts';

const FIRST_ADMIN = { GATEHOUSE_ADMIN_USERNAME: 'founder', GATEHOUSE_ADMIN_PASSWORD: PASSWORD };

async function stoppedInstallation() {
  const product = await startProduct();
  await product.stop();
  return { env: product.env, folder: product.env.GATEHOUSE_DATA_DIR };
}

function contentsOf(folder) {
  return readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);
}

test.each([
  ['PORT', { PORT: 'eighty' }],
  ['GATEHOUSE_SECRET', { GATEHOUSE_SECRET: 'short' }],
  ['GATEHOUSE_TRUSTED_PROXIES', { GATEHOUSE_TRUSTED_PROXIES: '10.0.0.0/33' }],
  ['GATEHOUSE_ADMIN_PASSWORD', { GATEHOUSE_ADMIN_USERNAME: 'founder' }],
])('a bad %s stops the start by name, before anything is written', async (name, env) => {
  const folder = temporaryFolder();
  const { code, stderr } = await runCommand(['serve'], { GATEHOUSE_DATA_DIR: folder, ...env });
  expect(code).toBe(1);
  expect(stderr).toMatch(new RegExp(`^Bad configuration. ${name}: .*\n$`));
  expect(readdirSync(folder)).toEqual([]);
});

test('a misspelt variable is named in the log, without its value', async () => {
  const product = await startProduct({ GATEHOUSE_DB_URL: 'postgres://me:hunter2@127.0.0.1/game' });
  expect(product.logs).toMatchObject([
    { level: 'warn', msg: expect.stringMatching(/^Ignoring GATEHOUSE_DB_URL\. /) },
    { event: 'ready' },
  ]);
  expect((await product.stop()).stdout).not.toContain('hunter2');
});

test('a second copy on the same port exits, names the port, and leaves the first link good', async () => {
  const first = await startProduct();
  const { port } = new URL(first.url);
  const { code, stderr } = await runCommand(['serve'], { ...first.env, PORT: port });
  expect(code).toBe(1);
  expect(stderr).toContain(`port ${port} on 127.0.0.1 is in use`);
  expect(await setUp(first, 'founder')).toBe('ok');
});

test('SIGTERM closes sockets with 1012 and writes pending events, also when it comes twice', async () => {
  const product = await startProduct();
  const player = await product.api().auth.register.mutate({ username: 'p1', password: PASSWORD });
  const socket = await product.connect(player);

  const [{ code }] = await Promise.all([product.stop('SIGTERM'), product.stop('SIGINT')]);

  expect(code).toBe(0);
  expect(await socket.closed).toMatchObject({ code: 1012, reason: 'SERVER_RESTARTING' });
  const db = new Sqlite(sqliteFile(product.env.GATEHOUSE_DATA_DIR));
  const events = db.prepare('select user_id from security_events').pluck().all();
  db.close();
  expect(events).toContain(player.user.id);
});

function setUp(product, username, setupToken = new URL(product.setupUrl).hash.slice(1)) {
  const api = product.api({ headers: { origin: product.url } });
  return outcome(api.auth.setup.mutate({ setupToken, username, password: PASSWORD }));
}

test('no account exists until the set-up link is used, and it works once', async () => {
  const product = await startProduct({ GATEHOUSE_LOG_LEVEL: 'error' });
  expect(await setUp(product, 'guesser', 'a guess')).not.toBe('ok');
  expect(await setUp(product, 'founder')).toBe('ok');
  expect(await setUp(product, 'latecomer')).not.toBe('ok');

  const api = product.api({ headers: await product.consoleHeaders('founder') });
  expect((await api.users.search.query()).items).toMatchObject([
    { username: 'founder', role: 'admin' },
  ]);
  await product.stop();
  const again = await startProduct({ ...product.env, GATEHOUSE_LOG_LEVEL: 'info' });
  expect(again.setupUrl).toBeUndefined();
});

test('GATEHOUSE_ADMIN_* make the first admin, and change nothing once there is one', async () => {
  const product = await startProduct(FIRST_ADMIN);
  expect(product.setupUrl).toBeUndefined();
  expect((await product.stop()).stdout).not.toContain(PASSWORD);

  const again = await startProduct({ ...product.env, GATEHOUSE_ADMIN_PASSWORD: 'another one' });
  const signIn = (password) => again.api().auth.login.mutate({ username: 'founder', password });
  expect((await signIn(PASSWORD)).user.role).toBe('admin');
  expect(await outcome(signIn('another one'))).toBe('AUTH_FAILED');
});

test('the generated secret is private, and another secret stops the start', async () => {
  const { env, folder } = await stoppedInstallation();
  if (process.platform !== 'win32')
    expect(statSync(join(folder, 'secret')).mode & 0o777).toBe(0o600);

  const other = await runCommand(['serve'], { ...env, GATEHOUSE_SECRET: 'x'.repeat(32) });

  expect(other).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^GATEHOUSE_SECRET differs/),
  });
  await startProduct({
    ...env,
    GATEHOUSE_SECRET: readFileSync(join(folder, 'secret'), 'utf8').trim(),
  });
});

test('a game module that Node takes for CommonJS stops the start with the remedy', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }');
  writeFileSync(join(folder, 'game.js'), 'export default {};');
  const env = { GATEHOUSE_DATA_DIR: folder, GATEHOUSE_GAMES: join(folder, 'game.js') };
  expect(await runCommand(['serve'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Name it .mjs'),
  });
});

test.skipIf(process.features.typescript)('a TypeScript module is to be compiled', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'game.ts'), 'export default {};');
  const env = { GATEHOUSE_DATA_DIR: folder, GATEHOUSE_GAMES: join(folder, 'game.ts') };
  expect(await runCommand(['serve'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Compile it'),
  });
});

test('data from a newer version is refused untouched', async () => {
  const { env, folder } = await stoppedInstallation();
  const db = new Sqlite(sqliteFile(folder));
  db.pragma('user_version = 9999');
  db.close();
  const before = contentsOf(folder);

  const { code, stderr } = await runCommand(['serve'], env);

  expect(code).toBe(1);
  expect(stderr).toContain('written by a newer Gatehouse');
  expect(contentsOf(folder)).toEqual(before);
});

test('a SQLite that was compiled for another Node is named, with the command that mends it', async () => {
  const folder = temporaryFolder();
  const otherNode = join(folder, 'other-node.cjs');
  writeFileSync(
    otherNode,
    `const { dlopen } = process;
    process.dlopen = (module, file) => dlopen(module, file.includes('sqlite') ? __filename : file);`,
  );
  const env = { GATEHOUSE_DATA_DIR: folder, NODE_OPTIONS: `--require "${otherNode}"` };
  expect(await runCommand(['serve'], env)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('npm rebuild better-sqlite3'),
  });
});
