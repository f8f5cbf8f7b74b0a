import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import type { Environment } from '../base/config.ts';
import { packagePath } from '../base/paths.ts';
import { NodeClient } from './client.ts';

/** A page under `docs/`, whose commands and files a test uses as a reader would. */
export class Guide {
  readonly text: string;

  constructor(page: string, root = packagePath()) {
    this.text = readFileSync(join(root, 'docs', page), 'utf8');
  }

  blocks(language: string): string[] {
    const fenced = new RegExp(`\`\`\`${language}\\n(.*?) *\`\`\``, 'gs');
    return [...this.text.matchAll(fenced)].map(([, block = '']) => block);
  }

  /** Writes each block that follows "Save this as". */
  saveFiles(folder: string, adapt = (text: string): string => text): void {
    for (const [, name = '', text = ''] of this.text.matchAll(
      /Save\sthis\sas\s`(.+?)`.*?```\w+\n(.*?)```/gs,
    ))
      writeFileSync(join(folder, name), adapt(text));
  }
}

const shell = (script: string): [string, string[]] => ['bash', ['-euo', 'pipefail', '-c', script]];
const withPath = (env: Environment): Environment => ({
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  ...env,
});

export async function runScript(
  script: string,
  cwd: string,
  env: Environment = {},
): Promise<string> {
  return (await promisify(execFile)(...shell(script), { cwd, env: withPath(env) })).stdout;
}

/** Runs a command that serves until it is stopped, as by Ctrl+C, or the test ends. */
export async function serveScript(script: string, cwd: string, env: Environment = {}) {
  const child = spawn(...shell(script), {
    cwd,
    env: withPath({ PORT: '0', ...env }),
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let running = true;
  const closed = once(child, 'close').then(() => {
    running = false;
  });
  async function stop(): Promise<void> {
    if (running) process.kill(-Number(child.pid), 'SIGINT');
    await closed;
  }
  onTestFinished(stop);
  for await (const line of createInterface({ input: child.stdout })) {
    if (!line.includes('"event":"ready"')) continue;
    // Leaving the loop pauses the output, and the close would then never come.
    setImmediate(() => child.stdout.resume());
    const ready = JSON.parse(line);
    return Object.assign(new NodeClient(ready.url), { ready, stop });
  }
  throw new Error(`This ended before it served: ${script}`);
}
