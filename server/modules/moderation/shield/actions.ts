import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import {
  lowerShieldInput,
  raiseShieldInput,
  shield as shieldState,
} from '../../../../shared/schemas/shield.ts';
import { HOUR, SECOND, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import type { AuditTarget } from '../../../core/index.ts';
import { actionsOf, inversesOf } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Services } from '../services.ts';
import type { Raid } from './shield.ts';

const action = actionsOf<Services>();
const SHIELD: AuditTarget = { type: 'shield', id: 'shield', name: null };
const ONE_NIGHT_MS = 12 * HOUR;

const terms = z.object({ since: z.string(), until: z.string(), automatic: z.boolean() });

function termsOf({
  since,
  until,
  automatic,
}: Pick<Raid, 'since' | 'until' | 'automatic'>): z.infer<typeof terms> {
  return { since: toIso(since), until: toIso(until), automatic };
}

const COMMON = {
  permission: 'shield.manage',
  output: shieldState,
  undo: inversesOf<Services>()({
    needs: z.object({ raidId: z.string(), old: terms.nullable() }),
    supersededBy: ['shield.raise', 'shield.lower'],
    plan: async ({ clock, shield }, { details: { raidId, old } }) => ({
      lost: 'Lines that the shield held stay unsent, and a case that it opened stays open.',
      async apply({ tx }) {
        const until = Math.min(clock.now(), (await shield.lock(tx))?.until ?? 0);
        const fields = old
          ? {
              ...old,
              since: Date.parse(old.since),
              until: Date.parse(old.until),
              loweredByHand: false,
            }
          : { until, loweredByHand: true };
        return { changes: [await shield.change(tx, raidId, fields)] };
      },
    }),
  }),
} as const;

/** Another wave within the night, while the case is still open, is the same raid. */
async function goesOn({ db, clock }: Services, tx: Transaction, raid: Raid): Promise<boolean> {
  const { cases } = db.tables;
  if (raid.caseId === null || raid.until < clock.now() - ONE_NIGHT_MS) return false;
  const isOpen = and(eq(cases.id, raid.caseId), isNull(cases.closedAt));
  return (await tx.select({ id: cases.id }).from(cases).where(isOpen)).length > 0;
}

/** By default it holds the accounts of the last 10 minutes. */
export const raiseShield = action({
  ...COMMON,
  name: 'shield.raise',
  label: 'Shield raised',
  tone: 'severe',
  procedure: 'shield.raise',
  route: ['POST /admin/shield/raise', 'Raise the shield'],
  input: raiseShieldInput,
  async apply(services, { tx, actor, input }) {
    const { db, clock, site, shield } = services;
    const now = clock.now();
    const last = await shield.lock(tx);
    const standing = last && last.until > now ? last : null;
    const automatic = actor.type === 'system';
    if (automatic && standing) throw new AppError('CONFLICT', 'The shield is up already.');
    const since = Math.min(now - input.accountAgeUnderSeconds * SECOND, standing?.since ?? now);
    const fields = {
      since,
      until: now + input.durationSeconds * SECOND,
      automatic,
      loweredByHand: false,
    };
    const same = standing ?? (last && (await goesOn(services, tx, last)) ? last : null);
    const raidId = same?.id ?? newId();
    if (same)
      await shield.change(tx, raidId, {
        ...fields,
        gatheredTo: since,
        raisedAt: standing?.raisedAt ?? now,
      });
    else
      await tx
        .insert(db.tables.raids)
        .values({ ...fields, id: raidId, raisedAt: now, gatheredTo: since });
    const message = `The shield is up, and new accounts cannot chat: ${input.reason} See ${site.url}/cases`;
    return {
      target: SHIELD,
      state: { old: standing && termsOf(standing), new: termsOf(fields) },
      details: { raidId },
      changes: [{ type: 'shield' }],
      event: same ? undefined : { type: 'shield_raised', message, details: { raidId, automatic } },
      result: async () => {
        await services.jobs.run("gather a raid's accounts", services.raidCases.gather);
        return shield.state();
      },
    };
  },
});

export const lowerShield = action({
  ...COMMON,
  name: 'shield.lower',
  label: 'Shield lowered',
  tone: 'good',
  procedure: 'shield.lower',
  route: ['POST /admin/shield/lower', 'Lower the shield'],
  input: lowerShieldInput.prefault({}),
  async apply({ clock, shield }, { tx }) {
    const raid = await shield.lock(tx);
    if (!raid || raid.until <= clock.now()) throw new AppError('CONFLICT', 'The shield is not up.');
    return {
      target: SHIELD,
      state: { old: termsOf(raid), new: null },
      details: { raidId: raid.id },
      changes: [await shield.change(tx, raid.id, { until: clock.now(), loweredByHand: true })],
      result: () => shield.state(),
    };
  },
});
