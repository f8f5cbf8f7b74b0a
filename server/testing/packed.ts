import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../base/paths.ts';
import { temporaryFolder } from './storage.ts';

/** What an install would give: the packed files, and beside them only the declared dependencies. */
export function installPacked() {
  const folder = temporaryFolder();
  const listing = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: packagePath() });
  const files = JSON.parse(String(listing))[0].files.map(({ path }) => path);
  for (const file of files) cpSync(packagePath(file), join(folder, 'node_modules/gatehouse', file));
  const { dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packagePath('node_modules', name), link, 'junction');
  }
  return { folder, files };
}
