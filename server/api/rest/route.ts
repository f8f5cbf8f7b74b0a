export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/**
 * Rows by procedure name. A path is relative to `/api`, and each `:name` in it is a field of the
 * input. `'open'` marks a procedure that needs no credential.
 */
export type RouteTable = Record<
  string,
  [route: `${Method} /${string}`, summary: string, access?: 'open']
>;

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

export function routesOf(table: RouteTable): Route[] {
  return Object.entries(table).map(([procedure, [route, summary, access]]) => {
    const [method, relative] = route.split(' ') as [Method, string];
    const path = REST_PREFIX + relative;
    const segments = path.split('/');
    return {
      procedure,
      method,
      path,
      segments,
      pathFields: segments.filter(isField).map((segment) => segment.slice(1)),
      summary,
      open: access === 'open',
      inputIn: method === 'GET' || method === 'DELETE' ? 'query' : 'body',
    };
  });
}
