import { lazyRouteComponent } from '@tanstack/react-router';
import { type FunctionComponent, lazy } from 'react';

/** Says what a failed `import()` means. */
export function loadCode<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause: unknown) => {
    throw new Error('The server cannot be reached, or has been updated since this tab opened.', {
      cause,
    });
  });
}

/**
 * Loads a route's page on demand. Left to itself the router answers a failed download by
 * reloading, which with the server down replaces the whole console by the browser's error page.
 */
export const lazyPage: typeof lazyRouteComponent = (load, exportName) =>
  lazyRouteComponent(() => loadCode(load()), exportName);

/** Loads a component on demand, inside a `Suspense`. */
export function lazyPart<Props>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  return lazy(async () => ({ default: await loadCode(load()) }));
}
