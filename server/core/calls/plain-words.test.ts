import { expect, test } from 'vitest';
import { z } from 'zod';
import { inPlainWords } from './plain-words.ts';

test.each([
  [z.int().max(3650), 9999, 'must be at most 3,650'],
  [z.int().min(30), 1, 'must be at least 30'],
  [z.int(), 1.5, 'must be a whole number'],
  [z.string().min(1), '', 'must have at least 1 character'],
  [z.array(z.int()).max(2), [1, 2, 3], 'must have at most 2 entries'],
  [z.string(), undefined, 'is required'],
  [z.enum(['open', 'closed']), 'ajar', 'must be one of open, closed'],
  [z.int().max(1, 'must be tiny'), 2, 'must be tiny'],
])('case %#', (schema, given, words) => {
  expect(schema.safeParse(given).error.issues.map(inPlainWords)).toEqual([words]);
});
