import { TRPCError } from '@trpc/server';
import type { AppError } from '../../shared/errors.ts';
import { errorShape, toTrpcError } from '../api/errors.ts';
import { BodyTooLarge, type Exchange } from './exchange.ts';

export function retryAfterHeader(seconds: number | undefined): [string, string][] {
  return seconds === undefined ? [] : [['retry-after', String(seconds)]];
}

/** Refuses a request in the same shape as a failed procedure. */
export function sendError(exchange: Exchange, error: AppError): void {
  const shape = errorShape(
    error instanceof BodyTooLarge
      ? new TRPCError({ code: 'PAYLOAD_TOO_LARGE', cause: error })
      : toTrpcError(error),
  );
  exchange.sendJson(shape.data.httpStatus, { error: shape }, retryAfterHeader(error.retryAfter));
}
