import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// Resolved by the package's own name, so it is the same from the sources and from `dist/`.
const packageRoot = dirname(createRequire(import.meta.url).resolve('gatehouse/package.json'));

export function packagePath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

export const VERSION: string = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
).version;
