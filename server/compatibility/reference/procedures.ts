import { PERMISSIONS } from '../../../shared/permissions.ts';
import { ACTIONS } from '../../modules/index.ts';
import { metaOf, procedures } from '../../transports/api/call.ts';
import { outputSchemas } from '../../transports/api/rest/openapi.ts';
import type { Route } from '../../transports/api/rest/route.ts';
import { ROUTES } from '../../transports/api/rest/routes.ts';
import { fieldsOf, inputSchemaOf, type JsonSchema } from '../../transports/api/rest/schemas.ts';
import type { Comments } from './comments.ts';
import { code, page, table } from './markdown.ts';
import { outline } from './outline.ts';

function callersOf(procedure: string, isQuery: boolean): string {
  const { login, scope, permission, anyReadKey } = metaOf(procedure).admits ?? {};
  const keyScope = permission === undefined ? scope : isQuery ? 'read' : 'moderate';
  const forKeys = permission === undefined || anyReadKey || PERMISSIONS[permission] === 'moderator';
  const callers = [
    login && 'any signed-in user',
    permission && `staff with ${code(permission)}`,
    keyScope && forKeys && `an API key with ${code(keyScope)}`,
  ];
  return callers.filter(Boolean).join(', or ') || 'anyone';
}

function entry(
  { procedure, method, path, summary }: Route,
  output: JsonSchema,
  comment = '',
): string {
  const kind = procedures.get(procedure)?._def.type;
  const shapes = { Takes: outline(inputSchemaOf(procedure)), Returns: outline(output) };
  const facts = [
    `A ${kind} at ${code(`${method} ${path}`)}, for ${callersOf(procedure, kind === 'query')}.`,
    ...Object.entries(shapes).flatMap(([verb, shape]) => (shape ? `${verb} ${code(shape)}.` : [])),
  ];
  const list = facts.map((fact) => `- ${fact}`).join('\n');
  return `### ${code(procedure)}\n\n${`${summary}. ${comment}`.trim()}\n\n${list}`;
}

export function proceduresPage(comments: Comments): string {
  const [said, schemas] = [comments.procedures(), outputSchemas()];
  const outputs = fieldsOf(schemas);
  const routes = ROUTES.toSorted((a, b) => (a.procedure < b.procedure ? -1 : 1));
  const routers = [...new Set(routes.map(({ procedure }) => procedure.replace(/\..*/, '')))];
  return page(
    'Procedures and routes',
    '[The API](../api.md) says how to call these. A `?` marks a field that may be left out, and `=` gives its default. A name with a capital is one of the [objects](#objects). `/api/openapi.json` has every type and bound.',
    routers.map((name) => `[${name}](#${name.toLowerCase()})`).join(' · '),
    ...routers.flatMap((name) => [
      `## ${name}`,
      ...routes
        .filter(({ procedure }) => procedure.startsWith(`${name}.`))
        .map((route) =>
          entry(route, outputs.get(route.procedure) ?? {}, said.get(route.procedure)),
        ),
    ]),
    '## Objects',
    Object.entries(schemas.$defs ?? {})
      .map(([name, schema]) => `- **${name}** is ${code(outline(schema))}.`)
      .sort()
      .join('\n'),
  );
}

export function actionsPage(): string {
  const rows = ACTIONS.map(({ name, label, permission, when, procedures, undo }) => [
    code(name),
    label,
    Object.keys(procedures).map(code).join(),
    code(permission),
    (when ?? []).map(code).join(', '),
    typeof undo === 'string' ? `No. ${undo}` : 'Yes.',
  ]);
  return page(
    'Staff actions',
    'Each leaves an entry in the audit log. One without a procedure is taken by a command, or as part of another call.',
    table(
      ['In the audit log', 'Label', 'Procedure', 'Permission', 'The user must be', 'Undo'],
      rows.sort(),
    ),
  );
}
