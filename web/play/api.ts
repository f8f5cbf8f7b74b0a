import { createTRPCClient, httpLink } from '@trpc/client';
import type { AppRouter } from '../../server/index.ts';
import { createQueryClient } from '../ui/query-client.ts';
import { createStore } from '../ui/store.ts';

const TOKEN_KEY = 'gatehouse.token';

export const queryClient = createQueryClient();
export const token = createStore(localStorage.getItem(TOKEN_KEY));

window.addEventListener('storage', () => token.set(localStorage.getItem(TOKEN_KEY)));

export function setToken(value: string | null): void {
  if (value === null) localStorage.removeItem(TOKEN_KEY);
  else localStorage.setItem(TOKEN_KEY, value);
  token.set(value);
}

export const api = createTRPCClient<AppRouter>({
  links: [
    httpLink({
      url: '/trpc',
      methodOverride: 'POST',
      headers: () => (token.get() ? { authorization: `Bearer ${token.get()}` } : {}),
      // Without the console's cookie, so that staff are ordinary players here.
      fetch: (url, options) => fetch(url, { ...options, credentials: 'omit' }),
    }),
  ],
});
