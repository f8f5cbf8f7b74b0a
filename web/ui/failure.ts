import { isTRPCClientError } from '@trpc/client';
import { GatehouseError } from '../../shared/client/error.ts';
import type { ErrorCode, ErrorDetails } from '../../shared/errors.ts';
import { capitalize, labelOf } from './format.ts';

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

/** What an action expected and what it found, if that is why it was refused. */
export function stalenessOf({
  code,
  details,
}: Failure): { expected: object; current: object } | null {
  const { expected, current } = details as { expected?: object; current?: object };
  return code === 'CONFLICT' && expected && current ? { expected, current } : null;
}

/** The failure as a sentence for people, with no field's name as the API spells it. */
export function sentenceOf(failure: Failure): string {
  const issues = failure.code === 'INVALID_INPUT' ? fieldErrorsOf(failure) : [];
  if (issues.length === 0) return failure.message;
  const sentences = issues.map(([path, message]) => {
    const field = path.split('.').findLast((part) => Number.isNaN(Number(part)));
    const needsSubject = field && /^(must|is|has|may|was|cannot)\b/.test(message);
    return needsSubject
      ? `${labelOf(field.replace(/Seconds$/, ''))} ${message}`
      : capitalize(message);
  });
  return `${sentences.join('. ').replace(/\.$/, '')}.`;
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
