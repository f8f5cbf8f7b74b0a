import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Pacer } from './pacer.ts';

test('a burst goes a few a turn and in order, and what the queue cannot hold goes at once', async () => {
  const pacer = new Pacer(2, 3);
  const done: number[] = [];
  for (let n = 0; n < 6; n += 1) void pacer.wait().then(() => done.push(n));
  await Promise.resolve();
  expect(done).toEqual([0, 1, 5]);
  await nextTurn();
  expect(done).toEqual([0, 1, 5, 2, 3]);
  await nextTurn();
  expect(done).toEqual([0, 1, 5, 2, 3, 4]);
});
