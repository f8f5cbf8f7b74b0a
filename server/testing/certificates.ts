import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from './programs.ts';

export interface Certificates {
  caFile: string;
  certFile: string;
  keyFile: string;
}

/**
 * A private CA, and its server certificate for `localhost` and 127.0.0.1. Call `needProgram('openssl', …)`
 * first. The caller removes the folder, so a test may pass its `temporaryFolder()`.
 */
export function makeCertificates(
  folder: string = mkdtempSync(join(tmpdir(), 'gatehouse-certificates-')),
  names = 'DNS:localhost,IP:127.0.0.1',
): Certificates {
  const issue = (name: string, subject: string, rest: string): void => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
    const args = `req -x509 -days 2 ${key} -out ${name}.pem -subj /CN=${subject} ${rest}`;
    execFileSync(findProgram('openssl') ?? 'openssl', args.split(' '), {
      cwd: folder,
      stdio: 'pipe',
    });
  };
  issue('ca', 'gatehouse-test-ca', '-addext keyUsage=critical,keyCertSign');
  issue(
    'server',
    'localhost',
    `-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=${names}`,
  );
  // Some servers run as another user.
  chmodSync(folder, 0o755);
  return {
    caFile: join(folder, 'ca.pem'),
    certFile: join(folder, 'server.pem'),
    keyFile: join(folder, 'server.key'),
  };
}
