import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Environment } from '../base/config.ts';
import { buildFirstRelease, FIRST_RELEASE } from '../testing/first-release.ts';
import { offline } from './crowd.ts';
import { progress } from './figures.ts';
import { Measured } from './measured.ts';
import { scratchFolder } from './scratch.ts';

/** A version of Gatehouse. Each works on data of its own, since the older cannot open the newer's. */
export interface Build {
  name: string;
  serve(env: Environment): Promise<Measured>;
  offline: typeof offline;
}

export const THIS_BUILD: Build = { name: 'Now', serve: (env) => Measured.gatehouse(env), offline };

let folder: string | undefined;

function inFirstRelease(path: string): string {
  if (folder === undefined) {
    progress(`Building ${FIRST_RELEASE.version}…`);
    folder = scratchFolder();
    buildFirstRelease(folder);
  }
  return join(folder, path);
}

/** A file of that release's own benchmark. */
export function firstReleaseModule<Exports>(path: string): Promise<Exports> {
  return import(pathToFileURL(inFirstRelease(`server/bench/${path}`)).href);
}

export const FIRST_BUILD: Build = {
  name: FIRST_RELEASE.version,
  serve: (env) => Measured.start([inFirstRelease('dist/server/cli/main.js'), 'serve'], env),
  offline: async (env, work) =>
    (await firstReleaseModule<Pick<Build, 'offline'>>('crowd.ts')).offline(env, work),
};
