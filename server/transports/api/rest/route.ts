import type { RouteMeta } from '../../../core/index.ts';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export interface Route {
  procedure: string;
  method: Method;
  /** With the prefix, such as `/api/admin/users/:userId/ban`. */
  path: string;
  segments: string[];
  pathFields: string[];
  summary: string;
  open: boolean;
  /** Where the fields that are not in the path travel. */
  inputIn: 'query' | 'body';
}

export const REST_PREFIX = '/api';

export function isField(segment: string): boolean {
  return segment.startsWith(':');
}

export function routeOf(procedure: string, { route, open = false }: RouteMeta): Route {
  if (route === undefined) throw new Error(`The procedure ${procedure} has no REST route.`);
  const [method, relative] = route[0].split(' ') as [Method, string];
  const path = REST_PREFIX + relative;
  const segments = path.split('/');
  const pathFields = segments.filter(isField).map((segment) => segment.slice(1));
  const inputIn = method === 'GET' || method === 'DELETE' ? 'query' : 'body';
  return { procedure, method, path, segments, pathFields, summary: route[1], open, inputIn };
}
