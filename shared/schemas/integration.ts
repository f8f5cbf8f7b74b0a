import { z } from 'zod';
import { SCOPES } from '../permissions.ts';
import { actor, id, pageInput, reason, text, time } from './common.ts';
import { explanation } from './explain.ts';
import { externalId, user } from './users.ts';

const scopes = z.array(z.enum(SCOPES)).min(1).max(20);
const address = z.string().trim().min(1).max(128);

export const createKeyInput = z.object({ name: text(1, 64), scopes });

export const createdKey = z.object({ id, key: z.string() });

export const listKeysInput = pageInput.extend({
  includeInactive: z.boolean().default(false),
  createdBy: id.optional(),
});
export type ListKeysInput = z.infer<typeof listKeysInput>;

export const revokeKeyInput = z.object({ keyId: id, reason: reason.optional() });

export const apiKey = z.object({
  id,
  name: z.string(),
  /** The key's first characters, to tell it from others. */
  hint: z.string(),
  scopes,
  createdAt: time,
  createdBy: actor,
  /** To within a minute. */
  lastUsedAt: time.nullable(),
  revokedAt: time.nullable(),
});
export type ApiKey = z.infer<typeof apiKey>;

export const issueTokenInput = z.object({
  externalId,
  /** A wish, used on first sight: it is made valid, and unique, if it is not. */
  username: z.string().max(256).optional(),
  address: address.optional(),
});
export type IssueTokenInput = z.infer<typeof issueTokenInput>;

export const issuedToken = z.object({ token: z.string(), user, pass: z.string().optional() });
export type IssuedToken = z.infer<typeof issuedToken>;

export const checkInput = z.object({
  userId: id.optional(),
  externalId: externalId.optional(),
  address: address.optional(),
});
export type CheckInput = z.infer<typeof checkInput>;

export const checkResult = explanation.pick({ allowed: true, blockers: true });
export type CheckResult = z.infer<typeof checkResult>;
