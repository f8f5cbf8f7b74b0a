import { TRPCError } from '@trpc/server';
import { AppError } from '../../../shared/errors.ts';
import { errorShape, toTrpcError } from '../../core/index.ts';
import type { HeaderList } from '../listeners/index.ts';
import { BodyTooLarge, type Exchange } from './exchange.ts';

export function retryAfterHeader(seconds: number | undefined): [string, string][] {
  return seconds === undefined ? [] : [['retry-after', String(seconds)]];
}

export class MethodNotAllowed extends AppError {
  constructor(
    method: string,
    readonly allowed: string[],
  ) {
    super('INVALID_INPUT', `This route takes ${allowed.join(' or ')}, not ${method}.`, { allowed });
  }
}

/** Two kinds of bad input have a status of their own. */
function withStatus(cause: AppError): TRPCError {
  if (cause instanceof BodyTooLarge) return new TRPCError({ code: 'PAYLOAD_TOO_LARGE', cause });
  if (cause instanceof MethodNotAllowed)
    return new TRPCError({ code: 'METHOD_NOT_SUPPORTED', cause });
  return toTrpcError(cause);
}

const NOT_HTTP = 'This is not valid HTTP, or its head is over 16 KiB. Percent-encode the URL.';
export const MALFORMED = JSON.stringify({
  error: errorShape(withStatus(new AppError('INVALID_INPUT', NOT_HTTP))),
});

/** Refuses a request in the same shape as a failed procedure. */
export function sendError(
  exchange: Exchange,
  error: AppError,
  procedure?: string,
  extraHeaders: HeaderList = [],
): void {
  const shape = errorShape(withStatus(error), procedure);
  const headers = [...extraHeaders, ...retryAfterHeader(error.retryAfter)];
  if (error instanceof MethodNotAllowed) headers.push(['allow', error.allowed.join(', ')]);
  exchange.sendJson(shape.data.httpStatus, { error: shape }, headers);
}
