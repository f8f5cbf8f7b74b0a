import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { sqliteFile } from '../db/sqlite/open.ts';
import { outcome, PASSWORD } from '../testing/client.ts';
import { runCommand, startProduct } from '../testing/product.ts';
import { temporaryFolder } from '../testing/storage.ts';

test.each(['serve', 'demo', 'admin create', 'admin reset', 'audit verify', 'backup', 'restore'])(
  '%s has help',
  async (command) => {
    const { code, stdout } = await runCommand([...command.split(' '), '--help']);
    expect(code).toBe(0);
    expect(stdout).toContain(`Usage: gatehouse ${command}`);
  },
);

test('admin create and reset work beside a server, and a reset closes live sockets', async () => {
  const product = await startProduct();
  const signIn = (password) => product.api().auth.login.mutate({ username: 'Ключник', password });

  const created = await runCommand(['admin', 'create', 'Ключник'], product.env);
  const generated = created.stdout.match(/shown only now: (\S+)/)[1];
  const socket = await product.connect(await signIn(generated));
  const reset = await runCommand(
    ['admin', 'reset', 'ключник', '--password-stdin'],
    product.env,
    `${PASSWORD}\r\n`,
  );

  expect([created.code, reset.code]).toEqual([0, 0]);
  expect(reset.stdout).not.toContain(PASSWORD);
  expect(await socket.closed).toMatchObject({ reason: 'SESSION_REVOKED' });
  expect(await outcome(signIn(generated))).toBe('AUTH_FAILED');
  expect((await product.api(await signIn(PASSWORD)).audit.list.query()).items).toMatchObject([
    { action: 'admin.reset', actor: { type: 'cli' } },
    { action: 'admin.create', actor: { type: 'cli' } },
  ]);
});

test('a name that is taken, or is a player, is refused and no password is shown', async () => {
  const product = await startProduct();
  await product.api().auth.register.mutate({ username: 'player', password: PASSWORD });
  expect(await runCommand(['admin', 'create', 'PLAYER'], product.env)).toEqual({
    code: 1,
    stdout: '',
    stderr: 'Another account has this username.\n',
  });
  expect(await runCommand(['admin', 'reset', 'player'], product.env)).toEqual({
    code: 1,
    stdout: '',
    stderr: 'No staff account is named player.\n',
  });
});

test.each([
  [['admin', 'create', 'no spaces'], '', /^username: /],
  [['admin', 'create', 'founder', '--email', 'nowhere'], '', /^email: /],
  [['admin', 'create', 'founder', '--password-stdin'], 'short\n', /^password: /],
  [['admin', 'create', 'founder', '--password-stdin'], 'one line\nand more\n', /single line/],
  [['admin', 'reset', 'founder'], '', /no Gatehouse database.*GATEHOUSE_DATA_DIR/],
  [['audit', 'verify'], '', /no Gatehouse database.*GATEHOUSE_DATA_DIR/],
])('%j fails with its cause and creates nothing', async (args, input, cause) => {
  const folder = temporaryFolder();
  const exit = await runCommand(args, { GATEHOUSE_DATA_DIR: join(folder, 'data') }, input);
  expect(exit).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
  expect(readdirSync(folder)).toEqual([]);
});

test('audit verify exits with 0 until an entry is altered or removed', async () => {
  const env = { GATEHOUSE_DATA_DIR: temporaryFolder() };
  for (const name of ['first', 'second']) await runCommand(['admin', 'create', name], env);
  const verifyAfter = (statement) => {
    new Sqlite(sqliteFile(env.GATEHOUSE_DATA_DIR)).exec(statement).close();
    return runCommand(['audit', 'verify'], env);
  };

  expect(await runCommand(['audit', 'verify'], env)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('intact: 2 entries'),
  });
  expect(await verifyAfter('delete from audit_entries where seq = 2')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('entry 2 is missing'),
  });
  expect(await verifyAfter("update audit_entries set target_name = 'other'")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('entry 1 was altered'),
  });
});
