import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inRoot, say, tool } from './processes.js';

/**
 * @typedef {object} Target
 * @property {string} name
 * @property {string[]} sources Files and folders.
 * @property {string} output A file that every finished build has.
 * @property {() => Promise<void>} make
 */

export const COMMAND = 'dist/server/cli/main.js';

const COMMON_SOURCES = ['shared', 'package.json', 'package-lock.json', 'tsconfig.json'];
const NOT_BUILT = /\.test\.tsx?$|^server\/(testing|bench)\/|^web\/e2e\//;

/**
 * @param {string} folder From the root, with forward slashes, as are the results.
 * @returns {string[]}
 */
function filesIn(folder) {
  return readdirSync(inRoot(folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(path) : [path];
    });
}

/**
 * Contents, not times: those miss a deleted file, and change when a built folder is copied.
 * @param {Target} target
 * @returns {string}
 */
function fingerprint({ sources }) {
  const files = sources.flatMap((path) => (path.includes('.') ? [path] : filesIn(path)));
  const hash = createHash('sha256');
  for (const file of files.filter((path) => !NOT_BUILT.test(path)).sort()) {
    hash.update(`${file}\0`).update(readFileSync(inRoot(file)));
  }
  return hash.digest('hex');
}

/**
 * The compiler never deletes. Emptying `dist` instead would break a server that runs from it.
 * @returns {void}
 */
function removeOrphans() {
  for (const output of ['dist/server', 'dist/shared'].flatMap(filesIn)) {
    const stem = output.replace(/^dist\//, '').replace(/\.(js|d\.ts)$/, '');
    const hasSource = ['.ts', '.js', ''].some((extension) => existsSync(inRoot(stem + extension)));
    if (!hasSource || NOT_BUILT.test(`${stem}.ts`)) rmSync(inRoot(output));
  }
}

/** @type {Target} */
export const SERVER = {
  name: 'server',
  sources: ['server', ...COMMON_SOURCES],
  output: COMMAND,
  async make() {
    // Types are the business of `npm run check`.
    await tool('tsc', ['--project', 'server/tsconfig.build.json', '--noCheck']);
    removeOrphans();
    chmodSync(inRoot(COMMAND), 0o755);
  },
};

/** @type {Target} */
export const PAGES = {
  name: 'pages',
  sources: ['web', 'vite.config.ts', ...COMMON_SOURCES],
  output: 'dist/web/index.html',
  make: () =>
    tool('vite', ['build', '--logLevel', 'warn'], {
      env: { ...process.env, NODE_ENV: 'production' },
    }),
};

/**
 * @param {Target} target
 * @returns {string}
 */
function stampOf({ name }) {
  return inRoot('dist', `.${name}-sources`);
}

/**
 * @param {Target} target
 * @returns {boolean}
 */
export function isStale(target) {
  const stamp = stampOf(target);
  if (!existsSync(stamp) || !existsSync(inRoot(target.output))) return true;
  return readFileSync(stamp, 'utf8') !== fingerprint(target);
}

/**
 * @param {Target[]} targets
 * @returns {Promise<void>}
 */
export async function build(targets) {
  for (const target of targets) {
    say(`Building the ${target.name}…`);
    // Taken first, so that a file saved during the build is built next time.
    const built = fingerprint(target);
    rmSync(stampOf(target), { force: true });
    await target.make();
    writeFileSync(stampOf(target), built);
  }
}
