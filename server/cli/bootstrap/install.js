import { existsSync, readFileSync } from 'node:fs';
import { inRoot, npm, say, works } from './processes.js';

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
 * Makes SQLite fit the running Node.
 * @returns {Promise<void>}
 */
export async function fitSqlite() {
  if (await works("new (require('better-sqlite3'))(':memory:')")) return;
  const node = `Node ${process.versions.node} on ${process.platform} ${process.arch}`;
  say(`The installed SQLite does not load in ${node}. Rebuilding it…`);
  await npm('rebuild', 'better-sqlite3');
}
