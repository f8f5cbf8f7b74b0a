import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { variables } from './base/config.ts';
import { packagePath } from './base/paths.ts';
import { procedures } from './transports/api/call.ts';

const pages = ['README.md', ...readdirSync(packagePath('docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(packagePath(path), 'utf8') }));

function anchorsOf(text: string) {
  return [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('the manual names every procedure and every variable', () => {
  const manual = pages.map(({ text }) => text).join('\n');
  const names = [...procedures.keys(), ...Object.keys(variables.shape)];
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('every link between pages leads somewhere', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = packagePath(file ? join(dirname(path), file) : path);
        return (
          !existsSync(target) ||
          (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
        );
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
