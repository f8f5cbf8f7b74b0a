import { and, desc, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { fold } from '../../../../shared/text.ts';
import { toIso } from '../../../../shared/time.ts';
import type { Change, Past, Plan } from '../../../core/index.ts';
import { inversesOf } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { rowById } from '../../../db/lookups.ts';
import type { Row } from '../../../db/schema.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Services } from '../services.ts';
import { requireMayChange, requireTerm } from '../team/limits.ts';

type Sanction = Row<'sanctions'>;

const inverse = inversesOf<Services>();
export const MUTE_ACTIONS = ['user.mute', 'user.unmute'];
const madeSanction = z.object({ new: z.object({ sanctionId: z.string() }) });

async function find(
  { db: { tables } }: Services,
  from: Reader,
  id?: string,
): Promise<Sanction | undefined> {
  return id === undefined ? undefined : rowById(from, tables.sanctions, id);
}

/** The row stays for the timeline, settled and marked. */
async function takeBack({ db, clock }: Services, tx: Transaction, id: string): Promise<void> {
  const { sanctions } = db.tables;
  const now = clock.now();
  await tx.update(sanctions).set({ settledAt: now, undoneAt: now }).where(eq(sanctions.id, id));
}

/** Takes back one mute and brings back another, either of which may be missing. */
async function planMute(
  services: Services,
  { from, targetId: userId }: Past<unknown>,
  action: 'mute' | 'unmute',
  { takenId, restoredId }: { takenId?: string; restoredId?: string },
): Promise<Plan> {
  const { db, clock, users, sanctions, notices, news } = services;
  const taken = await find(services, from, takenId);
  const restored = await find(services, from, restoredId);
  const runsAgain = restored !== undefined && (restored.expiresAt ?? FOREVER) > clock.now();
  return {
    require(actor) {
      requireMayChange(
        actor,
        [taken, restored].flatMap((mute) => mute?.createdBy ?? []),
      );
      if (runsAgain) requireTerm(actor, 'mute', restored.createdAt, restored.expiresAt);
    },
    async apply({ tx, reason }) {
      const wasMuted = (await sanctions.muteOf(tx, userId)) !== null;
      if (takenId) await takeBack(services, tx, takenId);
      const { sanctions: table } = db.tables;
      if (restored)
        await tx.update(table).set({ settledAt: null }).where(eq(table.id, restored.id));
      const mutedUntil = runsAgain ? (restored.expiresAt ?? FOREVER) : 0;
      await users.update(tx, await users.lock(tx, userId), { mutedUntil });
      if (takenId || runsAgain) await news.undone(tx, userId, action);
      const changes: Change[] = [{ type: 'account', userId }];
      if (runsAgain) {
        const [personal, data] = [
          { reason: restored.reason ?? '' },
          { expiresAt: toIso(restored.expiresAt) },
        ];
        notices.tellMuted(tx, userId, personal.reason, restored.expiresAt);
        return { changes, told: [{ event: 'user.muted', data, personal }] };
      }
      if (!wasMuted) return {};
      notices.tellUnmuted(tx, userId);
      return { changes, told: [{ event: 'user.unmuted', personal: { reason } }] };
    },
  };
}

export const undoMute = inverse({
  needs: z.object({
    muteId: z.string(),
    replacedId: z.string().optional(),
    kept: z.boolean().optional(),
    noteId: z.string().optional(),
  }),
  supersededBy: MUTE_ACTIONS,
  async plan(services, past) {
    const { muteId, replacedId, kept, noteId } = past.details;
    if (kept)
      return {
        lost: 'The longer mute that it kept stays.',
        async apply({ tx }) {
          if (noteId) await takeBack(services, tx, noteId);
          return {};
        },
      };
    return planMute(services, past, 'mute', { takenId: muteId, restoredId: replacedId });
  },
});

export const undoUnmute = inverse({
  needs: z.object({ muteId: z.string() }),
  supersededBy: MUTE_ACTIONS,
  plan: (services, past) => planMute(services, past, 'unmute', { restoredId: past.details.muteId }),
});

export const undoWarning = inverse({
  needs: madeSanction,
  plan: async (services, { targetId, details }) => ({
    async apply({ tx }) {
      await takeBack(services, tx, details.new.sanctionId);
      await services.news.undone(tx, targetId, 'warn');
      return {};
    },
  }),
});

/** For a note or a strike, which the player was never told of. */
export const undoNote = inverse({
  needs: madeSanction,
  plan: async (services, { details }) => ({
    apply: ({ tx }) => takeBack(services, tx, details.new.sanctionId).then(() => ({})),
  }),
});

export const undoRename = inverse({
  needs: z.object({ old: z.object({ username: z.string() }), givenBack: z.boolean().optional() }),
  supersededBy: ['user.rename'],
  async plan(services, { targetId: userId, details: { old, givenBack } }) {
    const { db, names, users, news } = services;
    const { formerNames, sanctions } = db.tables;
    return {
      async apply({ tx, reason }) {
        const user = await users.lock(tx, userId);
        const usernameKey = fold(old.username);
        await tx
          .delete(formerNames)
          .where(and(eq(formerNames.usernameKey, usernameKey), eq(formerNames.userId, userId)));
        await names.claim(tx, old, userId);
        await users.update(tx, user, { ...old, usernameKey });
        if (givenBack)
          await tx
            .insert(formerNames)
            .values({ usernameKey: user.usernameKey, userId })
            .onConflictDoNothing();
        // No later rename stands, so the latest is this one.
        const [notice] = await tx
          .select({ id: sanctions.id })
          .from(sanctions)
          .where(
            and(
              eq(sanctions.userId, userId),
              eq(sanctions.kind, 'rename'),
              isNull(sanctions.undoneAt),
            ),
          )
          .orderBy(desc(sanctions.createdAt), desc(sanctions.id))
          .limit(1);
        if (notice) await takeBack(services, tx, notice.id);
        await news.undone(tx, userId, 'rename');
        return {
          changes: [{ type: 'account', userId }],
          told: [{ event: 'user.renamed', personal: { reason, previousUsername: user.username } }],
        };
      },
    };
  },
});
