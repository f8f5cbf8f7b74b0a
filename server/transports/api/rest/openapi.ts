import { z } from 'zod';
import { VERSION } from '../../../base/paths.ts';
import { COMPONENTS, errorBody } from './components.ts';
import { queryFieldsOf } from './input.ts';
import type { Route } from './route.ts';
import { ROUTES } from './routes.ts';
import { CONVERSION, fieldsOf, inputSchemaOf, type JsonSchema, outputOf } from './schemas.ts';

const json = (schema: JsonSchema | undefined): object => ({ 'application/json': { schema } });
const tagOf = ({ procedure }: Route): string => procedure.slice(0, procedure.indexOf('.'));

/** Converted in one go, so that they share their named parts. */
export function outputSchemas(): JsonSchema {
  const metadata = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(COMPONENTS)) metadata.add(schema, { id });
  const outputs = Object.fromEntries(
    ROUTES.map(({ procedure }) => [procedure, outputOf(procedure)]),
  );
  return z.toJSONSchema(z.object({ ...outputs, errorBody }), { ...CONVERSION, metadata });
}

function parametersOf(route: Route): object[] {
  const input = inputSchemaOf(route.procedure);
  const fields = fieldsOf(input);
  return [
    ...route.pathFields.map((name) => ({
      name,
      in: 'path',
      required: true,
      schema: fields.get(name),
    })),
    ...[...queryFieldsOf(route)].map(([name, schema]) => ({
      name,
      in: 'query',
      required: input.required?.includes(name) ?? false,
      schema,
    })),
  ];
}

function requestBodyOf(route: Route): object | undefined {
  const { default: _whenAbsent, ...input } = inputSchemaOf(route.procedure);
  const inBody = (name: string): boolean => !route.pathFields.includes(name);
  const fields = [...fieldsOf(input)].filter(([name]) => inBody(name));
  if (route.inputIn !== 'body' || fields.length === 0) return undefined;
  const required = input.required?.filter(inBody) ?? [];
  return {
    required: required.length > 0,
    content: json({ ...input, properties: Object.fromEntries(fields), required }),
  };
}

function operationOf(route: Route, output: JsonSchema | undefined): object {
  return {
    operationId: route.procedure.replace(/\.(.)/g, (_, first: string) => first.toUpperCase()),
    tags: [tagOf(route)],
    summary: route.summary,
    description: `The procedure \`${route.procedure}\`.`,
    ...(route.open && { security: [] }),
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route),
    responses: {
      200: { description: 'Success', content: json(output) },
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

function buildDocument(): object {
  const outputs = outputSchemas();
  const outputFor = fieldsOf(outputs);
  const paths: Record<string, object> = {};
  for (const route of ROUTES) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    const operation = operationOf(route, outputFor.get(route.procedure));
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Gatehouse', version: VERSION },
    servers: [{ url: '/' }],
    tags: [...new Set(ROUTES.map(tagOf))].sort().map((name) => ({ name })),
    security: [{ bearer: [] }, { consoleCookie: [] }],
    paths,
    components: {
      schemas: outputs.$defs,
      responses: {
        Failure: {
          description: 'A refusal or a failure; `error.data.appCode` says which.',
          headers: {
            'Retry-After': {
              description: 'Seconds, where waiting helps.',
              schema: { type: 'integer' },
            },
          },
          content: json(outputFor.get('errorBody')),
        },
      },
      securitySchemes: {
        bearer: { type: 'http', scheme: 'bearer', description: 'A login token or an API key.' },
        consoleCookie: {
          type: 'apiKey',
          in: 'cookie',
          name: 'gatehouse_console',
          description: "Mutations also need the console's own `Origin`.",
        },
      },
    },
  };
}

let document: string | undefined;

/** The OpenAPI document as JSON text, built on first use. */
export function openApiJson(): string {
  document ??= JSON.stringify(buildDocument()).replaceAll('"#/$defs/', '"#/components/schemas/');
  return document;
}
