import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.ts';

/** What is promised of one public name, by path, such as `input.reason` or `status`. */
export type Facts = Record<string, string>;

/** By kind and name, such as `procedure users.ban`. */
export type Surface = Record<string, Facts>;

export const RECORD_FILE = packagePath('server/compatibility/surface.txt');

const HEADER = '# What programs may rely on. `npm run compatibility:surface` adds to this file.';

function sorted<Value>(record: Record<string, Value>): [string, Value][] {
  return Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));
}

export function formatSurface(surface: Surface): string {
  const lines = sorted(surface).flatMap(([name, facts]) => [
    name,
    ...sorted(facts).map(([path, fact]) => `  ${path}: ${fact}`),
  ]);
  return `${[HEADER, ...lines].join('\n')}\n`;
}

export function parseSurface(text: string): Surface {
  const surface: Surface = {};
  let facts: Facts = {};
  for (const line of text.split(/\r?\n/)) {
    const [, path, fact = ''] = /^ {2}(.*?): (.*)$/.exec(line) ?? [];
    if (path !== undefined) facts[path] = fact;
    else if (/^\w/.test(line)) {
      facts = {};
      surface[line] = facts;
    }
  }
  return surface;
}

export function readRecord(file = RECORD_FILE): Surface {
  return parseSurface(readFileSync(file, 'utf8'));
}
