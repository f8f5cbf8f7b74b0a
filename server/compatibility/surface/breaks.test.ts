import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { text } from '../../../shared/schemas/common.ts';
import { temporaryFolder } from '../../testing/storage.ts';
import { findBreaks } from './breaks.ts';
import { formatSurface, parseSurface, readRecord } from './record.ts';
import { factsOfZod } from './shapes.ts';
import { updateRecord } from './update.ts';

const string = z.string();
const of = (a) => z.object({ a });

/** The old side goes through the file's format, as it does in earnest. */
function breaksOf(direction, was, is) {
  const recorded = parseSurface(formatSurface({ p: factsOfZod(direction, was) }));
  return findBreaks(recorded, { p: factsOfZod(direction, is) }).map((each) => each.slice(3));
}

test.each([
  ['input.a was removed', of(string), z.object({})],
  ['input.a is now required', of(string.optional()), of(string)],
  ['input.b is new and required', of(string), of(string).extend({ b: string })],
  ['input.a[].a is new and required', of(z.array(z.object({}))), of(z.array(of(string)))],
  ['input is now required', undefined, of(string)],
  ['input.a no longer takes null', of(text(1, 9).nullable()), of(text(1, 9))],
  ['input.a no longer takes null', of(string.nullable()), of(string)],
  ['input.a no longer takes number', of(z.number()), of(string)],
  ['input.a no longer takes any', of(z.unknown()), of(string)],
  ['input.a no longer takes string', of(string), of(z.enum(['x']))],
  ['input.a[] no longer takes "y"', of(z.enum(['x', 'y']).array()), of(z.enum(['x']).array())],
  ['input.a maxLength was 255, is 99', of(text(1, 255)), of(text(1, 99))],
  ['input.a minLength was 1, is 2', of(text(1, 9).nullish()), of(text(2, 9).nullish())],
  ['input.a maximum was unset, is 5', of(z.number()), of(z.number().max(5))],
  ['input.a maxItems was 3, is 2', of(string.array().max(3)), of(string.array().max(2))],
  ['input.a pattern was unset, is "^x"', of(string), of(string.regex(/^x/))],
  ['input.a default was 1, is 2', of(z.int().default(1)), of(z.int().default(2))],
  ['input otherFields was unset, is refused', of(string), of(string).strict()],
])('a narrowed input is a break: %s', (problem, was, is) => {
  expect(breaksOf('input', was, is)).toEqual([problem]);
});

test.each([
  ['output.a[].a was removed', of(z.array(of(string))), of(z.array(z.object({})))],
  ['output.a may now be absent', of(string), of(string.optional())],
  ['output.a may now be null', of(string), of(string.nullable())],
  ['output.a may now be number', of(z.int()), of(z.number())],
  ['output.a may now be number', of(string), of(z.number())],
  ['output.a may now be string', of(z.enum(['x'])), of(string)],
  ['output.a[] may now be any', of(z.record(string, string)), of(z.record(string, z.unknown()))],
  ['output.a is never "y" now', of(z.enum(['x', 'y'])), of(z.enum(['x']))],
  ['output.a is no longer in the format "date-time"', of(z.iso.datetime()), of(string)],
  ['output may now be absent', string, undefined],
])('a weakened output is a break: %s', (problem, was, is) => {
  expect(breaksOf('output', was, is)).toEqual([problem]);
});

test.each([
  ['input', 'an optional field', of(string), of(string).extend({ b: string.optional() })],
  ['input', 'an optional group', z.object({}), of(of(string).optional())],
  ['input', 'a first input', undefined, of(string.optional()).prefault({})],
  ['input', 'a looser bound', of(text(2, 9)), of(text(1, 10))],
  ['input', 'a new value', of(z.enum(['x'])), of(z.enum(['x', 'y']))],
  ['input', 'a wider type', of(z.int()), of(z.number().nullish())],
  ['output', 'a new field', of(string), of(string).extend({ b: string })],
  ['output', 'a new value', of(z.enum(['x'])), of(z.enum(['x', 'y']))],
  ['output', 'a firmer field', of(string.nullish()), of(string)],
  ['output', 'a first output', undefined, of(string)],
])('an %s may gain %s', (direction, _, was, is) => {
  expect(breaksOf(direction, was, is)).toEqual([]);
});

test.each([
  ['procedure users.ban', 'kind', 'query', 'was mutation, is query'],
  ['route POST /api/auth/login', 'procedure', 'auth.guest', 'was auth.login, is auth.guest'],
  ['close codes', 'KICKED', '4000', 'was 4504, is 4000'],
  ['server frame welcome', 'output.pass', undefined, 'was removed'],
  ['command gatehouse backup', 'input.--force', undefined, 'was removed'],
  ['variables', 'input.GATEHOUSE_KEY', 'string', 'is new and required'],
  ['export gatehouse/game Game', 'input.undo', 'function', 'is new and required'],
  ['export gatehouse/game Game', 'input.view(1)', 'null | string', 'may now be string'],
  ['export gatehouse/client GatehouseClient', 'output.connect(0)', 'string', 'is new and required'],
  ['metric gatehouse_sockets', 'kind=relay', undefined, 'was removed'],
])('the real record guards %s, %s', (name, path, fact, problem) => {
  const changed = readRecord();
  changed[name][path] = fact;
  expect(findBreaks(readRecord(), changed)).toEqual([`${name}: ${path} ${problem}`]);
});

test('recording takes an addition, and refuses a break', () => {
  const file = join(temporaryFolder(), 'surface.txt');
  writeFileSync(file, formatSurface({ old: {} }));

  expect(updateRecord(file, { old: {}, added: { kind: 'query' } })).toEqual([]);
  const written = readFileSync(file, 'utf8');
  expect(written).toContain('added\n  kind: query\n');

  expect(updateRecord(file, { old: {}, another: {} })).toEqual(['added was removed']);
  expect(readFileSync(file, 'utf8')).toBe(written);
});
