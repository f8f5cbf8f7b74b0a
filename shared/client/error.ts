import { TRPCClientError } from '@trpc/client';
import type { AppRouter } from '../../server/index.ts';
import type { ErrorCode, ErrorDetails } from '../errors.ts';

/** `DISCONNECTED` is the SDK's own: no answer came, so the request may or may not have run. */
export type GatehouseErrorCode = ErrorCode | 'DISCONNECTED';

export interface Failure {
  code: GatehouseErrorCode;
  message: string;
  details?: ErrorDetails | undefined;
  retryAfter?: number | undefined;
}

/** Every failure, over HTTP or a socket. It extends tRPC's error, which tRPC passes on as it is. */
export class GatehouseError extends TRPCClientError<AppRouter> {
  readonly code: GatehouseErrorCode;
  readonly details: ErrorDetails;
  /** Seconds after which the same request may succeed. */
  readonly retryAfter: number | undefined;

  constructor(failure: Failure, http?: TRPCClientError<AppRouter>) {
    super(failure.message, {
      result: http?.shape && { error: http.shape },
      cause: http?.cause,
      meta: http?.meta,
    });
    // The base class pins the prototype to its own.
    Object.setPrototypeOf(this, GatehouseError.prototype);
    this.name = 'GatehouseError';
    this.code = failure.code;
    this.details = failure.details ?? {};
    this.retryAfter = failure.retryAfter;
  }
}

export function disconnected(message: string): GatehouseError {
  return new GatehouseError({ code: 'DISCONNECTED', message });
}

export function fromHttp(error: TRPCClientError<AppRouter>): GatehouseError {
  const { data, message } = error;
  const failure: Failure = data?.appCode
    ? { code: data.appCode, message, details: data.details, retryAfter: data.retryAfter }
    : { code: 'DISCONNECTED', message: `No answer came from the server: ${message}` };
  return new GatehouseError(failure, error);
}
