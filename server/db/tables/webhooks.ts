import type { WebhookAttempt, WebhookDisabling } from '../../../shared/schemas/webhooks.ts';
import type {
  DeliveryEvent,
  DeliveryStatus,
  WebhookEvent,
  WebhookFormat,
} from '../../../shared/webhooks.ts';
import type { Kit } from './kit.ts';

export function webhookTables({ table, index, text, integer, flag, json }: Kit) {
  const webhooks = table('webhooks', {
    id: text().primaryKey(),
    name: text().notNull(),
    sealedUrl: text().notNull(),
    format: text().$type<WebhookFormat>().notNull(),
    events: json().$type<WebhookEvent[]>().notNull(),
    enabled: flag().notNull(),
    createdAt: integer().notNull(),
    /** The secret is derived from this, the id and the installation's secret. */
    secretVersion: integer().notNull(),
    rotatedAt: integer(),
    /** No node may send before this: one of them is sending, or the receiver asked for a pause. */
    busyUntil: integer().notNull(),
    leaseId: text(),
    lastAttempt: json().$type<WebhookAttempt>(),
    disabled: json().$type<WebhookDisabling>(),
  });

  const webhookDeliveries = table(
    'webhook_deliveries',
    {
      id: text().primaryKey(),
      webhookId: text().notNull(),
      event: text().$type<DeliveryEvent>().notNull(),
      createdAt: integer().notNull(),
      /** The payload as it reads after erasure. */
      data: json().$type<Record<string, unknown>>().notNull(),
      /** What is laid over `data` until `userId` is erased. */
      personal: json().$type<Record<string, unknown>>(),
      userId: text(),
      /** A player's own words, until `authorId` or `userId` is erased. */
      text: text(),
      authorId: text(),
      status: text().$type<DeliveryStatus>().notNull(),
      /** When it is next tried; once it is settled, when that happened. */
      dueAt: integer().notNull(),
      /** Since it was last queued. */
      failures: integer().notNull(),
      attempts: json().$type<WebhookAttempt[]>().notNull(),
    },
    (t) => [
      index('webhook_deliveries_due').on(t.webhookId, t.status, t.dueAt, t.id),
      index('webhook_deliveries_log').on(t.webhookId, t.id),
      index('webhook_deliveries_status').on(t.status, t.id),
      index('webhook_deliveries_user').on(t.userId),
      index('webhook_deliveries_author').on(t.authorId),
    ],
  );

  return { webhooks, webhookDeliveries };
}
