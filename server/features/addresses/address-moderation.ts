import { and, eq, gt, isNull } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type {
  AddressBanSummary,
  BanAddressInput,
  UnbanAddressInput,
} from '../../../shared/schemas/addresses.ts';
import { expiryOf } from '../../../shared/time.ts';
import { newId } from '../../base/ids.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Row } from '../../db/schema.ts';
import { FOREVER } from '../../db/tables/moderation.ts';
import { type Actor, refOf } from '../audit/actor.ts';
import type { Needs } from '../services.ts';
import { toSummary } from './address-bans.ts';
import { counted } from './counted.ts';
import { objector, rangeFromInput, waysIn } from './ranges.ts';

/** Bans and lifts one range at a time. */
export class AddressModeration {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'config' | 'staff' | 'addressRefs'>) {}

  ban(actor: Actor, input: BanAddressInput): Promise<AddressBanSummary> {
    const { db, clock, config, staff, addressRefs } = this.deps;
    const bans = db.tables.addressBans;
    const { reason, durationSeconds } = input;
    return staff.run(actor, 'addresses.manage', async (tx) => {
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
      const ban: Row<'addressBans'> = {
        id: newId(),
        range: range.text,
        reason,
        createdAt: now,
        createdBy: refOf(actor),
        expiresAt,
        liftedAt: null,
        endsAt: expiresAt ?? FOREVER,
        importId: null,
      };
      await tx.insertMany(bans, [ban]);
      const result = toSummary(ban);
      return {
        action: 'address.ban',
        target: { type: 'address', id: ban.id, name: ban.range },
        reason,
        details: { durationSeconds, old: null, new: { reason, expiresAt: result.expiresAt } },
        changes: [{ type: 'addressBan', banId: ban.id }],
        result,
      };
    });
  }

  unban(actor: Actor, { banId, reason }: UnbanAddressInput): Promise<void> {
    const { db, clock, staff } = this.deps;
    const bans = db.tables.addressBans;
    return staff.run(actor, 'addresses.manage', async (tx) => {
      const [ban] = await tx
        .select()
        .from(bans)
        .where(and(eq(bans.id, banId), counted(db)));
      if (!ban) throw new AppError('NOT_FOUND', 'There is no address ban with this id.');
      const now = clock.now();
      if (ban.endsAt <= now) throw new AppError('NOT_BANNED', 'This ban has already ended.');
      await tx.update(bans).set({ liftedAt: now, endsAt: now }).where(eq(bans.id, banId));
      return {
        action: 'address.unban',
        target: { type: 'address', id: banId, name: ban.range },
        reason,
        details: { old: { reason: ban.reason, expiresAt: toSummary(ban).expiresAt }, new: null },
        changes: [{ type: 'addressBan', banId }],
        result: undefined,
      };
    });
  }
}
