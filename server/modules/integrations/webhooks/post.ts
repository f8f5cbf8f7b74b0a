import { request as httpRequest, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { SECOND } from '../../../../shared/time.ts';
import type { Clock } from '../../../base/clock.ts';
import { type Destinations, NOT_PUBLIC_ADVICE } from './destinations.ts';

export const TIMEOUT_MS = 10 * SECOND;
const RESPONSE_BYTES = 1024;

export interface Post {
  url: URL;
  headers: Record<string, string>;
  body: string;
  signal?: AbortSignal;
}

export interface Answer {
  status: number | null;
  /** `null` for a success. It never holds the URL's path or anything that the receiver wrote. */
  error: string | null;
  headers: IncomingHttpHeaders;
  /** The start of the body. */
  response: string;
  retryAfterMs: number | null;
  /** The receiver wants nothing more at this URL. */
  gone: boolean;
}

const NETWORK_ERRORS: Record<string, string> = {
  ECONNREFUSED: 'The connection was refused.',
  ECONNRESET: 'The connection was closed before an answer.',
  ENOTFOUND: 'The host name was not found.',
};

function unanswered(error: string): Answer {
  return { status: null, error, headers: {}, response: '', retryAfterMs: null, gone: false };
}

function errorOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  if (status === 410) return 'Answered 410: the receiver wants no more deliveries.';
  const redirect = status >= 300 && status < 400;
  return `Answered ${status}${redirect ? ', and redirects are not followed' : ''}.`;
}

function answerOf({ statusCode: status = 0, headers }: IncomingMessage, now: number): Answer {
  const header = headers['retry-after'] ?? '';
  const wait = /^\d+(\.\d+)?$/.test(header) ? Number(header) * SECOND : Date.parse(header) - now;
  const error = errorOf(status);
  const retryAfterMs = error === null || Number.isNaN(wait) ? null : Math.ceil(wait);
  return { status, error, headers, response: '', retryAfterMs, gone: status === 410 };
}

/** One POST on a connection of its own, bounded in time and in what it reads. It never rejects. */
export function post(
  destinations: Destinations,
  clock: Clock,
  { url, headers, body, signal }: Post,
): Promise<Answer> {
  if (destinations.refusesLiteral(url))
    return Promise.resolve(unanswered(`${url.hostname} ${NOT_PUBLIC_ADVICE}.`));

  return new Promise((resolve) => {
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
      method: 'POST',
      headers: { ...headers, 'content-length': Buffer.byteLength(body) },
      agent: false,
      lookup: destinations.lookup,
      signal,
    });
    let answer: Answer | undefined;
    let read = Buffer.alloc(0);
    // Once there is a status it stands, whatever becomes of the body.
    const finish = (error = ''): void => {
      cancelTimeout();
      request.destroy();
      const response = read.subarray(0, RESPONSE_BYTES).toString();
      resolve(answer ? { ...answer, response } : unanswered(error));
    };
    const cancelTimeout = clock.after(TIMEOUT_MS, () =>
      finish(`No answer within ${TIMEOUT_MS / SECOND} seconds.`),
    );
    request.on('error', ({ code = '', message }: NodeJS.ErrnoException) =>
      finish(NETWORK_ERRORS[code] ?? (message.slice(0, 200) || `The connection failed (${code}).`)),
    );
    request.on('response', (response) => {
      answer = answerOf(response, clock.now());
      response.on('data', (chunk: Buffer) => {
        read = Buffer.concat([read, chunk]);
        if (read.length >= RESPONSE_BYTES) finish();
      });
      response.on('error', () => finish()).on('close', () => finish());
    });
    request.end(body);
  });
}
