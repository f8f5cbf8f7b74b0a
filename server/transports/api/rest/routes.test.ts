import { expect, test } from 'vitest';
import { SCOPES } from '../../../../shared/permissions.ts';
import { PROCEDURE_ROWS } from '../../../testing/procedure-table.ts';
import { callRoute } from '../../../testing/rest.ts';
import { shareServer } from '../../../testing/server.ts';
import { procedures } from '../call.ts';
import { ROUTES, routesAt } from './routes.ts';
import { fieldsOf, inputSchemaOf, outputOf } from './schemas.ts';

test('every procedure has one route, and every route a procedure', () => {
  expect(ROUTES.map((route) => route.procedure).sort()).toEqual([...procedures.keys()].sort());
});

test('the table agrees with the procedures', () => {
  for (const route of ROUTES) {
    const { procedure, method, path } = route;
    const { lowest } = PROCEDURE_ROWS[procedure];
    expect(routesAt(path).filter((other) => other.method === method)).toEqual([route]);
    expect(path.startsWith('/api/admin/'), procedure).toBe(['moderator', 'admin'].includes(lowest));
    expect(route.open, procedure).toBe(lowest === 'stranger');
    if (method === 'GET') expect(procedures.get(procedure)?._def.type, procedure).toBe('query');
    const input = inputSchemaOf(procedure);
    if (Object.keys(input).length > 0) expect(input.type, procedure).toBe('object');
    for (const name of route.pathFields)
      expect(fieldsOf(input).get(name)?.type, `${procedure} ${name}`).toBe('string');
  }
});

const sharedServer = shareServer();

test.each(ROUTES)('$method $path', async (route) => {
  const row = PROCEDURE_ROWS[route.procedure];
  const server = await sharedServer();
  const [admin, target] = [await server.admin(), await server.player()];
  const role = row.lowest === 'stranger' || row.lowest === 'key' ? 'player' : row.lowest;
  const caller = await server.account(role);
  const input = (await row.input?.({ server, admin, caller, target })) as object | undefined;
  const headers = { origin: server.url };
  let token = row.lowest === 'stranger' ? undefined : caller.token;
  if (row.lowest === 'key')
    token = (await admin.api.apiKeys.create.mutate({ name: 'All', scopes: [...SCOPES] })).key;
  if (!route.open) expect((await callRoute(server, { headers }, route, input)).status).toBe(401);

  const { status, body } = await callRoute(server, { token, headers }, route, input);

  expect(body?.error?.data?.appCode, body?.error?.message).toBe(row.ends);
  if (row.ends) return;
  expect(status).toBe(200);
  expect(outputOf(route.procedure).safeParse(body).error).toBeUndefined();
  if (row.audits) {
    const { items } = await admin.api.audit.list.query({ actorId: caller.id, action: row.audits });
    expect(items).toHaveLength(1);
  }
});
