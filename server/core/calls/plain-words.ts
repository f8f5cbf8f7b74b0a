import type { core } from 'zod';

const LIBRARY_WORDS = /^(Too (big|small)|Invalid (input|option))\b/;

const UNITS: Partial<Record<string, [one: string, many: string]>> = {
  string: ['character', 'characters'],
  array: ['entry', 'entries'],
};

const TYPES: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function bound(origin: string, side: 'most' | 'least', limit: number | bigint): string {
  const unit = UNITS[origin]?.[Number(limit) === 1 ? 0 : 1];
  const amount = `at ${side} ${limit.toLocaleString('en')}`;
  return unit ? `must have ${amount} ${unit}` : `must be ${amount}`;
}

/** What follows a field's name in an error. A schema's own message stays as it is. */
export function inPlainWords(issue: core.$ZodIssue): string {
  if (!LIBRARY_WORDS.test(issue.message)) return issue.message;
  switch (issue.code) {
    case 'too_big':
      return bound(issue.origin, 'most', issue.maximum);
    case 'too_small':
      return bound(issue.origin, 'least', issue.minimum);
    case 'invalid_type':
      if (issue.message.endsWith('received undefined')) return 'is required';
      return `must be ${TYPES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be one of ${issue.values.join(', ')}`;
    default:
      return 'is not valid';
  }
}
