import { SECOND } from '../../../../shared/time.ts';
import { coalesce } from '../../../base/jobs.ts';
import type { Needs } from '../services.ts';
import type { TimeIndex } from './time-index.ts';

const FRESH_FOR_MS = 30 * SECOND;

/**
 * Counts rows that come and go. Within one slice it counts them on the spot; beyond that it gives
 * its last count, and makes the next in the background.
 */
export class Gauge {
  private rows: number | null = null;
  private countedAt = 0;

  constructor(
    private readonly index: TimeIndex,
    private readonly deps: Needs<'clock' | 'jobs'>,
    private readonly from: () => number = () => 0,
  ) {}

  async read(): Promise<number> {
    const { clock, jobs } = this.deps;
    if ((await this.index.endOfSlice(this.from())) === null) {
      this.rows = null;
      return this.index.count(this.from());
    }
    if (this.rows === null) await this.recount();
    else if (clock.now() - this.countedAt >= FRESH_FOR_MS)
      void jobs.run('count rows', this.recount);
    return this.rows ?? this.read();
  }

  private readonly recount = coalesce(async () => {
    const now = this.deps.clock.now();
    if (this.rows !== null && now - this.countedAt < FRESH_FOR_MS) return;
    this.rows = await this.index.countInSlices(this.from());
    this.countedAt = now;
  });
}
