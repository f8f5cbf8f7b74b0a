import { z } from 'zod';
import { schemasOf } from '../call.ts';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** Types that JSON Schema lacks become "anything". */
export const CONVERSION = {
  unrepresentable: 'any',
  override({ jsonSchema }: { jsonSchema: JsonSchema }): void {
    // Answers may gain fields, and `format` says in a word what the pattern says in a page.
    if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
    if (jsonSchema.format !== undefined) delete jsonSchema.pattern;
  },
} as const;

const inputSchemas = new Map<string, JsonSchema>();

/** A procedure that takes nothing has an empty schema. */
export function inputSchemaOf(procedure: string): JsonSchema {
  const known = inputSchemas.get(procedure);
  if (known) return known;
  const { input } = schemasOf(procedure);
  const { $schema: _dialect, ...schema }: JsonSchema = input
    ? z.toJSONSchema(input, { ...CONVERSION, io: 'input' })
    : {};
  inputSchemas.set(procedure, schema);
  return schema;
}

export function fieldsOf(schema: JsonSchema): Map<string, JsonSchema> {
  return new Map(Object.entries(schema.properties ?? {}) as [string, JsonSchema][]);
}

/** REST answers `{}` where a procedure returns nothing. */
export function outputOf(procedure: string): z.ZodType {
  const { output } = schemasOf(procedure);
  return output && !(output instanceof z.ZodVoid) ? output : z.object({});
}

/** A URL cannot say `null`, so a nullable field is read as its other type. */
export function withoutNull(schema: JsonSchema): JsonSchema {
  const others = schema.anyOf?.filter(({ type }) => type !== 'null');
  return others?.length === 1 && others[0] ? others[0] : schema;
}
