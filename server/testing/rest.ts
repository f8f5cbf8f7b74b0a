import { queryFieldsOf } from '../transports/api/rest/input.ts';
import type { Route } from '../transports/api/rest/route.ts';
import { type Caller, headersOf, type NodeClient } from './client.ts';
import type { Frame } from './socket.ts';

export interface RestAnswer {
  status: number;
  headers: Headers;
  body: Frame;
}

/** `request` reads `'GET /api/…'`. A string is sent as the body unchanged. */
export async function rest(
  server: NodeClient,
  caller: Caller,
  request: string,
  body?: unknown,
): Promise<RestAnswer> {
  const [method, path] = request.split(' ');
  const response = await fetch(server.url + path, {
    method,
    headers: { 'content-type': 'application/json', ...headersOf(caller) },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  const { status, headers } = response;
  return { status, headers, body: (await response.json()) as Frame };
}

/** Spreads a procedure's input over the route's path and its query or body. */
export function callRoute(
  server: NodeClient,
  caller: Caller,
  route: Route,
  input: Frame = {},
): Promise<RestAnswer> {
  const path = route.path.replace(/:(\w+)/g, (_, name) => encodeURIComponent(input[name]));
  const others = Object.entries(input).filter(([name]) => !route.pathFields.includes(name));
  if (route.inputIn === 'body')
    return rest(server, caller, `${route.method} ${path}`, Object.fromEntries(others));
  const known = queryFieldsOf(route);
  const query = new URLSearchParams(others.filter(([name]) => known.has(name)));
  return rest(server, caller, `${route.method} ${path}?${query}`);
}
