import { AppError } from '../../../shared/errors.ts';
import { MAX_BODY_BYTES } from '../../../shared/limits.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Context } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { API, metaOf, tryDoor } from '../api/call.ts';
import type { Exchange } from './exchange.ts';
import { credentialOf, type RequestHead, type Requests } from './request.ts';

/** Anyone may call `auth`, and a flood arrives many requests at a time. The event loop is the process's, so this is too. */
const authCalls = new Pacer(4, 500);
/** A larger body is not kept waiting in memory. */
const MAX_WAITING_BYTES = 8192;

export async function awaitTurn(procedure: string, body: Buffer | undefined): Promise<void> {
  if (procedure.startsWith('auth.') && (body?.length ?? 0) <= MAX_WAITING_BYTES)
    await authCalls.wait();
}

/** Cookies that the procedure sets are added to `headers`. */
export function contextOf(
  services: Services,
  requests: Requests,
  head: RequestHead,
  headers: [string, string][],
): Context<Services> {
  return {
    api: API,
    services,
    credential: credentialOf(head),
    source: { address: head.address, userAgent: head.userAgent, route: head.path },
    fromOwnPage: requests.fromOwnPage(head),
    setConsoleCookie: (token) => headers.push(['set-cookie', requests.consoleCookie(token, head)]),
  };
}

/** Call it before the handler's first `await`. Resolves to `null` if the client leaves. */
export async function readJsonBody(
  exchange: Exchange,
  procedure: string,
  ctx: Context,
): Promise<Buffer<ArrayBuffer> | null> {
  const limit = metaOf(procedure).maxBodyBytes;
  const extension = limit ? { limit, authorize: () => tryDoor(ctx, procedure) } : undefined;
  const body = await exchange.readBody(MAX_BODY_BYTES, extension);
  const contentType = exchange.head.headers.get('content-type') ?? '';
  if (body?.length && !/^application\/json\b/i.test(contentType)) {
    throw new AppError(
      'INVALID_INPUT',
      'Send the body as JSON, with the header Content-Type: application/json.',
    );
  }
  return body;
}
