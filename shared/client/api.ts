import { createTRPCClient, httpLink, type TRPCClient, type TRPCLink } from '@trpc/client';
import { observable } from '@trpc/server/observable';
import type { AppRouter } from '../../server/index.ts';
import { fromHttp, type GatehouseError } from './error.ts';

interface Caller {
  url: string;
  headers: Record<string, string>;
  token(): string | null;
  /** Told how each call went, and which token it carried. */
  settled(path: string, token: string | null, error?: GatehouseError): void;
}

export function createApi({ url, headers, token, settled }: Caller): TRPCClient<AppRouter> {
  const watch: TRPCLink<AppRouter> =
    () =>
    ({ op, next }) =>
      observable((observer) => {
        const used = typeof op.context.token === 'string' ? op.context.token : token();
        return next({ ...op, context: { ...op.context, token: used } }).subscribe({
          next(result): void {
            settled(op.path, used);
            observer.next(result);
          },
          error(cause): void {
            const error = fromHttp(cause);
            settled(op.path, used, error);
            observer.error(error);
          },
          complete: () => observer.complete(),
        });
      });
  const http = httpLink<AppRouter>({
    url: `${url}/trpc`,
    methodOverride: 'POST',
    headers: ({ op: { context } }) =>
      context.token ? { ...headers, authorization: `Bearer ${context.token}` } : headers,
    // Without the console's cookie, so that staff are ordinary players in a game.
    fetch: (input, init) => fetch(input, { ...init, credentials: 'omit' }),
  });
  return createTRPCClient<AppRouter>({ links: [watch, http] });
}
