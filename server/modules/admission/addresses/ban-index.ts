import { RangeMap } from '../../../base/range-map.ts';
import { storedRange } from './ranges.ts';

export interface IndexedBan {
  id: string;
  range: string;
  reason: string;
  expiresAt: number | null;
}

/** Bans of one range form a chain: nearly always one link, so an array each would waste memory. */
interface Link extends IndexedBan {
  next: Link | undefined;
}

export function inForce({ expiresAt }: IndexedBan, now: number): boolean {
  return expiresAt === null || expiresAt > now;
}

/** The bans that one node holds in memory, by range and by import (`null` for those made by hand). */
export class BanIndex {
  private readonly byRange = new RangeMap<Link>();
  private readonly byImport = new Map<string | null, Set<Link>>();
  private lastReason = '';

  add(ban: IndexedBan, importId: string | null): void {
    const range = storedRange(ban.range);
    const next = this.byRange.get(range);
    if (chain(next).some(({ id }) => id === ban.id)) return;
    // An import's rows mostly have one reason, and so share one string.
    if (ban.reason !== this.lastReason) this.lastReason = ban.reason;
    const { id, expiresAt } = ban;
    const link: Link = { id, range: ban.range, reason: this.lastReason, expiresAt, next };
    this.byRange.set(range, link);
    this.byImport.set(importId, (this.byImport.get(importId) ?? new Set<Link>()).add(link));
  }

  remove(ban: Pick<IndexedBan, 'id' | 'range'>, importId: string | null): void {
    const range = storedRange(ban.range);
    const links = chain(this.byRange.get(range));
    const at = links.findIndex(({ id }) => id === ban.id);
    const [link, previous] = [links[at], links[at - 1]];
    if (link === undefined) return;
    if (previous) previous.next = link.next;
    else if (link.next) this.byRange.set(range, link.next);
    else this.byRange.delete(range);
    const group = this.byImport.get(importId);
    group?.delete(link);
    if (group?.size === 0) this.byImport.delete(importId);
  }

  covering(address: string): IndexedBan[] {
    return this.byRange.matches(address).flatMap(chain);
  }

  ofRange(range: string): IndexedBan[] {
    return chain(this.byRange.get(storedRange(range)));
  }

  ofImport(importId: string | null): Iterable<IndexedBan> {
    return this.byImport.get(importId) ?? [];
  }

  /** Of ranges: several imports may hold one. */
  count(now: number): number {
    let total = 0;
    for (const group of this.byImport.values())
      for (const ban of group) if (inForce(ban, now) && !anyInForce(ban.next, now)) total += 1;
    return total;
  }
}

function anyInForce(link: Link | undefined, now: number): boolean {
  return link !== undefined && (inForce(link, now) || anyInForce(link.next, now));
}

function chain(first: Link | undefined): Link[] {
  const links: Link[] = [];
  for (let link = first; link; link = link.next) links.push(link);
  return links;
}
