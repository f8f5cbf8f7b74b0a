import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot, runNpm, say, works } from './processes.js';

const PATIENCE_MS = 45_000;
/** Git must fail rather than ask for a password. */
const NO_PROMPTS = { GIT_TERMINAL_PROMPT: '0', GIT_SSH_COMMAND: 'ssh -oBatchMode=yes' };

/**
 * @param {string} name
 * @returns {string}
 */
function built(name) {
  return pathToFileURL(inRoot('dist/server/transports/listeners/uws', name)).href;
}

/** @returns {Promise<boolean>} */
function loads() {
  const loader = JSON.stringify(built('load.js'));
  return works(`import(${loader}).then(({ loadUws }) => process.exit(loadUws().uws ? 0 : 1))`);
}

/**
 * Tries to install the makers' build of uWebSockets.js, unless one loads. Gatehouse serves without
 * it, so no failure stops anything. The server must have been built.
 * @param {{ asked: boolean, patienceMs?: number }} options Unless `asked`, each build is tried once.
 * @returns {Promise<void>}
 */
export async function installUws({ asked, patienceMs = asked ? undefined : PATIENCE_MS }) {
  const { MAKERS_FOLDER } = await import(built('load.js'));
  const { fittingBuild, thisMachine } = await import(built('builds.js'));
  if (await loads()) return asked ? say('A build of uWebSockets.js loads already.') : undefined;
  const build = fittingBuild(thisMachine());
  if ('whyNone' in build)
    return asked ? say(`No uWebSockets.js fits. ${build.whyNone}`) : undefined;
  const tried = join(MAKERS_FOLDER, `tried-on-abi-${process.versions.modules}`);
  if (!asked && existsSync(tried)) return;

  try {
    mkdirSync(MAKERS_FOLDER, { recursive: true });
    writeFileSync(join(MAKERS_FOLDER, 'package.json'), '{}');
    writeFileSync(tried, '');
  } catch (error) {
    return say(`uWebSockets.js cannot be installed here: ${String(error)}`);
  }
  say(`Trying to install the faster listener, ${build.args.at(-1)}…`);
  await runNpm(['install', '--prefix', '.', '--no-audit', '--no-fund', ...build.args], {
    cwd: MAKERS_FOLDER,
    env: { ...NO_PROMPTS, ...process.env },
    stdio: asked ? ['ignore', 2, 2] : 'ignore',
    timeout: patienceMs,
    killSignal: 'SIGKILL',
  });
  say(
    (await loads())
      ? 'Installed uWebSockets.js.'
      : 'That did not work, and Gatehouse runs without it. To try again: npm run install:uws',
  );
}
