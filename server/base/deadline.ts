import type { Clock } from './clock.ts';

/** Whether `work` ended in time. It is not stopped if it did not, and a later failure is dropped. */
export function endsWithin(
  clock: Clock,
  limitMs: number,
  work: Promise<unknown>,
): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(limitMs, () => resolve(false));
    work.finally(cancel).then(() => resolve(true), reject);
  });
}
