import { metaOf, procedures } from '../call.ts';
import { isField, type Route, routeOf } from './route.ts';

export const ROUTES: readonly Route[] = [...procedures.keys()].map((name) =>
  routeOf(name, metaOf(name)),
);

function fits({ segments }: Route, given: string[]): boolean {
  return (
    segments.length === given.length &&
    segments.every((segment, at) => (isField(segment) ? given[at] !== '' : segment === given[at]))
  );
}

/** The routes at a path, one for each method. A word beats a field: `/games/join` names no game. */
export function routesAt(path: string): Route[] {
  const given = path.replace(/\/$/, '').split('/');
  const fitting = ROUTES.filter((route) => fits(route, given));
  const fewestFields = Math.min(...fitting.map((route) => route.pathFields.length));
  return fitting.filter((route) => route.pathFields.length === fewestFields);
}
