import { createTRPCClient, httpBatchLink, type TRPCLink } from '@trpc/client';
import { observable, tap, type Unsubscribable } from '@trpc/server/observable';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import type { AppRouter } from '../../server/index.ts';
import type { ErrorCode } from '../../shared/errors.ts';
import { MAX_BATCH_CALLS } from '../../shared/limits.ts';
import type { AuthStatus } from '../../shared/schemas/auth.ts';
import { failureOf } from '../ui/failure.ts';
import { createQueryClient } from '../ui/query-client.ts';
import { createStore } from '../ui/store.ts';

export const queryClient = createQueryClient();

/** Refusals that may mean that the login has ended or its role has changed. */
const LOGIN_DOUBTS = new Set<ErrorCode | null>([
  'AUTH_REQUIRED',
  'AUTH_FAILED',
  'SESSION_REVOKED',
  'USER_BANNED',
  'PERMISSION_DENIED',
  'MFA_REQUIRED',
]);

export function recheckLogin(): Promise<void> {
  return queryClient.invalidateQueries(trpc.auth.status.pathFilter());
}

const signedOut = createStore(false);

/** Holds back what needs a login while there is none, so that an idle tab asks nothing. */
const awaitLogin: TRPCLink<AppRouter> =
  () =>
  ({ op, next }) => {
    if (!signedOut.get() || op.path.startsWith('auth.')) return next(op);
    return observable((observer) => {
      let call: Unsubscribable | undefined;
      const stopWaiting = signedOut.subscribe(() => {
        if (!signedOut.get()) call ??= next(op).subscribe(observer);
      });
      return () => {
        stopWaiting();
        call?.unsubscribe();
      };
    });
  };

const watchLogin: TRPCLink<AppRouter> =
  () =>
  ({ op, next }) =>
    next(op).pipe(
      tap({
        next({ result }): void {
          if (op.path === 'auth.status') signedOut.set((result.data as AuthStatus).login === null);
        },
        error(error): void {
          if (op.path !== 'auth.status' && LOGIN_DOUBTS.has(failureOf(error).code)) {
            void recheckLogin();
          }
        },
      }),
    );

/** For calls: `api.users.ban.mutate(input)`. */
export const api = createTRPCClient<AppRouter>({
  links: [
    awaitLogin,
    watchLogin,
    // By POST, so that searches for names and addresses stay out of proxies' logs.
    httpBatchLink({ url: '/trpc', methodOverride: 'POST', maxItems: MAX_BATCH_CALLS }),
  ],
});

/** For cached, live queries: `useQuery(trpc.users.get.queryOptions(input))`. */
export const trpc = createTRPCOptionsProxy<AppRouter>({ client: api, queryClient });
