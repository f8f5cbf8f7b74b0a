import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pg from 'pg';

/** A real server of our own, on a free loopback port and in a temporary folder. */
export interface Daemon {
  url: string;
  /** Starts it again after `stop`, on the same port. */
  start(): Promise<void>;
  stop(): Promise<void>;
  /** It keeps its connections open and answers nothing, as behind a broken network. */
  freeze(frozen: boolean): void;
  remove(): Promise<void>;
}

export interface Launch {
  url: string;
  folder: string;
  spawn(): ChildProcess;
  readyText: string;
  stopSignal: NodeJS.Signals;
}

/** Each test worker has a block of ports, below those that the system hands out unasked. */
const PORTS_A_BLOCK = 1000;
const FIRST_PORT = 12_000 + (Number(process.env.VITEST_POOL_ID ?? 0) % 20) * PORTS_A_BLOCK;
let portsTried = randomInt(PORTS_A_BLOCK);

/** A port that no other test takes, neither before its server listens nor while that restarts. */
export async function freePort(): Promise<number> {
  for (let left = PORTS_A_BLOCK; ; left -= 1) {
    const port = FIRST_PORT + (portsTried++ % PORTS_A_BLOCK);
    const server = createServer().listen(port, '127.0.0.1');
    try {
      await once(server, 'listening');
      await new Promise((resolve) => server.close(resolve));
      return port;
    } catch (error) {
      if (left === 0) throw error;
    }
  }
}

function childrenOf(pid: number): number[] {
  try {
    return readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')
      .split(' ')
      .filter(Boolean)
      .map(Number);
  } catch {
    return execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .flatMap(([child, parent]) => (parent === pid && child ? [child] : []));
  }
}

/** Runs any server, and resolves once it has printed `readyText`. `remove` deletes `folder`. */
export async function launch({
  url,
  folder,
  spawn,
  readyText,
  stopSignal,
}: Launch): Promise<Daemon> {
  let child: ChildProcess | undefined;
  let frozenPids: number[] = [];
  const daemon: Daemon = {
    url,
    start: () =>
      new Promise((resolve, reject) => {
        let output = '';
        const read = (text: Buffer): void => {
          output = (output + text).slice(-4000);
          if (output.includes(readyText)) resolve();
        };
        child = spawn().once('exit', () => reject(new Error(output)));
        child.stdout?.on('data', read);
        child.stderr?.on('data', read);
      }),
    freeze(frozen) {
      for (const pid of frozenPids.splice(0)) process.kill(pid, 'SIGCONT');
      if (!frozen || child?.pid === undefined) return;
      // The parent first: stopped, it neither starts nor reaps the children that are listed next.
      process.kill(child.pid, 'SIGSTOP');
      frozenPids = [...childrenOf(child.pid), child.pid];
      for (const pid of frozenPids) process.kill(pid, 'SIGSTOP');
    },
    async stop() {
      daemon.freeze(false);
      if (child?.kill(stopSignal)) await once(child, 'exit');
      child = undefined;
    },
    async remove() {
      await daemon.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await daemon.start();
  return daemon;
}

/** It saves nothing, so it comes back empty. `more` are further arguments. */
export async function startRedis(
  program: string,
  password = 'test-password',
  more: string[] = [],
): Promise<Daemon> {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-redis-'));
  const port = await freePort();
  const args = [
    '--port',
    `${port}`,
    '--bind',
    '127.0.0.1',
    '--save',
    '',
    '--dir',
    folder,
    '--requirepass',
    password,
    ...more,
  ];
  const url = `redis://:${password}@127.0.0.1:${port}`;
  return launch({
    url,
    folder,
    spawn: () => spawn(program, args),
    readyText: 'Ready to accept',
    stopSignal: 'SIGKILL',
  });
}

/** Options that run a program in `folder`, which it then owns. PostgreSQL and PgBouncer refuse to run as root. */
function unprivileged(folder: string): { cwd: string; uid?: number; gid?: number } {
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  return { ...user, cwd: folder };
}

/** `initdb` is the path of that program. Without `synced`, commits do not wait for the disk. A given `folder` may hold earlier data. */
export async function startPostgres(
  initdb: string,
  synced = false,
  folder = mkdtempSync(join(tmpdir(), 'gatehouse-postgres-')),
): Promise<Daemon> {
  const options = unprivileged(folder);
  const data = join(folder, 'data');
  if (!existsSync(data))
    execFileSync(
      initdb,
      ['-D', data, '-U', 'gatehouse', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
      options,
    );

  const port = await freePort();
  const settings = [
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    `fsync=${synced}`,
    'max_connections=400',
  ];
  const args = ['-D', data, '-p', `${port}`, ...settings.flatMap((setting) => ['-c', setting])];
  return launch({
    url: `postgres://gatehouse@127.0.0.1:${port}/postgres`,
    folder,
    spawn: () => spawn(join(dirname(realpathSync(initdb)), 'postgres'), args, options),
    readyText: 'ready to accept connections',
    stopSignal: 'SIGINT',
  });
}

/** PgBouncer in front of every database of a PostgreSQL. `settings` are lines of its main section. */
export async function startPgBouncer(
  program: string,
  postgresUrl: string,
  settings: string[],
): Promise<Daemon> {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-pgbouncer-'));
  const port = await freePort();
  const lines = [
    '[databases]',
    `* = host=127.0.0.1 port=${new URL(postgresUrl).port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = trust',
    'auth_file = users.txt',
    ...settings,
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), lines.join('\n'));
  writeFileSync(join(folder, 'users.txt'), '"gatehouse" ""\n');
  return launch({
    url: Object.assign(new URL(postgresUrl), { port }).href,
    folder,
    spawn: () => spawn(program, ['pgbouncer.ini'], unprivileged(folder)),
    readyText: 'process up',
    stopSignal: 'SIGKILL',
  });
}

export async function queryPostgres(url: string, text: string): Promise<pg.QueryResultRow[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}
