import { z } from 'zod';
import { actor, durationSeconds, id, pageInput, reason, time } from './common.ts';
import { staffNote } from './sanctions.ts';
import { banSummary, userActionInput, userInput } from './users.ts';

export const banInput = userActionInput.extend({ durationSeconds, note: staffNote.optional() });
export type BanInput = z.infer<typeof banInput>;

export const unbanInput = userInput.extend({ reason: reason.optional() });
export type UnbanInput = z.infer<typeof unbanInput>;

export const amendBanInput = z.object({ banId: id, reason, durationSeconds });
export type AmendBanInput = z.infer<typeof amendBanInput>;

export const listBansInput = pageInput.extend({
  active: z.boolean().optional(),
  userId: id.optional(),
});
export type ListBansInput = z.infer<typeof listBansInput>;

export const ban = banSummary.extend({
  userId: id,
  username: z.string(),
  note: z.string().nullable(),
  active: z.boolean(),
  createdBy: actor,
  liftedAt: time.nullable(),
  /** Oldest first: the ban as imposed, each amendment, and the lifting if there was one. */
  history: z.array(
    z.object({
      step: z.enum(['imposed', 'amended', 'lifted']),
      at: time,
      by: actor,
      reason: z.string().nullable(),
      expiresAt: time.nullable(),
    }),
  ),
});
export type Ban = z.infer<typeof ban>;
