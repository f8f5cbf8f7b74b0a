import { z } from 'zod';
import type { Facts } from './record.ts';

/** JSON Schema, with two more types: `absent`, and `function`, whose arguments are `(0)`, `(1)`… */
export interface Schema {
  type?: string | string[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  additionalProperties?: Schema | boolean;
  [rule: string]: unknown;
}

/** One line of the record, written `string | null; maxLength 255`. */
export interface Shape {
  types: string[];
  rules: Record<string, string>;
}

export type Direction = 'input' | 'output';

export const ABSENT: Schema = { type: 'absent' };
export const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
export const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/** Bounds on what a program is sent are no promise to it. */
const RULES: Record<Direction, string[]> = {
  input: ['format', 'pattern', 'multipleOf', ...LOWER_BOUNDS, ...UPPER_BOUNDS, 'default'],
  output: ['format'],
};

/** `null` for a fact that is not a shape. A function's arguments travel against the function. */
export function directionOf(path: string): Direction | null {
  const root = /^(input|output)\b/.exec(path)?.[1];
  if (root === undefined) return null;
  const reversed = (path.match(/\(\d+\)/g) ?? []).length % 2 === 1;
  return (root === 'input') === reversed ? 'output' : 'input';
}

export function parseShape(fact: string): Shape {
  const [types = '', ...rules] = fact.split('; ');
  return {
    types: types.split(' | '),
    rules: Object.fromEntries(rules.map((rule) => rule.split(/ (.*)/, 2))),
  };
}

function variantsOf(schema: Schema): Schema[] {
  const { anyOf, oneOf, ...own } = schema;
  const options = anyOf ?? oneOf;
  return options ? options.flatMap(variantsOf).map((each) => ({ ...own, ...each })) : [schema];
}

/** A closed list is written as its values, so that it compares as a union does. */
function typesOf(schema: Schema): string[] {
  const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  return values?.map((value) => JSON.stringify(value)) ?? [schema.type ?? 'any'].flat();
}

function rulesOf(schema: Schema, direction: Direction): string[] {
  const rules = RULES[direction]
    // A format says in a word what its pattern says in a page.
    .filter((rule) => rule in schema && !(rule === 'pattern' && 'format' in schema))
    .map((rule) => `${rule} ${JSON.stringify(schema[rule]).replaceAll('; ', ';\\u0020')}`);
  const strict = direction === 'input' && schema.additionalProperties === false;
  return strict ? [...rules, 'otherFields refused'] : rules;
}

function childrenOf(variants: Schema[]): [step: string, Schema][] {
  const holders = variants.filter(({ properties }) => properties);
  const names = new Set(holders.flatMap(({ properties = {} }) => Object.keys(properties)));
  const fields = [...names].map((name): [string, Schema] => [
    name.startsWith('(') ? name : `.${name}`,
    {
      anyOf: holders.flatMap(({ properties, required }) => [
        properties?.[name] ?? ABSENT,
        ...(required?.includes(name) ? [] : [ABSENT]),
      ]),
    },
  ]);
  const elements = variants
    .map(({ items, additionalProperties }) => items ?? additionalProperties)
    .filter((element) => typeof element === 'object');
  return elements.length > 0 ? [...fields, ['[]', { anyOf: elements }]] : fields;
}

/** A line for the value and for each of its parts. The objects of a union are merged. */
export function factsOf(path: string, schema: Schema): Facts {
  const variants = variantsOf(schema);
  const types = [...new Set(variants.flatMap(typesOf))].sort(
    (a, b) => Number(a === 'absent') - Number(b === 'absent') || (a < b ? -1 : 1),
  );
  const rules = new Set(variants.flatMap((each) => rulesOf(each, directionOf(path) ?? 'output')));
  return Object.assign(
    { [path]: [types.join(' | '), ...rules].join('; ') },
    ...childrenOf(variants).map(([step, child]) => factsOf(path + step, child)),
  );
}

export function factsOfZod(direction: Direction, schema: z.ZodType = z.void()): Facts {
  if (schema instanceof z.ZodVoid) return factsOf(direction, ABSENT);
  const json = z.toJSONSchema(schema, { io: direction, unrepresentable: 'any' }) as Schema;
  const optional = schema.safeParse(undefined).success;
  return factsOf(direction, optional ? { anyOf: [json, ABSENT] } : json);
}
