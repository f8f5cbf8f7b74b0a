import type { JsonSchema } from '../../transports/api/rest/schemas.ts';
import { fieldsOf } from '../../transports/api/rest/schemas.ts';

/** Longer lists of values are left to the OpenAPI document. */
const MOST_VALUES = 16;

function fieldOf(name: string, schema: JsonSchema, required: boolean, depth: number): string {
  const inside = outline(schema, depth - 1);
  const preset =
    schema.default === undefined || required ? '' : ` = ${JSON.stringify(schema.default)}`;
  return name + (required ? '' : '?') + (inside && `: ${inside}`) + preset;
}

/** A schema in a line: names, listed values and defaults. It is empty for a plain value. */
export function outline(schema: JsonSchema, depth = 3): string {
  if (schema.$ref) return schema.$ref.replace(/.*\//, '');
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) {
    const shown = [...new Set(choices.map((choice) => outline(choice, depth)).filter(Boolean))];
    const orNull = shown.length > 0 && choices.some(({ type }) => type === 'null');
    return [...shown, ...(orNull ? ['null'] : [])].join(' | ');
  }
  const values = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  if (values.length > 0)
    return values.length > MOST_VALUES
      ? ''
      : values.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.type === 'array') return `[${outline(schema.items as JsonSchema, depth) || '…'}]`;
  const fields = fieldsOf(schema);
  if (fields.size === 0) return '';
  if (depth <= 0) return '{…}';
  const parts = [...fields].map(([name, field]) =>
    fieldOf(name, field, schema.required?.includes(name) ?? false, depth),
  );
  return `{ ${parts.join(', ')} }`;
}
