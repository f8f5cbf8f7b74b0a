import { z } from 'zod';
import { toIso } from '../../../../shared/time.ts';
import type { Inverse, Undone } from '../../../core/index.ts';
import { inversesOf, refOf } from '../../../core/index.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { rowById } from '../../../db/lookups.ts';
import type { BanStep } from '../../../db/tables/moderation.ts';
import { FOREVER } from '../../../db/tables/moderation.ts';
import type { Services } from '../services.ts';
import { requireMayChange, requireTerm } from '../team/limits.ts';
import type { BanRow } from './revise.ts';
import { authorsOf, revise } from './revise.ts';

const inverse = inversesOf<Services>();
const supersededBy = ['user.ban', 'user.unban', 'user.amend_ban'];
const withOldTerms = z.object({
  banId: z.string(),
  old: z.object({ reason: z.string(), expiresAt: z.string().nullable() }),
});

async function banOf({ db: { tables } }: Services, from: Reader, banId: string): Promise<BanRow> {
  return (await rowById(from, tables.bans, banId)) as BanRow;
}

function unbanned({ id: banId, userId }: BanRow, reason: string): Undone {
  return {
    event: { type: 'user_unbanned', message: 'The ban was undone.', userId, details: { banId } },
    told: [{ event: 'user.unbanned', data: { banId }, personal: { reason } }],
  };
}

/** What follows from a ban's being in force again. */
async function banned(
  { logins, departures }: Services,
  tx: Transaction,
  ban: BanRow,
): Promise<Undone> {
  const { id: banId, userId, reason } = ban;
  await logins.revokeAll(tx, userId, 'ban');
  return {
    changes: [{ type: 'account', userId }, ...(await departures.leaveAll(tx, userId))],
    event: { type: 'user_banned', message: `Banned: ${reason}`, userId, details: { banId } },
    told: [
      {
        event: 'user.banned',
        data: { banId, expiresAt: toIso(ban.expiresAt) },
        personal: { reason },
      },
    ],
  };
}

/** A ban that has run out can be undone too, so that it no longer counts. */
export const undoBan = inverse({
  needs: z.object({ banId: z.string() }),
  supersededBy,
  async plan(services, { from, details: { banId } }) {
    const ban = await banOf(services, from, banId);
    return {
      lost: 'A game that the ban forfeited stays forfeited, and the player must sign in again. A case that it led to about a linked account stays open.',
      require: (actor) => requireMayChange(actor, authorsOf(ban)),
      async apply({ tx, actor, reason }) {
        const at = services.clock.now();
        const step: BanStep = {
          step: 'lifted',
          at,
          by: refOf(actor),
          reason,
          expiresAt: null,
          undo: true,
        };
        const ending = { liftedAt: at, undoneAt: at, endsAt: Math.min(at, ban.endsAt) };
        await revise(services, { tx }, ban, step, ending);
        await services.news.undone(tx, ban.userId, 'ban');
        return ban.endsAt > at ? unbanned(ban, reason) : {};
      },
    };
  },
});

/** Gives the ban the terms that it had before it was lifted or amended. */
function restoreTerms(action: 'unban' | 'amend_ban'): Inverse<Services> {
  return inverse({
    needs: withOldTerms,
    supersededBy,
    async plan(services, { from, details: { banId, old } }) {
      const ban = await banOf(services, from, banId);
      const terms = {
        reason: old.reason,
        expiresAt: old.expiresAt === null ? null : Date.parse(old.expiresAt),
      };
      const endsAt = terms.expiresAt ?? FOREVER;
      const at = services.clock.now();
      const [was, is] = [ban.endsAt > at, endsAt > at];
      return {
        lost:
          is && !was
            ? 'The player is signed out, and forfeits any game that they are in.'
            : undefined,
        require(actor) {
          requireMayChange(actor, authorsOf(ban));
          if (is && endsAt > ban.endsAt) requireTerm(actor, 'ban', ban.createdAt, terms.expiresAt);
        },
        async apply({ tx, actor, reason }) {
          const step: BanStep = { step: 'amended', at, by: refOf(actor), ...terms, undo: true };
          const restored = await revise(services, { tx }, ban, step, {
            ...terms,
            liftedAt: null,
            endsAt,
          });
          if (is || was) await services.news.undone(tx, ban.userId, action);
          if (!was) return is ? banned(services, tx, restored) : {};
          if (!is) return unbanned(ban, reason);
          const data = { banId, expiresAt: old.expiresAt };
          return { told: [{ event: 'user.ban_amended', data, personal: { reason: old.reason } }] };
        },
      };
    },
  });
}

export const undoUnban = restoreTerms('unban');
export const undoAmendment = restoreTerms('amend_ban');
