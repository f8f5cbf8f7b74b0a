import type { ZodError } from 'zod';
import { AppError } from '../../../shared/errors.ts';
import { invalidInputs } from '../../base/invalid-input.ts';
import type { Logger } from '../../base/logger.ts';
import { describeOutage } from '../../db/outage.ts';
import { inPlainWords } from './plain-words.ts';

const MAX_ISSUES = 10;
const OUTAGE_RETRY_SECONDS = 5;

export function fromZodError(error: ZodError): AppError {
  return invalidInputs(
    error.issues.slice(0, MAX_ISSUES).map((issue) => ({
      path: issue.path.join('.'),
      message: inPlainWords(issue).slice(0, 300),
    })),
  );
}

/** What a client may be told of any failure. What it may not be told goes to the log. */
export function toClientError(error: unknown, log: Logger, route: string): AppError {
  if (error instanceof AppError) return error;
  const outage = describeOutage(error);
  log.error({ err: error, route }, outage ?? 'Unexpected error');
  return outage === null
    ? new AppError('INTERNAL_ERROR', 'Something went wrong on the server. Its log has the cause.')
    : new AppError('UNAVAILABLE', `${outage} Try again shortly.`, undefined, OUTAGE_RETRY_SECONDS);
}
