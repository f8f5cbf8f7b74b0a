import { chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeCertificates } from '../testing/certificates.ts';
import { queryPostgres, startPostgres } from '../testing/daemons.ts';
import { needProgram } from '../testing/programs.ts';
import { startServer } from '../testing/server.ts';
import { temporaryFolder } from '../testing/storage.ts';
import { openPostgres } from './postgres/open.ts';

test('PostgreSQL is reached with TLS, a private CA and a password, and each mistake is named', async (context) => {
  needProgram('openssl', context);
  const folder = temporaryFolder();
  const { caFile, certFile, keyFile } = makeCertificates(folder);
  const postgres = await startPostgres(needProgram('postgresql', context), false, folder);
  onTestFinished(() => postgres.remove());
  const { uid, gid } = statSync(folder);
  chownSync(keyFile, uid, gid);
  const password = 'p@ss/w#rd?%';
  await queryPostgres(postgres.url, `alter role gatehouse password '${password}'`);
  await postgres.stop();
  writeFileSync(join(folder, 'data/pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
  writeFileSync(
    join(folder, 'data/postgresql.auto.conf'),
    `ssl = on\nssl_cert_file = '${certFile}'\nssl_key_file = '${keyFile}'\n`,
  );
  await postgres.start();
  const urlWith = (query: string, given = password) =>
    `postgres://gatehouse:${encodeURIComponent(given)}@localhost:${new URL(postgres.url).port}/postgres?${query}`;
  const trusting = `sslmode=verify-full&sslrootcert=${caFile}`;

  const server = await startServer({ GATEHOUSE_DATABASE_URL: urlWith(trusting) });

  const [admin, player] = [await server.admin(), await server.player('ann')];
  await player.connect();
  expect((await admin.api.users.search.query({ query: 'ann' })).total).toBe(1);
  for (const [url, cause] of [
    [urlWith('sslmode=verify-full'), /not trusted.*sslrootcert/],
    [urlWith(`${trusting}.missing`), /no such file.*ca\.pem\.missing/],
    [urlWith(trusting, 'wrong'), /password authentication failed/],
    [urlWith(''), /no encryption/],
  ]) {
    await expect(openPostgres(url)).rejects.toMatchObject({
      name: 'OperatorError',
      message: expect.stringMatching(cause),
    });
  }
});
