import { AppError } from '../../../../shared/errors.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import { isField, type Route } from './route.ts';
import { fieldsOf, inputSchemaOf, type JsonSchema, withoutNull } from './schemas.ts';

type Fields = Record<string, unknown>;

const MAX_QUOTED_NAME = 64;
const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/** Text that does not fit the type is left as it is, for the procedure's own schema to refuse. */
function coerce(text: string, { type, format }: JsonSchema): unknown {
  if (type === 'integer' || type === 'number')
    return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  if (type === 'boolean') return BOOLEANS.get(text) ?? text;
  // An unescaped `+` before the offset arrives as a space.
  return format === 'date-time' ? text.replace(/ (?=\d\d:\d\d$)/, '+') : text;
}

function parameterValue(name: string, texts: string[], schema: JsonSchema): unknown {
  if (schema.type === 'array') {
    const item = (schema.items ?? {}) as JsonSchema;
    return texts.flatMap((text) => text.split(',')).map((text) => coerce(text, item));
  }
  if (texts.length > 1) throw invalidInput(name, 'may be given only once');
  return coerce(texts[0] ?? '', schema);
}

/** The fields that a route takes in its query string. */
export function queryFieldsOf(route: Route): Map<string, JsonSchema> {
  const fields = route.inputIn === 'query' ? [...fieldsOf(inputSchemaOf(route.procedure))] : [];
  return new Map(
    fields
      .filter(([name]) => !route.pathFields.includes(name))
      .map(([name, schema]) => [name, withoutNull(schema)]),
  );
}

/** Refuses what it does not know, or a mistyped filter would list everything. */
function fromQuery(route: Route, query: string): Fields {
  const known = queryFieldsOf(route);
  const given = new URLSearchParams(query);
  const fields: Fields = {};
  for (const name of new Set(given.keys())) {
    const schema = known.get(name);
    if (schema === undefined) {
      const hint =
        route.inputIn === 'body'
          ? 'its input as a JSON body'
          : [...known.keys()].join(', ') || 'none';
      throw invalidInput(
        name.slice(0, MAX_QUOTED_NAME).toWellFormed(),
        `is not a query parameter of this route, which takes ${hint}`,
      );
    }
    fields[name] = parameterValue(name, given.getAll(name), schema);
  }
  return fields;
}

function fromPath({ segments }: Route, path: string): Fields {
  const given = path.split('/');
  const fields: Fields = {};
  for (const [at, segment] of segments.entries()) {
    if (!isField(segment)) continue;
    try {
      fields[segment.slice(1)] = decodeURIComponent(given[at] ?? '');
    } catch {
      throw invalidInput(segment.slice(1), 'is not valid percent-encoded UTF-8');
    }
  }
  return fields;
}

function fromBody(body: string): Fields {
  let value: unknown;
  try {
    value = body === '' ? {} : JSON.parse(body);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new AppError('INVALID_INPUT', 'The body is not valid JSON.');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new AppError('INVALID_INPUT', 'The body must be a JSON object.');
  return value as Fields;
}

/** A procedure's input, gathered from the three parts of a request. */
export function inputOf(route: Route, path: string, query: string, body: string): Fields {
  const inPath = fromPath(route, path);
  const inBody = fromBody(body);
  for (const name of route.pathFields) {
    if (name in inBody && inBody[name] !== inPath[name])
      throw invalidInput(name, 'differs between the path and the body');
  }
  return { ...inBody, ...fromQuery(route, query), ...inPath };
}
