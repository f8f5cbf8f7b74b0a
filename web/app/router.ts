import { createRouter } from '@tanstack/react-router';
import { Loading } from '../ui/QueryView.tsx';
import { CrashPage, NotFoundPage } from './fallbacks.tsx';
import { routeTree } from './routes.ts';

export const router = createRouter({
  routeTree,
  defaultPreload: 'intent',
  defaultPendingComponent: Loading,
  defaultErrorComponent: CrashPage,
  defaultNotFoundComponent: NotFoundPage,
  scrollRestoration: true,
  // Filters are plain text. The default reads JSON, which would turn a search for 007 into 7.
  parseSearch: (search) => Object.fromEntries(new URLSearchParams(search)),
  stringifySearch: (filters) => {
    const search = new URLSearchParams(Object.entries(filters).filter(([, value]) => value));
    return search.size > 0 ? `?${search}` : '';
  },
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}
