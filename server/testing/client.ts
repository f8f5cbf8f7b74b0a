import { createTRPCClient, httpLink, type TRPCClient, TRPCClientError } from '@trpc/client';
import type { AppRouter } from '../transports/api/router.ts';
import { TestSocket } from './socket.ts';

export const PASSWORD = 'correct horse battery';

export interface Caller {
  token?: string;
  /** Sent as `X-Forwarded-For`; test servers trust loopback as their proxy. */
  address?: string;
  headers?: Record<string, string>;
}

export interface SocketOptions extends Caller {
  /** With its query, such as `/ws?pass=…`. */
  path?: string;
}

export interface Refusal {
  code: string;
  status: number;
  message: string;
  details: Record<string, unknown>;
  retryAfter?: number;
}

let addressesGiven = 0;

/** A different address on each call, each in a /24 of its own. It is only ever sent in a header. */
export function freshAddress(): string {
  addressesGiven += 1;
  return `100.${128 + (addressesGiven >> 8)}.${addressesGiven & 255}.7`;
}

export function headersOf({ token, address, headers }: Caller): Record<string, string> {
  return {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(address && { 'x-forwarded-for': address }),
    ...headers,
  };
}

/** Reaches one node from outside, as any client would. */
export class NodeClient {
  constructor(readonly url: string) {}

  api(caller: Caller = {}): TRPCClient<AppRouter> {
    return createTRPCClient<AppRouter>({
      links: [httpLink({ url: `${this.url}/trpc`, headers: headersOf(caller) })],
    });
  }

  /** A socket, whether or not it will be admitted. */
  socket({ path = '/ws', ...caller }: SocketOptions = {}): TestSocket {
    return new TestSocket(this.url.replace('http', 'ws') + path, { headers: headersOf(caller) });
  }

  /** A socket that has had its `welcome`. */
  async connect(options: SocketOptions): Promise<TestSocket> {
    const socket = this.socket(options);
    await socket.next('welcome');
    return socket;
  }

  /** Signs in to the console, and returns the headers that its pages would then send. */
  async consoleHeaders(username: string, password = PASSWORD): Promise<Record<string, string>> {
    const response = await fetch(`${this.url}/trpc/auth.consoleLogin`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: this.url },
      body: JSON.stringify({ username, password }),
    });
    if (!response.ok) throw new Error(await response.text());
    return { cookie: response.headers.get('set-cookie')?.split(';')[0] ?? '', origin: this.url };
  }
}

/** The error of a call that must fail. */
export async function refusal(call: Promise<unknown>): Promise<Refusal> {
  const error = await call.then(
    (result) => new Error(`Expected a refusal, but got ${JSON.stringify(result)}`),
    (error: unknown) => error,
  );
  if (!(error instanceof TRPCClientError) || !error.data) throw error;
  const { appCode, httpStatus, details, retryAfter } = error.data;
  return { code: appCode, status: httpStatus, message: error.message, details, retryAfter };
}

/** `'ok'`, or the code that the call was refused with. */
export function outcome(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => 'ok',
    async () => (await refusal(call)).code,
  );
}
