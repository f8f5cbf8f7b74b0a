import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makeCertificates } from '../../../testing/certificates.ts';
import { PASSWORD } from '../../../testing/client.ts';
import { openMailbox } from '../../../testing/mailbox.ts';
import { startProduct } from '../../../testing/product.ts';
import { needProgram } from '../../../testing/programs.ts';
import { temporaryFolder } from '../../../testing/storage.ts';
import { FIRST_ADMIN } from '../../../testing/two-nodes.ts';
import { testLetter } from './letters.ts';
import { greetingName, Smtp } from './smtp.ts';

/** Loopback in a spelling that is not exempt, so its certificate is checked as a remote host's is. */
const REMOTE = '::ffff:127.0.0.1';

test.each([
  ['https://gate.example.com:8443', 'box.example.net', 'gate.example.com'],
  ['http://10.1.2.3', 'box.example.net', 'box.example.net'],
  ['http://localhost:8080', 'localhost.localdomain', 'xn--bcher-kva.example'],
  [null, '3f9a1c', 'xn--bcher-kva.example'],
])('at %s on the machine %s, EHLO names %s', (publicUrl, machine, name) => {
  expect(greetingName(publicUrl, 'Game @ home <game@bücher.example>', machine)).toBe(name);
});

test.for(['smtp', 'smtps'])('%s:// reaches a relay with a private CA', async (scheme, context) => {
  needProgram('openssl', context);
  const { caFile, certFile, keyFile } = makeCertificates(temporaryFolder(), `IP:${REMOTE}`);
  const sessions = [];
  const mailbox = await openMailbox({
    starttls: true,
    secure: scheme === 'smtps',
    cert: readFileSync(certFile),
    key: readFileSync(keyFile),
    onMailFrom(_address, { hostNameAppearsAs, secure, user }, done) {
      sessions.push({ hostNameAppearsAs, secure, user });
      done();
    },
  });
  const smtpUrl = mailbox.env.GATEHOUSE_SMTP_URL.replace('smtp', scheme).replace(
    '127.0.0.1',
    `[${REMOTE}]`,
  );

  const untrusting = new Smtp({ smtpUrl, from: 'game@example.com' });
  expect(await untrusting.send('ada@example.com', testLetter(''))).toMatchObject({
    message: expect.stringContaining('unable to verify the first certificate'),
  });

  const product = await startProduct({
    ...FIRST_ADMIN,
    ...mailbox.env,
    GATEHOUSE_SMTP_URL: smtpUrl,
    GATEHOUSE_PUBLIC_URL: 'https://gate.example.com',
    NODE_EXTRA_CA_CERTS: caFile,
  });
  const api = product.api(
    await product.api().auth.login.mutate({ username: 'admin', password: PASSWORD }),
  );
  const result = await api.mail.test.mutate({ to: 'ada@example.com' });
  expect(result).toEqual({ sent: true, error: null });
  expect(sessions).toEqual([{ hostNameAppearsAs: 'gate.example.com', secure: true, user: 'game' }]);
  expect(mailbox.received).toMatchObject([{ recipients: ['ada@example.com'] }]);
});
