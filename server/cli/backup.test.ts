import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { sqliteFile } from '../db/sqlite/open.ts';
import { outcome, PASSWORD } from '../testing/client.ts';
import { runCommand, startProduct } from '../testing/product.ts';
import { temporaryFolder } from '../testing/storage.ts';

const FIRST_ADMIN = { GATEHOUSE_ADMIN_USERNAME: 'founder', GATEHOUSE_ADMIN_PASSWORD: PASSWORD };
const SECRET = 'a secret that lives in the environment';

const refused = (cause) => ({ code: 1, stderr: expect.stringMatching(cause) });
const emptyData = () => ({ GATEHOUSE_DATA_DIR: join(temporaryFolder(), 'data') });

function contentsOf(folder, names = readdirSync(folder).filter((name) => !name.endsWith('.lock'))) {
  return names.map((name) => [name, readFileSync(join(folder, name), 'base64')]);
}

async function running(env = {}) {
  const product = await startProduct({ ...FIRST_ADMIN, ...env });
  const login = await product.api().auth.login.mutate({ username: 'founder', password: PASSWORD });
  const file = join(temporaryFolder(), "tonight's копия.backup");
  return { product, login, file, admin: product.api(login), env: product.env };
}

test('a backup taken under write load restores, with its tokens, bans and audit chain', async () => {
  const { product, login, admin, file, env } = await running();
  const player = await product.api().auth.register.mutate({ username: 'p1', password: PASSWORD });
  await admin.users.ban.mutate({ userId: player.user.id, reason: 'Spam', durationSeconds: null });
  let [written, writing] = [0, true];
  const writers = [1, 2, 3].map(async () => {
    for (; writing && written < 20_000; written += 1) await admin.invites.create.mutate({});
  });
  await expect.poll(() => written).toBeGreaterThan(20);

  const before = written;
  const made = await runCommand(['backup', file], env);
  expect(written).toBeGreaterThan(before);
  writing = false;
  await Promise.all(writers);

  expect(made).toMatchObject({ code: 0, stderr: '' });
  expect(readdirSync(dirname(file))).toHaveLength(1);
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
  const elsewhere = emptyData();
  expect(await runCommand(['restore', file], elsewhere)).toMatchObject({ code: 0, stderr: '' });
  const restored = await startProduct(elsewhere);
  const api = restored.api(login);
  const { total } = await api.invites.list.query();
  expect(total).toBeGreaterThanOrEqual(before);
  expect((await api.audit.list.query({ action: 'invite.create' })).total).toBe(total);
  expect((await api.users.search.query({ query: 'p1' })).total).toBe(1);
  expect(await outcome(restored.api(player).auth.me.query())).toBe('USER_BANNED');
  await api.users.unban.mutate({ userId: player.user.id });
  expect((await runCommand(['audit', 'verify'], elsewhere)).code).toBe(0);
});

test('a file that fails a check is refused, and the data stays as it was', async () => {
  const { product, file, env } = await running();
  await runCommand(['backup', file], env);
  await product.stop();
  const folder = env.GATEHOUSE_DATA_DIR;
  const before = contentsOf(folder);
  const sql = (statement) => (copy) => new Sqlite(copy).exec(statement).close();
  const faults = [
    [(copy) => truncateSync(copy, Math.floor(statSync(copy).size / 2)), /damaged/],
    [(copy) => truncateSync(copy, 0), /not a file made by/],
    [(copy) => writeFileSync(copy, 'Some other file. '.repeat(99)), /not a file made by/],
    [(copy) => copyFileSync(sqliteFile(folder), copy), /not a file made by/],
    [sql("update audit_entries set target_name = 'other'"), /entry 1 was altered/],
    [sql("update gatehouse_backup set secret = secret || 'x'"), /secret is not the one/],
    [sql("update users set role = 'player'"), /checksum does not match/],
    [sql('pragma user_version = 9999'), /newer Gatehouse/],
  ];
  for (const [spoil, cause] of faults) {
    const copy = join(temporaryFolder(), 'copy');
    copyFileSync(file, copy);
    spoil(copy);
    expect(await runCommand(['restore', '--force', copy], env)).toMatchObject(refused(cause));
    expect(contentsOf(folder)).toEqual(before);
  }
});

test('restore needs a stopped server and --force, and keeps the old data with its journal', async () => {
  const { product, login, admin, file, env } = await running();
  await runCommand(['backup', file], env);
  await admin.invites.create.mutate({});
  expect(await runCommand(['restore', '--force', file], env)).toMatchObject(refused(/Stop it/));
  await product.stop('SIGKILL');
  expect(await runCommand(['restore', file], env)).toMatchObject(refused(/Add --force/));

  const { stdout } = await runCommand(['restore', '--force', file], env);

  const aside = stdout.match(/was there is in (.*)/)[1];
  expect(readdirSync(aside)).toContain('gatehouse.db-wal');
  const invitesIn = async (GATEHOUSE_DATA_DIR) =>
    (await (await startProduct({ GATEHOUSE_DATA_DIR })).api(login).invites.list.query()).total;
  expect([await invitesIn(env.GATEHOUSE_DATA_DIR), await invitesIn(aside)]).toEqual([0, 1]);
});

test('a secret from the environment is checked, carried, and not left in the database', async () => {
  const { file, env } = await running({ GATEHOUSE_SECRET: SECRET });
  const other = { GATEHOUSE_SECRET: 'x'.repeat(32) };
  const elsewhere = emptyData();
  const folder = elsewhere.GATEHOUSE_DATA_DIR;
  expect(await runCommand(['backup', file], { ...env, ...other })).toMatchObject(
    refused(/server's GATEHOUSE_SECRET/),
  );
  expect(existsSync(file)).toBe(false);
  await runCommand(['backup', file], env);

  expect(await runCommand(['restore', file], { ...elsewhere, ...other })).toMatchObject(
    refused(/GATEHOUSE_SECRET differs.*Unset it/),
  );
  expect((await runCommand(['restore', file], elsewhere)).code).toBe(0);

  expect(readFileSync(join(folder, 'secret'), 'utf8')).toBe(`${SECRET}\n`);
  expect(readFileSync(sqliteFile(folder)).includes(SECRET)).toBe(false);
});

test('backup neither migrates its source nor overwrites a file unasked', async () => {
  const { product, file, env } = await running();
  await product.stop();
  const folder = env.GATEHOUSE_DATA_DIR;
  new Sqlite(sqliteFile(folder)).exec('pragma user_version = 0').close();
  const source = () => contentsOf(folder, ['gatehouse.db', 'secret']);
  const before = source();
  writeFileSync(file, 'older');

  expect(await runCommand(['backup', file], env)).toMatchObject(refused(/Add --force/));
  expect(readFileSync(file, 'utf8')).toBe('older');
  expect(await runCommand(['backup', '--force', sqliteFile(folder)], env)).toMatchObject(
    refused(/own files/),
  );
  expect(await runCommand(['backup', join(folder, 'absent', 'file')], env)).toMatchObject(
    refused(/There is no folder .*absent/),
  );
  expect((await runCommand(['backup', '--force', file], env)).code).toBe(0);

  expect(readFileSync(file, 'latin1')).toMatch(/^SQLite format 3/);
  expect(source()).toEqual(before);
});

test.each([
  ['backup', /pg_dump/],
  ['restore', /pg_restore/],
])('with PostgreSQL, %s says what to use', async (command, advice) => {
  const env = { ...emptyData(), GATEHOUSE_DATABASE_URL: 'postgres://127.0.0.1/unused' };
  expect(await runCommand([command, 'file'], env)).toMatchObject(refused(advice));
});
