import { z } from 'zod';
import { addressFields, durationSeconds, id, reason } from './common.ts';
import { staffNote } from './sanctions.ts';
import { user } from './users.ts';

export const accountLink = z.object({
  kind: z.enum(['device', 'address', 'invite']),
  ...addressFields,
  /** How many accounts share it, these two included; counted up to 200. */
  sharedBy: z.number(),
  points: z.number(),
  explanation: z.string(),
});
export type AccountLink = z.infer<typeof accountLink>;

export const linkedAccount = z.object({ user, score: z.number(), links: z.array(accountLink) });
export type LinkedAccount = z.infer<typeof linkedAccount>;

/** Either `userIds` or `inviteId`. An invite's players come 500 at a time: pass `nextCursor` back. */
export const bulkTargets = z.object({
  userIds: z.array(id).min(1).max(500).optional(),
  inviteId: id.optional(),
  cursor: z.string().max(512).nullish(),
});
export type BulkTargets = z.infer<typeof bulkTargets>;

export const bulkPreviewInput = bulkTargets.extend({ action: z.enum(['ban', 'unban']) });
export type BulkPreviewInput = z.infer<typeof bulkPreviewInput>;

export const bulkBanInput = bulkTargets.extend({
  reason,
  durationSeconds,
  note: staffNote.optional(),
});
export type BulkBanInput = z.infer<typeof bulkBanInput>;

export const bulkUnbanInput = bulkTargets.extend({ reason: reason.optional() });
export type BulkUnbanInput = z.infer<typeof bulkUnbanInput>;

export const bulkResults = z.object({
  /** `error` is why this one was, or would be, left as it is. */
  items: z.array(
    z.object({
      userId: id,
      username: z.string().nullable(),
      error: z.object({ code: z.string(), message: z.string() }).nullable(),
    }),
  ),
  total: z.number(),
  nextCursor: z.string().nullable(),
});
export type BulkResults = z.infer<typeof bulkResults>;
