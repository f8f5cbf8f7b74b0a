import { z } from 'zod';
import { actor, addressFields, id, pageInput, time, timeRange } from './common.ts';

export const listAuditInput = pageInput.extend({
  action: z.string().max(64).optional(),
  actorId: id.optional(),
  targetType: z.string().max(64).optional(),
  targetId: id.optional(),
  ...timeRange,
});
export type ListAuditInput = z.infer<typeof listAuditInput>;

export const auditEntry = z.object({
  id,
  createdAt: time,
  actor,
  action: z.string(),
  targetType: z.string(),
  targetId: z.string().nullable(),
  targetName: z.string().nullable(),
  reason: z.string().nullable(),
  /** What changed stands under `old` and `new`. */
  details: z.record(z.string(), z.unknown()),
  ...addressFields,
});
export type AuditEntry = z.infer<typeof auditEntry>;
