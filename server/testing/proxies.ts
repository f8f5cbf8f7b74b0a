import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, type TestContext } from 'vitest';
import { makeCertificates } from './certificates.ts';
import { freePort, launch } from './daemons.ts';
import { Guide } from './guides.ts';
import { needProgram } from './programs.ts';
import { temporaryFolder } from './storage.ts';

export const PROXIES = ['nginx', 'caddy', 'haproxy'] as const;

/** What makes each documented configuration run on a loopback port, in a folder of its own. */
const SET_UPS = {
  nginx: {
    language: 'nginx',
    complete: (
      text,
      port,
    ) => `daemon off; master_process off; pid nginx.pid; error_log stderr notice;
      events {}
      http {
        access_log off;
        ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
        ${text.replace('listen 443', `listen 127.0.0.1:${port}`)}
      }`,
    args: (file) => ['-p', '.', '-e', 'stderr', '-c', file],
    readyText: 'getrlimit',
  },
  caddy: {
    language: 'caddyfile',
    complete: (text, port, { certFile, keyFile }) =>
      `{\nadmin off\nauto_https off\n}\n${text.replace('gate.example.com {', `https://:${port} {\nbind 127.0.0.1\ntls ${certFile} ${keyFile}`)}`,
    args: (file) => ['run', '--adapter', 'caddyfile', '--config', file],
    readyText: 'serving initial configuration',
  },
  haproxy: {
    language: 'haproxy',
    complete: (text, port) =>
      text.replace('bind :443', `bind 127.0.0.1:${port}`).replace(/maxconn \d+/, 'maxconn 200'),
    args: (file) => ['-W', '-db', '-f', file],
    readyText: 'Loading success',
  },
};

/** The real proxy with the manual's configuration, ending TLS in front of these nodes. */
export async function startProxy(
  name: (typeof PROXIES)[number],
  nodeUrls: string[],
  context: Pick<TestContext, 'skip'>,
): Promise<{ url: string; ca: Buffer }> {
  const program = needProgram(name, context);
  needProgram('openssl', context);
  const { language, complete, args, readyText } = SET_UPS[name];
  const folder = temporaryFolder();
  const files = makeCertificates(folder);
  const both = join(folder, 'both.pem');
  writeFileSync(both, `${readFileSync(files.certFile)}${readFileSync(files.keyFile)}`);

  const hosts = nodeUrls.map((url) => new URL(url).host);
  const documented = String(new Guide('proxies.md').blocks(language)[0])
    .replace('/etc/ssl/gate.example.com/fullchain.pem', files.certFile)
    .replace('/etc/ssl/gate.example.com/privkey.pem', files.keyFile)
    .replace('/etc/ssl/gate.example.com/both.pem', both)
    .replace(/^.*127\.0\.0\.1:8080.*$/m, (line) =>
      hosts
        .map((host, index) => line.replace('127.0.0.1:8080', host).replace('node1', `node${index}`))
        .join('\n'),
    );
  const port = await freePort();
  const file = join(folder, 'configuration');
  writeFileSync(file, `${complete(documented, port, files)}\n`);

  const url = `https://127.0.0.1:${port}`;
  const daemon = await launch({
    url,
    folder,
    spawn: () => spawn(program, args(file), { cwd: folder, env: { HOME: folder } }),
    readyText,
    stopSignal: 'SIGTERM',
  });
  onTestFinished(() => daemon.stop());
  return { url, ca: readFileSync(files.caFile) };
}
