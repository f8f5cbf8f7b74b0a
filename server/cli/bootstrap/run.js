// What the npm scripts run. It works in a bare clone, so this folder is plain JavaScript and loads
// no package until it has installed them.
import { pathToFileURL } from 'node:url';
import { build, COMMAND, isStale, PAGES, SERVER } from './build.js';
import { dev } from './dev.js';
import { fitSqlite, install, isInstalled } from './install.js';
import { writeLightPackage } from './light.js';
import { inRoot, npm, StepFailed, say, stopWithParent, tool } from './processes.js';
import { installUws } from './uws.js';

const EVERYTHING = [SERVER, PAGES];

/**
 * @param {import('./build.js').Target[]} targets
 * @param {{ tools: boolean }} needs
 * @returns {Promise<void>}
 */
async function makeRunnable(targets, { tools }) {
  await install({ tools: tools || targets.some(isStale) });
  // Looked at again: installing runs `prepare`, which builds.
  await build(targets.filter(isStale));
  await fitSqlite();
}

/**
 * Runs the built command in this process, where signals reach it directly.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function gatehouse(args) {
  await makeRunnable(EVERYTHING, { tools: false });
  if (args[0] === 'serve' && process.env.GATEHOUSE_TRANSPORT !== 'node')
    await installUws({ asked: false });
  process.argv = [process.execPath, inRoot(COMMAND), ...args];
  await import(pathToFileURL(inRoot(COMMAND)).href);
}

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const TASKS = {
  gatehouse,

  async uws() {
    await makeRunnable([SERVER], { tools: false });
    await installUws({ asked: true });
  },

  async test(args) {
    await makeRunnable(EVERYTHING, { tools: true });
    const env = { ...process.env, NODE_ENV: 'test' };
    await tool('vitest', ['run', ...args], { stdio: 'inherit', env });
  },

  async bench(args) {
    await makeRunnable(EVERYTHING, { tools: true });
    await tool('tsx', ['server/bench/main.ts', ...args], { stdio: 'inherit' });
  },

  async dev() {
    await makeRunnable([SERVER], { tools: true });
    await dev();
  },

  async build() {
    await install({ tools: true });
    await build(EVERYTHING);
    await fitSqlite();
  },

  async light() {
    await install({ tools: true });
    await build([SERVER].filter(isStale));
    const folder = inRoot('dist', 'light');
    writeLightPackage(folder);
    await npm('pack', folder, '--pack-destination', folder, '--loglevel=warn');
    say(`The light package is the .tgz file in ${folder}.`);
  },

  async check(args) {
    await install({ tools: true });
    await tool('biome', ['check', '--error-on-warnings', ...args], { stdio: 'inherit' });
    await tool('tsc', [], { stdio: 'inherit' });
  },

  // npm runs this after an install, before packing, and to install from a git URL.
  async prepare() {
    const packing = ['pack', 'publish'].includes(process.env.npm_command ?? '');
    if (packing) await install({ tools: true });
    // After `npm ci --omit=dev` there is nothing to build with.
    if (isInstalled({ tools: true })) await build(EVERYTHING.filter(isStale));
  },
};

const [name = '', ...args] = process.argv.slice(2);
const task = TASKS[name];
if (task === undefined) {
  say(`There is no task "${name}". There are: ${Object.keys(TASKS).join(', ')}.`);
  process.exit(1);
}

stopWithParent();
try {
  await task(args);
} catch (error) {
  if (!(error instanceof StepFailed)) throw error;
  say(error.message);
  process.exit(error.exitCode);
}
