import { z } from 'zod';
import { addressFields } from './common.ts';
import { user } from './users.ts';

export const accountLink = z.object({
  kind: z.enum(['device', 'address', 'invite', 'email', 'identity']),
  ...addressFields,
  /** How many accounts share it, these two included; counted up to 200. */
  sharedBy: z.number(),
  points: z.number(),
  explanation: z.string(),
});
export type AccountLink = z.infer<typeof accountLink>;

export const linkedAccount = z.object({ user, score: z.number(), links: z.array(accountLink) });
export type LinkedAccount = z.infer<typeof linkedAccount>;
