import { resolveResponse } from '@trpc/server/http';
import { AppError } from '../../../shared/errors.ts';
import { MAX_BATCH_CALLS } from '../../../shared/limits.ts';
import type { Context } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { appRouter } from '../api/router.ts';
import { awaitTurn, contextOf, inTurn, oneAfterAnother, readJsonBody } from './calls.ts';
import { MethodNotAllowed, retryAfterHeader } from './errors.ts';
import type { Exchange } from './exchange.ts';
import type { Requests } from './request.ts';

export const TRPC_PREFIX = '/trpc/';

/** The adapter between a listener and tRPC's own request handling. */
export async function serveTrpc(
  exchange: Exchange,
  services: Services,
  requests: Requests,
): Promise<void> {
  const { method, path } = exchange.head;
  if (method !== 'GET' && method !== 'POST') throw new MethodNotAllowed(method, ['GET', 'POST']);
  const procedure = path.slice(TRPC_PREFIX.length);
  const extraHeaders: [string, string][] = [['cache-control', 'no-store']];
  const ctx = contextOf(services, requests, exchange.head, extraHeaders);
  const body = method === 'POST' ? await readJsonBody(exchange, procedure, ctx) : undefined;
  if (body === null) return;
  await inTurn(services, exchange, body?.length ?? 0, async (isPlayer) => {
    await awaitTurn(procedure, body);
    if (isPlayer && /,|%2c/i.test(procedure))
      ctx.inBatch = oneAfterAnother(services, exchange.head);
    await resolve(exchange, ctx, body, extraHeaders);
  });
}

async function resolve(
  exchange: Exchange,
  ctx: Context,
  body: Buffer<ArrayBuffer> | undefined,
  extraHeaders: [string, string][],
): Promise<void> {
  const { method, path, query, headers } = exchange.head;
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
    createContext: async () => ctx,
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
