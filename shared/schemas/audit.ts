import { z } from 'zod';
import type { Condition } from '../actions.ts';
import { CONDITIONS, TONES } from '../actions.ts';
import type { Permission } from '../permissions.ts';
import { PERMISSIONS } from '../permissions.ts';
import { actor, addressFields, id, pageInput, time, timeRange } from './common.ts';

export const listAuditInput = pageInput.extend({
  action: z.string().max(64).optional(),
  actorId: id.optional(),
  targetType: z.string().max(64).optional(),
  targetId: id.optional(),
  ...timeRange,
});
export type ListAuditInput = z.infer<typeof listAuditInput>;

export const actionFacts = z.object({
  name: z.string(),
  label: z.string(),
  tone: z.enum(TONES).optional(),
  permission: z.enum(Object.keys(PERMISSIONS) as Permission[]),
  when: z.array(z.enum(Object.keys(CONDITIONS) as Condition[])).nullable(),
});

export const auditEntry = z.object({
  id,
  createdAt: time,
  actor,
  action: z.string(),
  targetType: z.string(),
  targetId: z.string().nullable(),
  targetName: z.string().nullable(),
  reason: z.string().nullable(),
  /** What changed stands under `old` and `new`. A step of another action has its `parentId`. */
  details: z.record(z.string(), z.unknown()),
  ...addressFields,
});
export type AuditEntry = z.infer<typeof auditEntry>;
