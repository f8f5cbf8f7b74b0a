import { SECOND } from '../../shared/time.ts';
import { createStore } from './store.ts';

const TICK_MS = 20 * SECOND;

/** The server's time less `performance.now()`. Until it has answered, the browser's stands in. */
let origin = Date.now() - performance.now();

/** Counts up whenever shown times may have to change. */
export const ticks = createStore(0);

/** Use it in place of `Date.now()`, which may be hours off. */
export function serverNow(): number {
  return Math.round(origin + performance.now());
}

async function ask(): Promise<void> {
  const { result } = await (await fetch('/trpc/clock.now')).json();
  origin = Date.parse(result.data.now) - performance.now();
  ticks.set(ticks.get() + 1);
}

/** Asks now, and again after the machine has slept, which stops one of the browser's two clocks. */
export function followServerClock(): void {
  let askedAtGap = Number.NaN;
  const check = (): void => {
    const gap = Date.now() - performance.now();
    if (Math.abs(gap - askedAtGap) < 2 * SECOND) return;
    askedAtGap = gap;
    ask().catch(() => {
      askedAtGap = Number.NaN;
    });
  };
  check();
  document.addEventListener('visibilitychange', check);
  setInterval(() => {
    check();
    ticks.set(ticks.get() + 1);
  }, TICK_MS);
}
