import { z } from 'zod';
import { GRANT_NAMES } from '../profiles.ts';
import { durationSeconds, id, reason, text } from './common.ts';

/** Each limit is `null` where there is none. */
export const profileTerms = z.object({
  name: text(1, 40),
  permissions: z.array(z.enum(GRANT_NAMES)).max(GRANT_NAMES.length),
  maxMuteSeconds: durationSeconds.default(null),
  maxBanSeconds: durationSeconds.default(null),
  sanctionsPerHour: z.int().min(1).max(10_000).nullable().default(null),
});
export type ProfileTerms = z.infer<typeof profileTerms>;

export const profile = profileTerms.extend({ id, builtIn: z.boolean() });
export type Profile = z.infer<typeof profile>;

/** Without `profileId` it makes a new one. */
export const saveProfileInput = profileTerms.extend({
  profileId: id.optional(),
  reason: reason.optional(),
  expected: z.record(z.string(), z.unknown()).optional(),
});

export const deleteProfileInput = z.object({ profileId: id, reason: reason.optional() });
