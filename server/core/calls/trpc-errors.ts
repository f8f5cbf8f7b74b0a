import { type TRPC_ERROR_CODE_KEY, type TRPCDefaultErrorShape, TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { ZodError } from 'zod';
import type { ErrorCode, ErrorDetails } from '../../../shared/errors.ts';
import { AppError, HTTP_STATUS } from '../../../shared/errors.ts';
import { fromZodError } from './client-error.ts';

const TRPC_CODES: Record<(typeof HTTP_STATUS)[ErrorCode], TRPC_ERROR_CODE_KEY> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  429: 'TOO_MANY_REQUESTS',
  500: 'INTERNAL_SERVER_ERROR',
  503: 'SERVICE_UNAVAILABLE',
};

export interface ErrorShape {
  message: string;
  code: TRPCDefaultErrorShape['code'];
  data: {
    code: TRPC_ERROR_CODE_KEY;
    httpStatus: number;
    path?: string;
    appCode: ErrorCode;
    details: ErrorDetails;
    retryAfter?: number;
  };
}

export function toTrpcError(error: AppError): TRPCError {
  return new TRPCError({
    code: TRPC_CODES[HTTP_STATUS[error.code]],
    message: error.message,
    cause: error,
  });
}

/** Takes off tRPC's wrapping. Its own refusals, such as an unknown procedure, become ours. */
export function unwrap(error: unknown): unknown {
  if (!(error instanceof TRPCError)) return error;
  if (error.cause instanceof AppError || error.code === 'INTERNAL_SERVER_ERROR')
    return error.cause ?? error;
  if (error.cause instanceof ZodError) return fromZodError(error.cause);
  return new AppError(
    error.code === 'NOT_FOUND' ? 'NOT_FOUND' : 'INVALID_INPUT',
    error.message.slice(0, 300),
  );
}

/** The body of every failed call. It is built from our own error, so no stack can be in it. */
export function errorShape(error: TRPCError, path?: string): ErrorShape {
  const cause = unwrap(error);
  const known =
    cause instanceof AppError
      ? cause
      : new AppError('INTERNAL_ERROR', 'Something went wrong on the server.');
  return {
    message: known.message,
    code: TRPC_ERROR_CODES_BY_KEY[error.code],
    data: {
      code: error.code,
      httpStatus: getHTTPStatusCodeFromError(error),
      path,
      appCode: known.code,
      details: known.details ?? {},
      retryAfter: known.retryAfter,
    },
  };
}
