import { and, gt, inArray, lte, type SQL, sql } from 'drizzle-orm';
import { can } from '../../../../shared/permissions.ts';
import type { AddressBan, ListAddressBansInput } from '../../../../shared/schemas/addresses.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import { toIso } from '../../../../shared/time.ts';
import { type Actor, requirePermission } from '../../../core/index.ts';
import { equalsIfGiven, mapPage, type PageRequest, readPage } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';
import { toSummary } from './address-bans.ts';
import { counted } from './counted.ts';
import { enclosingRanges, rangeFromInput } from './ranges.ts';

export class AddressBanList {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'actorNames' | 'addressRefs'>) {}

  /** Moderators see the bans in force only. */
  async list(actor: Actor, input: PageRequest<ListAddressBansInput>): Promise<Page<AddressBan>> {
    const { db, clock, actorNames, addressRefs } = this.deps;
    const bans = db.tables.addressBans;
    if (input.active === false) requirePermission(actor, 'addresses.manage');
    const active = can(actor.role, 'addresses.manage') ? input.active : true;
    const now = clock.now();
    // Most bans are in force, so this must not go by the index of ends and sort them all.
    const inForce = gt(sql`${bans.endsAt} + 0`, now);
    const page = await readPage(db.scan, input, {
      select: () => db.scan.select().from(bans).$dynamic(),
      countFrom: () => db.scan.select({ id: bans.id }).from(bans).$dynamic(),
      where: and(
        counted(db),
        equalsIfGiven(bans.importId, input.importId),
        active === undefined ? undefined : active ? inForce : lte(bans.endsAt, now),
        input.address === undefined ? undefined : this.covers(actor, input.address),
      ),
      // By their end, so that finding a few ended bans among many takes no scan.
      orderBy: active === false ? [bans.endsAt, bans.id] : [bans.id],
      keyOf: (ban) => (active === false ? [ban.endsAt, ban.id] : [ban.id]),
    });
    const named = await actorNames.lookUp(page.items.map((ban) => ban.createdBy));
    return mapPage(page, (ban) => ({
      ...toSummary(ban),
      addressRef: addressRefs.encode(ban.range),
      createdAt: toIso(ban.createdAt),
      createdBy: named(ban.createdBy),
      liftedAt: toIso(ban.liftedAt),
      active: ban.endsAt > now,
      importId: ban.importId,
    }));
  }

  private covers(actor: Actor, text: string): SQL {
    const range = rangeFromInput(this.deps.addressRefs, actor, text);
    return inArray(this.deps.db.tables.addressBans.range, enclosingRanges(range));
  }
}
