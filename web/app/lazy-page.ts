import { lazyRouteComponent } from '@tanstack/react-router';

/**
 * Loads a page on demand. Left to itself the router answers a failed download by reloading, which
 * with the server down replaces the whole console by the browser's error page.
 */
export const lazyPage: typeof lazyRouteComponent = (load, exportName) =>
  lazyRouteComponent(
    () =>
      load().catch((cause: unknown) => {
        throw new Error(
          'The server cannot be reached, or has been updated since this tab opened.',
          { cause },
        );
      }),
    exportName,
  );
