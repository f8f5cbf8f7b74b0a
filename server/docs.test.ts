import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from './base/paths.ts';
import { procedures } from './transports/api/call.ts';

const pages = [
  'README.md',
  ...readdirSync(packagePath('docs'), { recursive: true }).map((name) => join('docs', name)),
]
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

test('the written pages stay short', () => {
  const written = pages.filter(({ path }) => !path.includes('reference'));
  expect(written.length).toBeLessThanOrEqual(28);
  expect(written.flatMap(({ text }) => text.match(/\S+/g)).length).toBeLessThanOrEqual(24_000);
});

test('the README leads to every page', () => {
  const [{ text }, ...others] = pages;
  expect(others.map(({ path }) => path).filter((path) => !text.includes(`(${path})`))).toEqual([]);
});

test.each(['work-the-queue', 'survive-a-raid', 'undo-a-mistake'])(
  'the guide %s has pictures, and names no procedure',
  (guide) => {
    const { text } = pages.find(({ path }) => path.includes(guide));
    expect(text).toMatch(/!\[.+\]\(.+\.png\)/);
    expect([...procedures.keys()].filter((name) => text.includes(name))).toEqual([]);
  },
);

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
