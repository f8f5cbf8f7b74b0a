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
      /** What a filter by address matches: the IPv4 address, or the IPv6 /64. */
      network: text(),
      userAgent: text(),
      details: json().$type<Record<string, unknown>>(),
      /** How many like events this row stands for. */
      count: integer().notNull(),
    },
    // One for each combination of filters. With `count` in them, a summary reads no rows.
    (t) => {
      const feed = [t.type, t.createdAt, t.seq, t.count] as const;
      return [
        index('security_events_feed').on(...feed),
        index('security_events_of_user').on(t.userId, ...feed),
        index('security_events_of_network').on(t.network, ...feed),
        index('security_events_of_user_on_network').on(t.userId, t.network, ...feed),
      ];
    },
  );

  return { securityEvents };
}
