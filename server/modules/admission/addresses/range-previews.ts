import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, between, eq, inArray } from 'drizzle-orm';
import type { RangePreview } from '../../../../shared/schemas/addresses.ts';
import { toIso } from '../../../../shared/time.ts';
import { addressBytes, isV6, type Range } from '../../../base/addresses.ts';
import { holds } from '../../../base/range-map.ts';
import { inSteps } from '../../../base/steps.ts';
import type { Actor } from '../../../core/index.ts';
import type { Needs } from '../services.ts';
import { objector, rangeFromInput, storedRange, waysIn } from './ranges.ts';

const MAX_FOOTPRINTS = 3000;
const ACCOUNTS_SHOWN = 20;

interface Sighting {
  userId: string;
  value: string;
  lastSeenAt: number;
}

/** Footprints are indexed as text. These spans of text hold every address of the range. */
function spansOf({ network, prefix }: Range): [string, string][] {
  const startingWith = (start: string): [string, string] => [start, `${start}g`];
  if (isV6(network)) {
    const groups = (network.split('::')[0] ?? '').split(':').slice(0, Math.floor(prefix / 16));
    // Trailing zeros may be written out in one address and left out of the next.
    while (groups.at(-1) === '0' || groups.at(-1) === '') groups.pop();
    return [startingWith(groups.map((group) => `${group}:`).join(''))];
  }
  const octets = addressBytes(network).slice(0, Math.max(1, Math.ceil(prefix / 8)));
  const first = octets.pop() ?? 0;
  return Array.from({ length: 2 ** (8 * (octets.length + 1) - prefix) }, (_, step) => {
    const start = [...octets, first + step].join('.');
    return octets.length === 3 ? [start, start] : startingWith(`${start}.`);
  });
}

/** The accounts that a ban would hit: those that have lately signed in from the range. */
export class RangePreviews {
  constructor(private readonly deps: Needs<'db' | 'config' | 'addressRefs'>) {}

  async of(actor: Actor, text: string): Promise<RangePreview> {
    const { db, config, addressRefs } = this.deps;
    const { users } = db.tables;
    const range = rangeFromInput(addressRefs, actor, text);
    const sightings = await this.sightingsNear(range);
    const latest = new Map<string, Sighting>();
    await inSteps(
      sightings.sort((a, b) => b.lastSeenAt - a.lastSeenAt),
      (seen) => {
        if (!latest.has(seen.userId) && holds(range, storedRange(seen.value)))
          latest.set(seen.userId, seen);
      },
    );
    const shown = [...latest.values()].slice(0, ACCOUNTS_SHOWN);
    const ids = shown.map((seen) => seen.userId);
    const rows = await db.read
      .select({ id: users.id, username: users.username, role: users.role })
      .from(users)
      .where(inArray(users.id, ids));
    return {
      range: range.text,
      refusal: objector(waysIn(config.trustedProxies, actor))(range),
      accounts: shown.flatMap(({ userId, value, lastSeenAt }) => {
        const user = rows.find(({ id }) => id === userId);
        return user ? [{ ...user, address: value, lastSeenAt: toIso(lastSeenAt) }] : [];
      }),
      total: latest.size,
      totalCapped: sightings.length >= MAX_FOOTPRINTS,
    };
  }

  private async sightingsNear(range: Range): Promise<Sighting[]> {
    const { scan, tables } = this.deps.db;
    const { userId, kind, value, lastSeenAt } = tables.footprints;
    const found: Sighting[] = [];
    for (const [from, to] of spansOf(range)) {
      if (found.length >= MAX_FOOTPRINTS) break;
      const rows = await scan
        .select({ userId, value, lastSeenAt })
        .from(tables.footprints)
        .where(and(eq(kind, 'address'), between(value, from, to)))
        .limit(MAX_FOOTPRINTS - found.length);
      found.push(...rows);
      await nextTurn();
    }
    return found;
  }
}
