import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import type { NodeClient, SocketOptions } from './client.ts';

/** `'welcome'`, or the code that the socket was closed with. */
export function admission(node: NodeClient, options: SocketOptions): Promise<string> {
  const socket = node.socket(options);
  return socket.next('welcome').then(
    () => 'welcome',
    async () => (await socket.closed).reason,
  );
}

/** The outcomes of `count` attempts, made one after another. */
export async function admissions(
  node: NodeClient,
  count: number,
  options: SocketOptions,
): Promise<string[]> {
  const outcomes: string[] = [];
  while (outcomes.length < count) outcomes.push(await admission(node, options));
  return outcomes;
}

export function times<Value>(count: number, value: Value): Value[] {
  return Array(count).fill(value);
}

/** A TCP connection that has sent `text`, for what no HTTP client will do. */
export async function rawRequest(node: NodeClient, text: string): Promise<Socket> {
  const { hostname, port } = new URL(node.url);
  const socket = connect(Number(port), hostname).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  await new Promise((resolve) => socket.write(text, resolve));
  return socket;
}

export interface Hold {
  reached: Promise<void>;
  /** Resolves when the caller has been given the result. */
  release(): Promise<void>;
}

type AsyncMethod = (...args: never[]) => Promise<unknown>;

/** Lets the next call of a method do its work, but keeps its caller waiting until `release`. */
export function holdNextCall<Name extends string>(
  target: Record<Name, AsyncMethod>,
  name: Name,
): Hold {
  const original = target[name].bind(target);
  const spy = vi.spyOn<Record<string, AsyncMethod>, string>(target, name);
  const arrival = new Promise<() => void>((arrive) => {
    spy.mockImplementationOnce(async (...args) => {
      const result = await original(...args);
      await new Promise<void>(arrive);
      return result;
    });
  });
  return {
    reached: arrival.then(() => {}),
    release: async () => {
      (await arrival)();
      await new Promise(setImmediate);
    },
  };
}
