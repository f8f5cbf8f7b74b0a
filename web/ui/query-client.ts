import { QueryClient } from '@tanstack/react-query';
import { untilNextEnd } from './ends.ts';
import { failureOf } from './failure.ts';

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        // A server on this machine or network answers even when the browser says it is offline.
        networkMode: 'always',
        refetchOnReconnect: true,
        refetchInterval: ({ state }) =>
          state.error
            ? untilNextEnd(failureOf(state.error).details, Date.now() - state.errorUpdatedAt)
            : untilNextEnd(state.data, Date.now() - state.dataUpdatedAt),
        // A refusal would only be repeated.
        retry: (attempts, error) => attempts < 1 && failureOf(error).code === null,
      },
    },
  });
}
