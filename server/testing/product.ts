import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import type { Environment } from '../base/config.ts';
import { NodeClient } from './client.ts';
import { commandPath } from './command-path.ts';
import type { Frame } from './socket.ts';
import { type AtEnd, listenerUnderTest, temporaryFolder } from './storage.ts';

export interface Exit {
  code: number | null;
  stdout: string;
  stderr: string;
}

interface Command {
  child: ChildProcess;
  exited: Promise<Exit>;
}

function spawnCommand(
  args: string[],
  env: Environment,
  input: string,
  atEnd: AtEnd,
  script = commandPath(),
): Command {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GATEHOUSE_'));
  const child = spawn(process.execPath, [script, ...args], {
    env: {
      ...Object.fromEntries(inherited),
      PORT: '0',
      GATEHOUSE_TRANSPORT: listenerUnderTest,
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const exited = new Promise<Exit>((resolve) =>
    child.once('close', (code) => resolve({ code, ...output })),
  );
  atEnd(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  return { child, exited };
}

/** Runs the built `gatehouse` command to its end. */
export function runCommand(args: string[], env: Environment = {}, input = ''): Promise<Exit> {
  return spawnCommand(args, env, input, onTestFinished).exited;
}

/** The built product, serving in a process of its own. */
export class Product extends NodeClient {
  constructor(
    private readonly command: Command,
    /** The log line that announced it, with `url` and perhaps `setupUrl`. */
    readonly ready: Frame,
    readonly env: Environment,
    readonly logs: Frame[],
  ) {
    super(ready.url);
  }

  get setupUrl(): string {
    return this.ready.setupUrl;
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Exit> {
    this.command.child.kill(signal);
    return this.command.exited;
  }
}

/** Starts `gatehouse serve`, on a temporary data folder unless `env` names one. Ends with the test. */
export function startProduct(
  given: Environment = {},
  args = ['serve'],
  atEnd: AtEnd = onTestFinished,
  script = commandPath(),
): Promise<Product> {
  const env = {
    GATEHOUSE_DATA_DIR: temporaryFolder(atEnd),
    GATEHOUSE_TRUSTED_PROXIES: '127.0.0.1',
    ...given,
  };
  const command = spawnCommand(args, env, '', atEnd, script);
  const logs: Frame[] = [];
  return new Promise((resolve, reject) => {
    createInterface({ input: command.child.stdout as NodeJS.ReadableStream }).on('line', (line) => {
      const entry = JSON.parse(line);
      logs.push(entry);
      if (entry.event === 'ready') resolve(new Product(command, entry, env, logs));
    });
    void command.exited.then(({ code, stdout, stderr }) =>
      reject(new Error(`Exited with ${code}: ${stdout}${stderr}`)),
    );
  });
}
