import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import type { Environment } from '../base/config.ts';
import { packagePath } from '../base/paths.ts';
import { commandPath } from '../testing/command-path.ts';

const PROBE = pathToFileURL(packagePath('server/bench/probe.js')).href;

/** A server in a process of its own, with the probe in it. */
export class Measured {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
    /** From the start of the process to its `ready` line. */
    readonly startMs: number,
  ) {}

  /** `args` are Node's. The program must print a JSON line with `event: "ready"` and its `url`. */
  static start(args: string[], env: Environment): Promise<Measured> {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !name.startsWith('GATEHOUSE_') || name === 'GATEHOUSE_TRANSPORT',
    );
    const extra = process.env.BENCH_NODE_FLAGS?.split(' ') ?? [];
    const began = performance.now();
    const child = spawn(process.execPath, ['--expose-gc', '--import', PROBE, ...extra, ...args], {
      env: { ...Object.fromEntries(inherited), NODE_ENV: 'production', PORT: '0', ...env },
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    return new Promise((resolve, reject) => {
      child.once('exit', (code) => reject(new Error(`${args.join(' ')} exited with ${code}`)));
      createInterface({ input: child.stdout as NodeJS.ReadableStream }).on('line', (line) => {
        if (line.includes('"event":"ready"'))
          resolve(new Measured(child, JSON.parse(line).url, performance.now() - began));
        else if (line.includes('"level":"error"')) console.error(line);
      });
    });
  }

  /** The built product. */
  static gatehouse(env: Environment, nodeFlags: string[] = []): Promise<Measured> {
    return Measured.start([...nodeFlags, commandPath(), 'serve'], env);
  }

  /** Microseconds of CPU, on all of its threads, that the server spent while `work` ran. */
  async cpuDuring(work: () => Promise<unknown>): Promise<number> {
    const before = await this.ask<number>('cpu');
    await work();
    return (await this.ask<number>('cpu')) - before;
  }

  /** The longest that its event loop stood still while `work` ran, in milliseconds. */
  async stallDuring(work: () => Promise<unknown>): Promise<number> {
    await this.ask('watchStalls');
    await work();
    return this.ask('longestStall');
  }

  /** After a full collection. */
  memory(): Promise<NodeJS.MemoryUsage> {
    return this.ask('memory');
  }

  /** The most memory that it has held at any time, in bytes. */
  peakMemory(): Promise<number> {
    return this.ask('peakMemory');
  }

  get pid(): number {
    return Number(this.child.pid);
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    if (this.child.kill(signal)) await once(this.child, 'exit');
  }

  private async ask<Answer>(question: string): Promise<Answer> {
    this.child.send(question);
    return (await once(this.child, 'message'))[0].answer;
  }
}
