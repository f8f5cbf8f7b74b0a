import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { findProgram } from '../testing/programs.ts';
import { startServer } from '../testing/server.ts';
import { freshPostgres, temporaryFolder } from '../testing/storage.ts';

test('the documented pg_dump and pg_restore commands carry an installation over', async () => {
  const manual = readFileSync(packagePath('docs/operations.md'), 'utf8');
  const cwd = temporaryFolder();
  const PATH = dirname(realpathSync(findProgram('postgresql'))) + delimiter + process.env.PATH;
  const run = (program, GATEHOUSE_DATABASE_URL) =>
    execFileSync('sh', ['-c', manual.match(new RegExp(`^${program} .*`, 'm'))[0]], {
      cwd,
      env: { PATH, GATEHOUSE_DATABASE_URL },
    });
  const source = await startServer();
  const [admin, player] = [await source.admin(), await source.player('Иван')];
  await admin.api.users.ban.mutate({ userId: player.id, reason: 'Spam', durationSeconds: null });
  const GATEHOUSE_DATABASE_URL = await freshPostgres('template0');

  run('pg_dump', source.env.GATEHOUSE_DATABASE_URL);
  run('pg_restore', GATEHOUSE_DATABASE_URL);

  const restored = await source.restart({ GATEHOUSE_DATABASE_URL });
  expect((await restored.socket(player).closed).reason).toBe('USER_BANNED');
  expect((await restored.api(admin).users.search.query({ query: 'ива' })).total).toBe(1);
  await restored.api(admin).users.unban.mutate({ userId: player.id });
  expect(await restored.services.auditChain.verify()).toMatchObject({ intact: true, entries: 2 });
});
