import { AsyncLocalStorage } from 'node:async_hooks';
import type { Database, Transaction, WriteOptions, Writer } from './database.ts';

/** Runs `work` between a begin and a commit, or rolls back. It may run `work` again. */
export type Transact = <Result>(
  work: (writer: Writer) => Promise<Result>,
  options: WriteOptions,
) => Promise<Result>;

/** Builds `write` from a driver's `transact`: the parts that are the same on both databases. */
export function createWrite(transact: Transact): Database['write'] {
  const scope = new AsyncLocalStorage<{ open: boolean }>();
  let writesUnderWay = 0;

  return async <Result>(
    work: (tx: Transaction) => Promise<Result>,
    options: WriteOptions = {},
  ): Promise<Result> => {
    if (scope.getStore()?.open) throw new Error('write() inside write(): pass the transaction on');
    let callbacks: (() => void | Promise<void>)[] = [];

    const result = await transact(async (writer) => {
      callbacks = [];
      const tx: Transaction = { ...writer, afterCommit: (callback) => callbacks.push(callback) };
      const state = { open: true };
      writesUnderWay += 1;
      try {
        return await scope.run(state, work, tx);
      } finally {
        state.open = false;
        // Before Node 24 an enabled store slows every promise in the process.
        if (--writesUnderWay === 0) scope.disable();
      }
    }, options);

    for (const callback of callbacks) await callback();
    return result;
  };
}
