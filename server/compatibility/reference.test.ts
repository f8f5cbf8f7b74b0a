import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REFERENCE_FOLDER, referencePages } from './reference/pages.ts';

const written = Object.fromEntries(
  readdirSync(REFERENCE_FOLDER).map((name) => [
    name,
    readFileSync(join(REFERENCE_FOLDER, name), 'utf8'),
  ]),
);

test('the reference is what the code gives', async () => {
  expect(written, 'Run: npm run reference').toEqual(await referencePages());
});

test.each(['configuration.md', 'errors.md', 'events.md', 'metrics.md'])(
  'every row of %s is explained',
  (name) => {
    const rows = written[name].match(/^\| `.*/gm);
    expect(rows.length).toBeGreaterThan(10);
    expect(rows.filter((row) => !row.endsWith('. |'))).toEqual([]);
  },
);
