import type { ImportResult } from '../../../../../shared/schemas/addresses.ts';
import { invalidInput } from '../../../../base/invalid-input.ts';
import { inSteps } from '../../../../base/steps.ts';
import type { Actor, Skip } from '../../../../core/index.ts';
import { DateColumn, readRecords } from '../../../../core/index.ts';
import { FOREVER } from '../../../../db/tables/moderation.ts';
import type { Needs } from '../../services.ts';
import { LOCAL_NETWORKS, objector, waysIn } from '../ranges.ts';
import type { Wanted } from './interpret.ts';
import { interpret } from './interpret.ts';
import type { Entry } from './layout.ts';
import { ADDRESS_LAYOUT } from './layout.ts';

export interface Plan extends Omit<ImportResult, 'importId' | 'ranges'> {
  /** By range. Those that are banned already are here too, so that they outlast the other ban. */
  bans: Map<string, Omit<Wanted, 'ranges'>>;
}

const MAX_RANGES = 1_000_000;

/** What importing `text` would do. Of two bans on one range, the longer wins. */
export async function planImport(
  { clock, config, addressBans }: Needs<'clock' | 'config' | 'addressBans'>,
  actor: Actor,
  text: string,
): Promise<Plan> {
  const now = clock.now();
  const objectionTo = objector([...waysIn(config.trustedProxies, actor), ...LOCAL_NETWORKS]);
  const dates = new DateColumn();
  const entries: [line: number, entry: Entry | Skip][] = [];
  const format = await readRecords(text, ADDRESS_LAYOUT, (line, entry) => {
    entries.push([line, entry]);
    if ('why' in entry) return;
    for (const cell of [...(entry.expires ?? []), ...(entry.created ?? [])]) dates.note(cell);
  });

  const plan: Plan = { format, bans: new Map(), added: 0, duplicates: 0, skipped: [] };
  await inSteps(entries, ([line, entry]) => {
    const wanted = 'why' in entry ? entry : interpret(entry, dates, now);
    if ('why' in wanted) return void plan.skipped.push({ line, why: wanted.why });
    const { ranges, ...terms } = wanted;
    const why = ranges.map(objectionTo).find(Boolean);
    if (why) return void plan.skipped.push({ line, why });
    const endsAt = terms.expiresAt ?? FOREVER;
    for (const { text: range } of ranges) {
      const earlier = plan.bans.get(range);
      const earlierEnd = earlier ? (earlier.expiresAt ?? FOREVER) : 0;
      const wasNew = earlier && !addressBans.lastsUntil(range, earlierEnd);
      plan[wasNew || addressBans.lastsUntil(range, endsAt) ? 'duplicates' : 'added'] += 1;
      if (earlierEnd < endsAt) plan.bans.set(range, terms);
    }
    if (plan.bans.size > MAX_RANGES)
      throw invalidInput('text', `has more than ${MAX_RANGES} ranges; import it in parts`);
  });
  return plan;
}
