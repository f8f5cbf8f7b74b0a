import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { basename, join } from 'node:path';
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
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function npm(...args) {
  const script = process.env.npm_execpath ?? '';
  const exited =
    basename(script) === 'npm-cli.js'
      ? run(process.execPath, [script, ...args])
      : run('npm', args, { shell: process.platform === 'win32' });
  return succeed(`npm ${args.join(' ')}`, exited);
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
