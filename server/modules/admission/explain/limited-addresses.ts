import type { Page, PageInput } from '../../../../shared/schemas/common.ts';
import type { LimitedAddress } from '../../../../shared/schemas/explain.ts';
import { ADDRESS_PREFIXES, type AddressRule } from '../../../core/index.ts';
import { badCursor } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';
import { addressIn, findingsOf } from './findings.ts';

const MOST_FOR_A_RULE = 1000;

/** The addresses that are rate-limited or automatically banned now. */
export class LimitedAddresses {
  constructor(
    private readonly deps: Needs<'cluster' | 'settings' | 'addressLimits' | 'addressRefs'>,
  ) {}

  /** Those whose block ends last come first. The list is short-lived, so a cursor is a position. */
  async list({ cursor, limit }: PageInput): Promise<Page<LimitedAddress>> {
    if (cursor && !/^\d{1,6}$/.test(cursor)) throw badCursor();
    const start = Number(cursor ?? 0);
    const { buckets, totalCapped } = await this.blockedBuckets();
    const shown = buckets.slice(start, start + limit);
    return {
      items: await Promise.all(shown.map((bucket) => this.describe(bucket))),
      nextCursor: start + limit < buckets.length ? String(start + limit) : null,
      total: buckets.length,
      totalCapped,
    };
  }

  private async blockedBuckets(): Promise<{ buckets: string[]; totalCapped: boolean }> {
    const { cluster, settings } = this.deps;
    const ends = new Map<string, number>();
    let totalCapped = false;
    for (const rule of Object.keys(ADDRESS_PREFIXES) as AddressRule[]) {
      const listing = await cluster.limiter.listed(ADDRESS_PREFIXES[rule], MOST_FOR_A_RULE);
      totalCapped ||= listing.total > MOST_FOR_A_RULE;
      const limit = rule === 'autoBan' ? 1 : settings.current.limits[rule];
      for (const [bucket, { count, resetAt }] of listing.counters) {
        // A counter stays listed after a refund, a raised limit or an exemption.
        if (count < limit || settings.isExempt(addressIn(bucket))) continue;
        ends.set(bucket, Math.max(resetAt, ends.get(bucket) ?? 0));
      }
    }
    const buckets = [...ends].sort(([, a], [, b]) => b - a).map(([bucket]) => bucket);
    return { buckets, totalCapped };
  }

  private async describe(bucket: string): Promise<LimitedAddress> {
    const { addressLimits, addressRefs } = this.deps;
    const address = addressIn(bucket);
    const readings = await Promise.all([
      addressLimits.readSocket(address),
      addressLimits.read('failedSignInsPerAddress', address),
      addressLimits.read('signUpsPerAddress', address),
    ]);
    const where = addressRefs.fields(bucket);
    return { id: addressRefs.encode(bucket), ...where, ...findingsOf(readings.flat(), where) };
  }
}
