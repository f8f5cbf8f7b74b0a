import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../base/paths.ts';

export const FIRST_RELEASE = {
  version: '0.1.0',
  commit: '4db9af9284db44096d9f7a483f51c8248f12e7f8',
};

/** A shallow clone or a tarball lacks it. */
export function hasFirstRelease(): boolean {
  return (
    spawnSync('git', ['cat-file', '-e', FIRST_RELEASE.commit], { cwd: packagePath() }).status === 0
  );
}

/** Takes that release from git into an empty folder, and builds all but its pages with this checkout's libraries. */
export function buildFirstRelease(folder: string): void {
  const archive = join(folder, 'release.tar');
  execFileSync('git', ['archive', '--output', archive, FIRST_RELEASE.commit], {
    cwd: packagePath(),
  });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  symlinkSync(packagePath('node_modules'), join(folder, 'node_modules'));
  const compile = ['--project', 'server/tsconfig.build.json', '--noCheck'];
  execFileSync(packagePath('node_modules/.bin/tsc'), compile, { cwd: folder });
}
