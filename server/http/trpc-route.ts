import { resolveResponse } from '@trpc/server/http';
import { AppError } from '../../shared/errors.ts';
import { MAX_BATCH_CALLS, MAX_BODY_BYTES, MAX_IMPORT_BYTES } from '../../shared/limits.ts';
import { requireImporter } from '../api/addresses.ts';
import { appRouter } from '../api/router.ts';
import type { Context } from '../api/trpc.ts';
import type { Services } from '../features/services.ts';
import { retryAfterHeader } from './errors.ts';
import type { Exchange } from './exchange.ts';
import { credentialOf, type RequestHead, type Requests } from './request.ts';

export const TRPC_PREFIX = '/trpc/';

/** Cookies that the procedure sets are added to `headers`. */
export function contextOf(
  services: Services,
  requests: Requests,
  head: RequestHead,
  headers: [string, string][],
): Context {
  return {
    services,
    credential: credentialOf(head),
    source: { address: head.address, userAgent: head.userAgent, route: head.path },
    fromOwnPage: requests.fromOwnPage(head),
    setConsoleCookie: (token) => headers.push(['set-cookie', requests.consoleCookie(token, head)]),
  };
}

/** The adapter between uWebSockets.js and tRPC's own request handling. */
export async function serveTrpc(
  exchange: Exchange,
  services: Services,
  requests: Requests,
): Promise<void> {
  const { method, path, query, headers } = exchange.head;
  if (method !== 'GET' && method !== 'POST')
    throw new AppError('INVALID_INPUT', 'The API takes GET and POST only.');
  const extension =
    path === `${TRPC_PREFIX}addresses.import`
      ? {
          limit: MAX_IMPORT_BYTES,
          authorize: () => requireImporter(contextOf(services, requests, exchange.head, [])),
        }
      : undefined;
  const body = method === 'POST' ? await exchange.readBody(MAX_BODY_BYTES, extension) : undefined;
  if (body === null) return;
  if (body?.length && !/^application\/json\b/i.test(headers.get('content-type') ?? '')) {
    throw new AppError(
      'INVALID_INPUT',
      'Send the body as JSON, with the header Content-Type: application/json.',
    );
  }

  const extraHeaders: [string, string][] = [['cache-control', 'no-store']];
  const response = await resolveResponse({
    router: appRouter,
    path: path.slice(TRPC_PREFIX.length),
    req: new Request(`http://gatehouse/?${query}`, {
      method,
      headers: {
        'content-type': 'application/json',
        ...(headers.get('trpc-accept') === 'application/jsonl' && {
          'trpc-accept': 'application/jsonl',
        }),
      },
      body: body?.length ? body : body && (query.includes('batch=1') ? '{}' : undefined),
    }),
    error: null,
    allowMethodOverride: true,
    maxBatchSize: MAX_BATCH_CALLS,
    createContext: async () => contextOf(services, requests, exchange.head, extraHeaders),
    onError: ({ error: { cause } }) => {
      const first = !extraHeaders.some(([name]) => name === 'retry-after');
      if (first && cause instanceof AppError)
        extraHeaders.push(...retryAfterHeader(cause.retryAfter));
    },
  });
  const answer = await response.text();
  // A streamed batch is sent whole too, with a length, and clients refuse an answer that has both.
  response.headers.delete('transfer-encoding');
  exchange.send(response.status, [...response.headers, ...extraHeaders], answer);
}
