import { MINUTE } from '../../../../shared/time.ts';
import type { Clock } from '../../../base/clock.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Slice, TimeIndex } from './time-index.ts';

/** A row may be committed a little after its time, or by a node whose clock is behind. */
const SETTLED_AFTER_MS = MINUTE;

/**
 * Counts rows that only ever arrive, in the order of time. It remembers how many lie in each old
 * slice, so an answer is exact and current, yet reads only the slices at its two ends.
 */
export class Tally {
  private settled: Slice[] = [];

  constructor(
    private readonly index: TimeIndex,
    private readonly clock: Clock,
  ) {}

  /** How many rows have a time of `from` or later, for each `from`. */
  async since<const Times extends number[]>(
    ...times: Times
  ): Promise<{ [Index in keyof Times]: number }> {
    await this.catchUp();
    const slices = [...this.settled];
    const unsettled = await this.index.count(slices.at(-1)?.to ?? 0);
    const countFrom = async (from: number): Promise<number> => {
      const [partly, ...wholly] = slices.filter(({ to }) => to > from);
      if (!partly) return this.index.count(from);
      const head = from === 0 ? partly.rows : await this.index.count(from, partly.to);
      return wholly.reduce((sum, { rows }) => sum + rows, head + unsettled);
    };
    return Promise.all(times.map(countFrom)) as Promise<{ [Index in keyof Times]: number }>;
  }

  /** Counts afresh, which takes in rows that were imported or deleted behind its back. */
  async recount(): Promise<void> {
    this.settled = await this.extend([]);
  }

  readonly catchUp = coalesce(async () => {
    await this.extend(this.settled);
  });

  private async extend(slices: Slice[]): Promise<Slice[]> {
    const until = this.clock.now() - SETTLED_AFTER_MS;
    for await (const slice of this.index.slices(slices.at(-1)?.to ?? 0, until)) slices.push(slice);
    return slices;
  }
}
