import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { expect, onTestFinished, test } from 'vitest';
import { makeCertificates } from '../../../testing/certificates.ts';
import { PASSWORD } from '../../../testing/client.ts';
import { startProduct } from '../../../testing/product.ts';
import { needProgram } from '../../../testing/programs.ts';
import { ALLOW_LOOPBACK } from '../../../testing/receiver.ts';
import { startServer } from '../../../testing/server.ts';
import { temporaryFolder } from '../../../testing/storage.ts';
import { FIRST_ADMIN } from '../../../testing/two-nodes.ts';

test('an https receiver needs a trusted CA, and a certificate for its name', async (context) => {
  needProgram('openssl', context);
  const { caFile, certFile, keyFile } = makeCertificates(temporaryFolder(), 'DNS:localhost');
  const tls = { cert: readFileSync(certFile), key: readFileSync(keyFile) };
  const receiver = createServer(tls, (_request, response) => response.end('Heard'));
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void receiver.close());
  async function send(api, host) {
    const url = `https://${host}:${receiver.address().port}/`;
    const { id } = await api.webhooks.create.mutate({ name: host, url, events: ['user.banned'] });
    return api.webhooks.test.mutate({ webhookId: id });
  }

  const untrusting = await (await startServer(ALLOW_LOOPBACK)).admin();
  expect((await send(untrusting.api, 'localhost')).error).toContain('unable to verify');

  const env = { ...FIRST_ADMIN, ...ALLOW_LOOPBACK, NODE_EXTRA_CA_CERTS: caFile };
  const product = await startProduct(env);
  const admin = product.api(
    await product.api().auth.login.mutate({ username: 'admin', password: PASSWORD }),
  );
  expect(await send(admin, 'localhost')).toMatchObject({ error: null, response: 'Heard' });
  expect((await send(admin, '127.0.0.1')).error).toContain('does not match');
});
