import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PARENT_POLL_MS = 100;

/** A step that did not succeed. It has printed its own account of why. */
export class StepFailed extends Error {
  /**
   * @param {string} step
   * @param {number} exitCode
   */
  constructor(step, exitCode) {
    super(`${step} ended with exit code ${exitCode}.`);
    this.exitCode = exitCode;
  }
}

/**
 * @param {string[]} parts
 * @returns {string}
 */
export function inRoot(...parts) {
  return join(ROOT, ...parts);
}

/**
 * Standard output is kept for the command itself, whose logs a program may be reading.
 * @param {string} text
 * @returns {void}
 */
export function say(text) {
  process.stderr.write(`${text}\n`);
}

/**
 * Runs a program to its end, passing stop signals on. Its output goes to standard error.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>} The exit code, as a shell would give it.
 */
export function run(program, args, options = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  /** @type {NodeJS.Signals | undefined} */
  let stoppedBy;
  /** @type {(signal: NodeJS.Signals) => void} */
  const forward = (signal) => {
    stoppedBy = signal;
    child.kill(signal);
  };
  process.on('SIGINT', forward).on('SIGTERM', forward);
  return new Promise((resolve, reject) => {
    child.once('error', reject).once('exit', (code, signal) => {
      // Whatever the child made of the signal, the steps after it must not begin.
      if (stoppedBy) process.exit(128 + constants.signals[stoppedBy]);
      process.off('SIGINT', forward).off('SIGTERM', forward);
      resolve(signal ? 128 + constants.signals[signal] : (code ?? 1));
    });
  });
}

/**
 * @param {string} step
 * @param {Promise<number>} exited
 * @returns {Promise<void>}
 */
async function succeed(step, exited) {
  const code = await exited;
  if (code !== 0) throw new StepFailed(step, code);
}

const TOOLS = {
  biome: '@biomejs/biome/bin/biome',
  tsc: 'typescript/bin/tsc',
  tsx: 'tsx/dist/cli.mjs',
  vite: 'vite/bin/vite.js',
  vitest: 'vitest/vitest.mjs',
};

/**
 * Runs a tool's script with this Node, since Windows cannot spawn what is in `node_modules/.bin`.
 * @param {keyof typeof TOOLS} name
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function tool(name, args, options) {
  const script = inRoot('node_modules', TOOLS[name]);
  return succeed(name, run(process.execPath, [script, ...args], options));
}

/**
 * Native modules are compiled against the running Node's own headers, if it has them. That needs
 * no download, and a `nodedir` that was configured for another Node cannot spoil the build.
 * @returns {Record<string, string>}
 */
function ownHeaders() {
  const prefix = dirname(dirname(process.execPath));
  const file = join(prefix, 'include/node/node_version.h');
  const abi = new RegExp(`^#define NODE_MODULE_VERSION ${process.versions.modules}$`, 'm');
  return existsSync(file) && abi.test(readFileSync(file, 'utf8'))
    ? { npm_config_nodedir: prefix }
    : {};
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 * @returns {Promise<number>}
 */
export function runNpm(args, options) {
  const script = process.env.npm_execpath ?? '';
  return basename(script) === 'npm-cli.js'
    ? run(process.execPath, [script, ...args], options)
    : run('npm', args, { ...options, shell: process.platform === 'win32' });
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function npm(...args) {
  const env = { ...process.env, ...ownHeaders() };
  return succeed(`npm ${args.join(' ')}`, runNpm(args, { env }));
}

/**
 * Tried in another process: a binary for another Node may crash, and a failed load is remembered.
 * @param {string} code
 * @returns {Promise<boolean>}
 */
export async function works(code) {
  return (await run(process.execPath, ['--eval', code], { stdio: 'ignore' })) === 0;
}

/**
 * npm passes a signal to the shell that runs the script, and Debian's shell dies of it without
 * passing it on. So the shell's end counts as SIGTERM.
 * @returns {void}
 */
export function stopWithParent() {
  if (process.env.npm_lifecycle_event === undefined) return;
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_POLL_MS).unref();
}
