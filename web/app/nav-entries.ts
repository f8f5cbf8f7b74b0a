import { type AnyRoute, useRouter } from '@tanstack/react-router';
import { holds } from '../../shared/permissions.ts';
import { useViewer } from '../client/session.ts';
import type { NavEntry } from './page-info.ts';

/** The pages that the viewer's role may open, in the navigation's order. */
export function useNavEntries(): (NavEntry & { path: string })[] {
  const viewer = useViewer();
  const routes: AnyRoute[] = Object.values(useRouter().routesById);
  return routes.flatMap(({ fullPath, options }) => {
    const { nav, permission } = options.staticData ?? {};
    return nav && (!permission || holds(viewer, permission)) ? [{ ...nav, path: fullPath }] : [];
  });
}
