import { lazyRouteComponent } from '@tanstack/react-router';

/** Says what a failed `import()` means. */
export function loadCode<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause: unknown) => {
    throw new Error('The server cannot be reached, or has been updated since this tab opened.', {
      cause,
    });
  });
}

/**
 * Loads a page, or a part of one, on demand. Left to itself the router answers a failed download by
 * reloading, which with the server down replaces the whole console by the browser's error page.
 */
export const lazyPage: typeof lazyRouteComponent = (load, exportName) =>
  lazyRouteComponent(() => loadCode(load()), exportName);
