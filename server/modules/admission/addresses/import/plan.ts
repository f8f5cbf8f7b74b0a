import type { ImportResult } from '../../../../../shared/schemas/addresses.ts';
import type { Actor } from '../../../../core/index.ts';
import { FOREVER } from '../../../../db/tables/moderation.ts';
import type { Needs } from '../../services.ts';
import { LOCAL_NETWORKS, objector, waysIn } from '../ranges.ts';
import { interpret, type Wanted } from './entry.ts';
import { readFile } from './read-file.ts';

export interface Plan extends Omit<ImportResult, 'importId' | 'added'> {
  /** By range. */
  bans: Map<string, Omit<Wanted, 'range'>>;
}

/** What importing `text` would do. Of two bans on one range, the longer wins. */
export async function planImport(
  { clock, config, addressBans }: Needs<'clock' | 'config' | 'addressBans'>,
  actor: Actor,
  text: string,
): Promise<Plan> {
  const now = clock.now();
  const objectionTo = objector([...waysIn(config.trustedProxies, actor), ...LOCAL_NETWORKS]);
  const bans: Plan['bans'] = new Map();
  const skipped: Plan['skipped'] = [];
  let duplicates = 0;
  const format = await readFile(text, (line, entry) => {
    const wanted = 'why' in entry ? entry : interpret(entry, now);
    if ('why' in wanted) return void skipped.push({ line, why: wanted.why });
    const { range, reason, expiresAt } = wanted;
    const why = objectionTo(range);
    if (why !== null) return void skipped.push({ line, why });
    const endsAt = expiresAt ?? FOREVER;
    const earlier = bans.get(range.text);
    const standing = addressBans.lastsUntil(range.text, endsAt);
    if (earlier || standing) duplicates += 1;
    if (standing || (earlier && (earlier.expiresAt ?? FOREVER) >= endsAt)) return;
    bans.set(range.text, { reason, expiresAt });
  });
  return { format, bans, duplicates, skipped };
}
