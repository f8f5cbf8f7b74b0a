import { setImmediate as nextTurn } from 'node:timers/promises';

const STEP_MS = 4;

/** Visits every item, and lets sockets be served every few milliseconds. */
export async function inSteps<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
): Promise<void> {
  let pauseAt = performance.now() + STEP_MS;
  for (const item of items) {
    visit(item);
    if (performance.now() < pauseAt) continue;
    await nextTurn();
    pauseAt = performance.now() + STEP_MS;
  }
}
