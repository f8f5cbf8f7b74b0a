import { and, eq, gt, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import {
  addressBanSummary,
  banAddressInput,
  removeImportInput,
  unbanAddressInput,
} from '../../../../shared/schemas/addresses.ts';
import { expiryOf, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { AuditTarget } from '../../../core/index.ts';
import { actionsOf, refOf } from '../../../core/index.ts';
import type { Row } from '../../../db/schema.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Services } from '../services.ts';
import { toSummary } from './address-bans.ts';
import { counted } from './counted.ts';
import { undoAddressBan, undoAddressUnban, undoImport, undoImportRemoval } from './inverses.ts';
import { objector, rangeFromInput, waysIn } from './ranges.ts';

const COMMON = {
  permission: 'addresses.manage',
  refreshes: ['addresses', 'security', 'gateway'],
} as const;

const action = actionsOf<Services>();

function importTarget({ id, added, ranges }: Row<'addressImports'>): AuditTarget {
  const count = ranges ?? added;
  return { type: 'address_import', id, name: `${count} ${count === 1 ? 'range' : 'ranges'}` };
}

/**
 * Sockets in the range close on every node with `CONNECTION_REJECTED`, and new sockets and calls
 * get the same error. Passes, exemptions and staff logins do not get around it. An IPv6 address, or
 * a range narrower than a /64, bans its /64. A range that touches a trusted proxy or the caller's
 * own address is refused. `range` may be an `addressRef`.
 */
export const banAddress = action({
  ...COMMON,
  name: 'address.ban',
  label: 'Address banned',
  tone: 'danger',
  undo: undoAddressBan,
  procedure: 'addresses.ban',
  route: ['POST /admin/address-bans', 'Ban an address or a range'],
  input: banAddressInput,
  output: addressBanSummary,
  async apply({ db, clock, config, addressRefs }, { tx, actor, input }) {
    const bans = db.tables.addressBans;
    const { reason, durationSeconds } = input;
    const range = rangeFromInput(addressRefs, actor, input.range);
    const objection = objector(waysIn(config.trustedProxies, actor))(range);
    if (objection) throw invalidInput('range', objection);
    const now = clock.now();
    // An imported ban is no obstacle: this one must outlive the removal of its import.
    const [standing] = await tx
      .select()
      .from(bans)
      .where(and(eq(bans.range, range.text), gt(bans.endsAt, now), isNull(bans.importId)));
    if (standing) {
      const message = `${range.text} is already banned. Lift that ban to change it.`;
      throw new AppError('ALREADY_BANNED', message, toSummary(standing));
    }
    const expiresAt = expiryOf(durationSeconds, now);
    const ban = { id: newId(), range: range.text, reason, expiresAt, endsAt: expiresAt ?? FOREVER };
    await tx.insert(bans).values({ ...ban, createdAt: now, createdBy: refOf(actor) });
    return {
      target: { type: 'address', id: ban.id, name: ban.range },
      state: { old: null, new: { reason, expiresAt: toIso(expiresAt) } },
      details: { durationSeconds },
      changes: [{ type: 'addressBan', banId: ban.id }],
      result: toSummary(ban),
    };
  },
});

export const unbanAddress = action({
  ...COMMON,
  name: 'address.unban',
  label: 'Address unbanned',
  tone: 'good',
  undo: undoAddressUnban,
  procedure: 'addresses.unban',
  route: ['POST /admin/address-bans/:banId/lift', 'Lift an address ban'],
  input: unbanAddressInput,
  async apply({ db, clock }, { tx, input: { banId } }) {
    const bans = db.tables.addressBans;
    const [ban] = await tx
      .select()
      .from(bans)
      .where(and(eq(bans.id, banId), counted(db)));
    if (!ban) throw new AppError('NOT_FOUND', 'There is no address ban with this id.');
    const now = clock.now();
    if (ban.endsAt <= now) throw new AppError('NOT_BANNED', 'This ban has already ended.');
    await tx.update(bans).set({ liftedAt: now, endsAt: now }).where(eq(bans.id, banId));
    return {
      target: { type: 'address', id: banId, name: ban.range },
      state: { old: { reason: ban.reason, expiresAt: toIso(ban.expiresAt) }, new: null },
      changes: [{ type: 'addressBan', banId }],
    };
  },
});

/** The last step of an import: it puts the rows in force that `AddressImports` has written. */
export const activateImport = action({
  ...COMMON,
  name: 'address.import',
  label: 'Addresses imported',
  tone: 'danger',
  undo: undoImport,
  input: z.custom<Row<'addressImports'>>(),
  async apply({ addressImports }, { tx, input: row }) {
    const { id, format, added, duplicates, skipped } = row;
    await addressImports.advance(tx, id, { status: 'active' });
    return {
      target: importTarget(row),
      state: { old: null, new: { format, added, duplicates, skipped } },
      changes: [{ type: 'addressImport', importId: id }],
    };
  },
});

/** A range that another import also lists stays banned. This can be undone for a day. */
export const removeImport = action({
  ...COMMON,
  name: 'address.remove_import',
  label: 'Import removed',
  tone: 'good',
  undo: undoImportRemoval,
  procedure: 'addresses.removeImport',
  route: ['POST /admin/address-imports/:importId/remove', 'Lift the bans of an import'],
  input: removeImportInput,
  async apply({ db, clock }, { tx, input: { importId } }) {
    const imports = db.tables.addressImports;
    const [row] = await tx
      .update(imports)
      .set({ status: 'removed', removedAt: clock.now() })
      .where(and(eq(imports.id, importId), eq(imports.status, 'active')))
      .returning();
    if (!row) throw new AppError('NOT_FOUND', 'No import in force has this id.');
    return {
      target: importTarget(row),
      state: { old: { status: 'active' }, new: { status: row.status } },
      changes: [{ type: 'addressImport', importId }],
    };
  },
});
