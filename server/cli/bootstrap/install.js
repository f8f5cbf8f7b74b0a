import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inRoot, npm, run, say } from './processes.js';

/** @typedef {{ version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }} Locked */

/** `NODE_ENV=production` would otherwise leave out the compiler and the bundler. */
const INSTALL_FLAGS = ['--include=dev', '--no-audit', '--no-fund'];

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function installedVersion(folder) {
  const manifest = inRoot(folder, 'package.json');
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

/**
 * Whether the packages of the lock file are in place, at their versions.
 * @param {{ tools: boolean }} needs `tools` adds those that only building and testing need.
 * @returns {boolean}
 */
export function isInstalled({ tools }) {
  /** @type {Record<string, Locked>} */
  const locked = JSON.parse(readFileSync(inRoot('package-lock.json'), 'utf8')).packages;
  return Object.entries(locked)
    .filter(([folder, { optional, devOptional }]) => folder !== '' && !optional && !devOptional)
    .filter(([, { dev }]) => tools || !dev)
    .every(([folder, { version }]) => installedVersion(folder) === version);
}

/**
 * @param {{ tools: boolean }} needs
 * @returns {Promise<void>}
 */
export async function install(needs) {
  if (isInstalled(needs)) return;
  if (existsSync(inRoot('node_modules'))) {
    say('Updating packages…');
    // `npm ci` would empty the folder first, and SQLite might have to be compiled again.
    await npm('install', '--no-save', ...INSTALL_FLAGS);
  } else {
    say('Installing packages. If SQLite has to be compiled, this takes a few minutes…');
    await npm('ci', ...INSTALL_FLAGS);
  }
}

/**
 * Tried in another process: a binary for another Node may crash, and a failed load is remembered.
 * @param {string} code
 * @returns {Promise<boolean>}
 */
async function works(code) {
  return (await run(process.execPath, ['--eval', code], { stdio: 'ignore' })) === 0;
}

/**
 * Makes the native modules fit the running Node. The server must have been built.
 * @returns {Promise<void>}
 */
export async function fitNativeModules() {
  const node = `Node ${process.versions.node} on ${process.platform} ${process.arch}`;
  if (!(await works("new (require('better-sqlite3'))(':memory:')"))) {
    say(`The installed SQLite does not load in ${node}. Rebuilding it…`);
    await npm('rebuild', 'better-sqlite3');
  }

  const loader = pathToFileURL(inRoot('dist/server/http/uws.js')).href;
  if (await works(`import(${JSON.stringify(loader)}).then((uws) => uws.loadUws())`)) return;
  const { MAKERS_PACKAGE } = await import(loader);
  say(`npm has no uWebSockets.js for ${node}. Installing its makers' build, ${MAKERS_PACKAGE}…`);
  await npm('install', '--no-save', ...INSTALL_FLAGS, MAKERS_PACKAGE);
}
