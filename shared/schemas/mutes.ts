import { z } from 'zod';
import { actor, id, pageInput, time } from './common.ts';

export const listMutesInput = pageInput.extend({
  active: z.boolean().optional(),
  userId: id.optional(),
});
export type ListMutesInput = z.infer<typeof listMutesInput>;

export const mute = z.object({
  id,
  /** So that an export of mutes is not taken for bans when it is imported. */
  type: z.literal('mute'),
  userId: id,
  username: z.string(),
  externalId: z.string().nullable(),
  reason: z.string().nullable(),
  note: z.string().nullable(),
  active: z.boolean(),
  createdAt: time,
  createdBy: actor,
  expiresAt: time.nullable(),
  /** When it was lifted, or replaced by another. */
  liftedAt: time.nullable(),
  undone: z.boolean(),
});
export type Mute = z.infer<typeof mute>;
