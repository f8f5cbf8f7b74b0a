import { z } from 'zod';
import { SECURITY_EVENT_TYPES, SEVERITIES } from '../security-events.ts';
import { addressFields, id, pageInput, pageOf, time, timeRange } from './common.ts';

const eventType = z.enum(SECURITY_EVENT_TYPES);
const severity = z.enum(SEVERITIES);

export const eventFilters = z.object({
  types: z.array(eventType).max(100).optional(),
  severities: z.array(severity).max(100).optional(),
  userId: id.optional(),
  /** An address or an `addressRef`. */
  address: z.string().trim().max(256).optional(),
  ...timeRange,
});
export type EventFilters = z.infer<typeof eventFilters>;

export const eventsInput = pageInput.extend(eventFilters.shape);
export type EventsInput = z.infer<typeof eventsInput>;

export const securityEvent = z.object({
  id,
  createdAt: time,
  type: eventType,
  severity,
  threat: z.string(),
  blocked: z.boolean(),
  message: z.string(),
  route: z.string().nullable(),
  userId: id.nullable(),
  username: z.string().nullable(),
  connectionId: z.string().nullable(),
  ...addressFields,
  userAgent: z.string().nullable(),
  details: z.record(z.string(), z.unknown()),
  /** How many like events this item stands for. */
  count: z.number(),
});
export type SecurityEvent = z.infer<typeof securityEvent>;

export const eventPage = pageOf(securityEvent).extend({
  summary: z.record(severity, z.number()),
  /** The severities whose figure in `summary` is a lower bound. */
  summaryCapped: z.array(severity),
});
export type EventPage = z.infer<typeof eventPage>;

export const lastHour = z.object({
  events: z.number(),
  authFailures: z.number(),
  suspiciousActivity: z.number(),
  csrfBlocks: z.number(),
  csrfAddresses: z.number(),
  /** Whether `events`, and perhaps other figures, are lower bounds. */
  capped: z.boolean(),
});
export type LastHour = z.infer<typeof lastHour>;
