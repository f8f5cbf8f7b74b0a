import { z } from 'zod';
import { INVITE_STATUSES } from '../vocabulary.ts';
import { actor, id, pageInput, reason, text, time, userRef } from './common.ts';

export const createInviteInput = z.object({
  maxUses: z.int().min(1).max(100_000).default(1),
  /** `null` never expires. */
  expiresInDays: z.int().min(1).max(3650).nullable().default(7),
  note: text(1, 100).optional(),
});
export type CreateInviteInput = z.infer<typeof createInviteInput>;

export const createdInvite = z.object({ id, code: z.string(), url: z.string() });
export type CreatedInvite = z.infer<typeof createdInvite>;

export const listInvitesInput = pageInput.extend({
  includeInactive: z.boolean().default(false),
  inviteId: id.optional(),
  createdBy: id.optional(),
  code: z.string().max(64).optional(),
});
export type ListInvitesInput = z.infer<typeof listInvitesInput>;

export const revokeInviteInput = z.object({ inviteId: id, reason: reason.optional() });

export const invite = createdInvite.extend({
  status: z.enum(INVITE_STATUSES),
  note: z.string().nullable(),
  maxUses: z.number(),
  useCount: z.number(),
  createdAt: time,
  createdBy: actor,
  expiresAt: time.nullable(),
  revokedAt: time.nullable(),
  /** The latest ten; `users.search` with `inviteId` lists them all. */
  joined: z.array(userRef),
});
export type Invite = z.infer<typeof invite>;
