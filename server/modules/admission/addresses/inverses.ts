import { and, eq, gt, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { DAY } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Inverse } from '../../../core/index.ts';
import { impossible, inversesOf, superseded } from '../../../core/index.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Services } from '../services.ts';
import { counted } from './counted.ts';
import { objector, storedRange, waysIn } from './ranges.ts';

const inverse = inversesOf<Services>();

/** How long the removal of an import can be undone. Its rows are deleted a while after. */
export const REMOVAL_UNDONE_WITHIN_MS = DAY;

export const undoAddressBan = inverse({
  needs: z.unknown(),
  supersededBy: ['address.unban'],
  plan: async ({ db, clock }, { targetId: banId }) => ({
    async apply({ tx }) {
      const { addressBans: bans } = db.tables;
      const now = clock.now();
      await tx
        .update(bans)
        .set({ liftedAt: now, endsAt: now })
        .where(and(eq(bans.id, banId), gt(bans.endsAt, now)));
      return { changes: [{ type: 'addressBan', banId }] };
    },
  }),
});

export const undoAddressUnban = inverse({
  needs: z.unknown(),
  async plan({ db, clock, config }, { from, targetId: banId }) {
    const { addressBans: bans } = db.tables;
    const [ban] = await from
      .select()
      .from(bans)
      .where(and(eq(bans.id, banId), counted(db)));
    if (!ban) return superseded('The import that held this ban has been removed since.');
    const [again] = await from
      .select({ id: bans.id })
      .from(bans)
      .where(and(eq(bans.range, ban.range), gt(bans.endsAt, clock.now()), isNull(bans.importId)));
    if (again && ban.importId === null) return superseded('The range has been banned again since.');
    return {
      async apply({ tx, actor }) {
        const objection = objector(waysIn(config.trustedProxies, actor))(storedRange(ban.range));
        if (objection) throw invalidInput('range', objection);
        await tx
          .update(bans)
          .set({ liftedAt: null, endsAt: ban.expiresAt ?? FOREVER })
          .where(eq(bans.id, banId));
        return { changes: [{ type: 'addressBan', banId }] };
      },
    };
  },
});

function switchImport(to: 'active' | 'removed'): Inverse<Services> {
  return {
    needs: z.unknown(),
    supersededBy: ['address.remove_import'],
    async plan({ db, clock }, { from, targetId: importId }) {
      const { addressImports: imports } = db.tables;
      const [row] = await from.select().from(imports).where(eq(imports.id, importId));
      const removedFor = clock.now() - (row?.removedAt ?? clock.now());
      if (!row || row.purged || removedFor >= REMOVAL_UNDONE_WITHIN_MS)
        return impossible('A removed import is kept only for a day. Import the file again.');
      return {
        async apply({ tx }) {
          const removedAt = to === 'removed' ? clock.now() : null;
          await tx.update(imports).set({ status: to, removedAt }).where(eq(imports.id, importId));
          return { changes: [{ type: 'addressImport', importId }] };
        },
      };
    },
  };
}

export const undoImport = switchImport('removed');
export const undoImportRemoval = switchImport('active');
