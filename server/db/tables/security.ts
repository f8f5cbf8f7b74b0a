import type { SecurityEventType } from '../../../shared/security-events.ts';
import type { Kit } from './kit.ts';

export function securityTables({ table, index, text, integer, flag, json, serial }: Kit) {
  const securityEvents = table(
    'security_events',
    {
      seq: serial(),
      createdAt: integer().notNull(),
      type: text().$type<SecurityEventType>().notNull(),
      blocked: flag().notNull(),
      message: text().notNull(),
      route: text(),
      userId: text(),
      connectionId: text(),
      address: text(),
      userAgent: text(),
      details: json().$type<Record<string, unknown>>(),
      /** How many like events this row stands for. */
      count: integer().notNull(),
    },
    (t) => [
      index('security_events_time').on(t.createdAt, t.seq),
      index('security_events_type').on(t.type, t.createdAt, t.seq),
      index('security_events_user').on(t.userId, t.createdAt, t.seq),
      index('security_events_address').on(t.address, t.createdAt, t.seq),
    ],
  );

  return { securityEvents };
}
