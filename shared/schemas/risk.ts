import { z } from 'zod';
import { RISK_SORTS, RISK_STATUSES } from '../risk.ts';
import { addressFields, id, pageInput, pageOf, sortOrder, time } from './common.ts';
import { role, userActionInput, userInput } from './users.ts';

export const accountRisk = z.object({
  userId: id,
  username: z.string(),
  riskScore: z.number(),
  category: z.enum(['low', 'medium', 'high', 'critical']),
  advice: z.string(),
  /** `null` for an account that is not on the at-risk list. */
  status: z.enum(RISK_STATUSES).nullable(),
  factors: z.array(
    z.object({
      factor: z.string(),
      label: z.string(),
      value: z.number(),
      points: z.number(),
      explanation: z.string(),
    }),
  ),
  /** In a row. */
  failedAttempts: z.number(),
  lastFailedAttempt: time.nullable(),
  lockedUntil: time.nullable(),
  lockCause: z.string().nullable(),
  /** The automatic mark. */
  suspicious: z.boolean(),
  flagged: z.boolean(),
  lastSignIn: z.object({ at: time, ...addressFields }).nullable(),
  role,
});
export type AccountRisk = z.infer<typeof accountRisk>;

export const atRiskInput = pageInput.extend({
  minScore: z.int().min(0).max(100).optional(),
  statuses: z.array(z.enum(RISK_STATUSES)).max(10).optional(),
  sortBy: z.enum(RISK_SORTS).default('riskScore'),
  sortOrder,
});
export type AtRiskInput = z.infer<typeof atRiskInput>;

/** `summary` counts each status at `minScore`, whatever `statuses` holds. */
export const atRiskPage = pageOf(accountRisk).extend({
  summary: z.record(z.enum(RISK_STATUSES), z.number()),
});
export type AtRiskPage = z.infer<typeof atRiskPage>;

const seen = { firstSeenAt: time, lastSeenAt: time };

export const accountSecurity = accountRisk.extend({
  totpEnabled: z.boolean(),
  addresses: z.array(z.object({ ...addressFields, ...seen })),
  devices: z.array(z.object({ deviceId: z.string(), ...seen })),
});
export type AccountSecurity = z.infer<typeof accountSecurity>;

export const flagInput = userActionInput.extend({ flagged: z.boolean() });

export const riskChange = z.object({ previous: accountRisk, current: accountRisk });
export type RiskChange = z.infer<typeof riskChange>;

const outcome = z.enum(['success', 'failure']);

export const loginHistoryInput = pageInput.extend({
  ...userInput.shape,
  outcome: outcome.optional(),
});
export type LoginHistoryInput = z.infer<typeof loginHistoryInput>;

export const signInAttempt = z.object({
  id,
  createdAt: time,
  outcome,
  /** Why it failed, such as `wrong_password`. */
  cause: z.string().nullable(),
  ...addressFields,
  userAgent: z.string().nullable(),
  deviceId: z.string().nullable(),
  /** More than one when a flood was folded into this row. */
  count: z.number(),
});
export type SignInAttempt = z.infer<typeof signInAttempt>;

export const loginHistory = pageOf(signInAttempt).extend({
  summary: z.object({
    attempts: z.number(),
    successes: z.number(),
    failures: z.number(),
    addresses: z.number(),
    lastSuccess: signInAttempt.nullable(),
    lastFailure: signInAttempt.nullable(),
  }),
});
export type LoginHistory = z.infer<typeof loginHistory>;
