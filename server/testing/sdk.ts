import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { type ClientOptions, createClient, type SocketState } from '../../shared/client/node.ts';
import { TestClock } from './clock.ts';
import type { Account, TestServer } from './server.ts';

/** An SDK client signed in as `account`, with a clock of its own and a record of its sockets. */
export function sdkClient(
  server: TestServer,
  account: Account,
  options: Partial<ClientOptions> = {},
) {
  const clock = new TestClock();
  const dialled: WebSocket[] = [];
  const client = createClient({
    url: server.url,
    clock,
    headers: { 'x-forwarded-for': account.address },
    openSocket(url, headers) {
      const socket = new WebSocket(url, { headers });
      dialled.push(socket);
      return socket;
    },
    ...options,
  });
  client.setToken(account.token, account.pass);
  onTestFinished(() => client.setToken(null));

  /** Waits until the socket is between attempts, and gives the length of the wait. */
  async function nextWait(socket: { state: SocketState }): Promise<number> {
    await expect.poll(() => socket.state.retryAt).not.toBeNull();
    return Number(socket.state.retryAt) - clock.now();
  }

  async function retry(socket: { state: SocketState }): Promise<void> {
    await clock.advance(await nextWait(socket));
  }

  return { client, clock, dialled, nextWait, retry };
}

export function collect<Value>(
  source: { on(name: never, listener: (value: Value) => void): unknown },
  name: string,
): Value[] {
  const values: Value[] = [];
  source.on(name as never, (value) => values.push(value));
  return values;
}
