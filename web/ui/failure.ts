import { isTRPCClientError } from '@trpc/client';
import { GatehouseError } from '../../shared/client/error.ts';
import type { ErrorCode, ErrorDetails } from '../../shared/errors.ts';

export interface Failure {
  /** `null` when the server gave no answer of its own. */
  code: ErrorCode | null;
  message: string;
  details: ErrorDetails;
  retryAfter?: number;
}

interface ErrorData {
  appCode?: ErrorCode;
  details?: ErrorDetails;
  retryAfter?: number;
}

export function failureOf(error: unknown): Failure {
  if (error instanceof GatehouseError && error.code !== 'DISCONNECTED') {
    const { code, message, details, retryAfter } = error;
    return { code, message, details, retryAfter };
  }
  if (!isTRPCClientError(error)) {
    const message = error instanceof Error ? error.message : 'Something went wrong.';
    return { code: null, message, details: {} };
  }
  const { appCode, details = {}, retryAfter }: ErrorData = error.data ?? {};
  if (!appCode) {
    const message = 'The server cannot be reached. Check your connection and try again.';
    return { code: null, message, details: {} };
  }
  return { code: appCode, message: error.message, details: details ?? {}, retryAfter };
}

/** The server's complaints about single fields, by the path of each. */
export function fieldErrorsOf({ code, message, details }: Failure): [string, string][] {
  if (typeof details.field === 'string') return [[details.field, message]];
  if (code !== 'INVALID_INPUT' || !Array.isArray(details.issues)) return [];
  return details.issues.map((issue: { path: string; message: string }) => [
    issue.path,
    issue.message,
  ]);
}
