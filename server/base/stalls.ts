const TICK_MS = 100;
/** A shorter delay is ordinary load. */
const STALL_MS = 400;

let tickedAt: number | null = null;
let total = 0;

function tick(now: number): void {
  const gap = now - (tickedAt ?? now);
  if (gap >= STALL_MS) total += gap;
  tickedAt = now;
}

/** By the wall clock, since a suspended machine's monotonic one may stand still with it. */
export function stalledMs(): number {
  if (tickedAt === null) setInterval(() => tick(Date.now()), TICK_MS).unref();
  tick(Date.now());
  return total;
}
