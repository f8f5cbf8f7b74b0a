/** The upper bound of each bucket, in milliseconds. */
export const BOUNDS_MS = [0.1, 0.25, 0.5, 1, 2.5, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000];

/** A histogram in plain numbers, cheap enough for hot paths. */
export class Timings {
  /** One for each bound, and a last one for anything longer. They are not cumulative. */
  readonly counts = new Float64Array(BOUNDS_MS.length + 1);
  totalMs = 0;

  add(ms: number): void {
    let bucket = 0;
    while (ms > (BOUNDS_MS[bucket] ?? Infinity)) bucket += 1;
    this.counts[bucket] = (this.counts[bucket] ?? 0) + 1;
    // Another node's clock may be ahead of this one's.
    if (ms > 0) this.totalMs += ms;
  }

  /** `start` is a reading of `performance.now()`. */
  addSince(start: number): void {
    this.add(performance.now() - start);
  }
}
