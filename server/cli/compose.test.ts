import { execFileSync, spawn } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readConfig, unknownVariables } from '../base/config.ts';
import { packagePath } from '../base/paths.ts';
import { NodeClient } from '../testing/client.ts';
import { freePort, launch } from '../testing/daemons.ts';
import { needProgram } from '../testing/programs.ts';
import { startServer } from '../testing/server.ts';
import { temporaryFolder } from '../testing/storage.ts';

const CLUSTER = 'compose.cluster.yaml';
const GIVEN = {
  GATEHOUSE_PUBLIC_URL: 'https://gate.example.com',
  GATEHOUSE_SECRET: 'a'.repeat(64),
  POSTGRES_PASSWORD: 'b'.repeat(32),
};

/** What Compose makes of a file. `variables` become the `gatehouse.env` beside it. */
function compose(context, file, variables) {
  const program = needProgram('compose', context);
  const cwd = temporaryFolder();
  cpSync(packagePath(file), join(cwd, file));
  const args = ['--file', file, 'config', '--format', 'json'];
  if (variables) {
    const lines = Object.entries(variables).map(([name, value]) => `${name}=${value}\n`);
    writeFileSync(join(cwd, 'gatehouse.env'), lines.join(''));
    args.unshift('--env-file', 'gatehouse.env');
  }
  return JSON.parse(execFileSync(program, args, { cwd, env: { HOME: cwd }, stdio: 'pipe' }));
}

test("one node needs no variables, keeps the image's volume and is published on loopback", (context) => {
  const { volumes, ports } = compose(context, 'compose.yaml').services.gatehouse;
  const dockerfile = readFileSync(packagePath('Dockerfile'), 'utf8');
  expect(dockerfile).toContain(`\nVOLUME ${volumes[0].target}\nEXPOSE ${ports[0].target}\n`);
  expect(ports).toMatchObject([{ host_ip: '127.0.0.1' }]);
});

test('several nodes get a valid configuration, and only the balancer is open or trusted', (context) => {
  const { services } = compose(context, CLUSTER, { ...GIVEN, GATEHOUSE_LOG_LEVEL: 'warn' });
  for (const { environment } of [services.node1, services.node2]) {
    expect(unknownVariables(environment)).toEqual([]);
    expect(readConfig(environment)).toMatchObject({
      databaseUrl: `postgres://gatehouse:${services.postgres.environment.POSTGRES_PASSWORD}@postgres/gatehouse`,
      trustedProxies: [services.balancer.networks.front.ipv4_address],
      secret: GIVEN.GATEHOUSE_SECRET,
      logLevel: 'warn',
    });
  }
  expect(Object.keys(services).filter((name) => services[name].ports)).toEqual(['balancer']);
  for (const name of Object.keys(GIVEN))
    expect(() => compose(context, CLUSTER, { ...GIVEN, [name]: '' })).toThrow(name);
});

test("the balancer's configuration carries calls and sockets, also with a node down", async (context) => {
  const caddy = needProgram('caddy', context);
  const server = await startServer();
  const url = `http://127.0.0.1:${await freePort()}`;
  const { configs } = compose(context, CLUSTER, { ...GIVEN, GATEHOUSE_PUBLIC_URL: url });
  const site = configs.caddyfile.content
    .replace('node1:8080', `127.0.0.1:${await freePort()}`)
    .replace('node2:8080', new URL(server.url).host);
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'Caddyfile'), `{\nadmin off\ndefault_bind 127.0.0.1\n}\n${site}`);
  const balancer = await launch({
    url,
    folder,
    spawn: () => spawn(caddy, ['run'], { cwd: folder, env: { HOME: folder } }),
    readyText: 'serving initial configuration',
    stopSignal: 'SIGKILL',
  });
  onTestFinished(() => balancer.stop());

  const { token } = await server.player('ada');
  const front = new NodeClient(url);
  await front.connect({ token });
  for (let call = 0; call < 6; call += 1)
    expect(await front.api({ token }).auth.me.query()).toMatchObject({ username: 'ada' });
});
