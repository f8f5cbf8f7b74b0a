import { eq } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import {
  createWebhookInput,
  deliveryInput,
  updateWebhookInput,
  webhook,
  webhookActionInput,
  webhookInput,
  webhookSecret,
  webhookTestResult,
} from '../../../../shared/schemas/webhooks.ts';
import type { AuditTarget } from '../../../core/index.ts';
import { ALREADY_SENT, actionsOf } from '../../../core/index.ts';
import type { Row } from '../../../db/schema.ts';
import type { Services } from '../services.ts';
import { undoCreate, undoUpdate } from './inverses.ts';
import { secretOf } from './secrets.ts';

const action = actionsOf<Services>();

function targetOf({ id, name }: Row<'webhooks'>): AuditTarget {
  return { type: 'webhook', id, name };
}

/**
 * There may be 20. The secret is shown once. It is derived from the installation's secret, and the
 * URL is encrypted with that, so the database alone reveals neither.
 */
export const createWebhook = action({
  name: 'webhook.create',
  label: 'Webhook added',
  tone: 'info',
  undo: undoCreate,
  permission: 'webhooks.manage',
  procedure: 'webhooks.create',
  route: ['POST /admin/webhooks', 'Create a webhook'],
  input: createWebhookInput,
  output: webhookSecret,
  async apply({ keys, webhooks }, { tx, input }) {
    const row = await webhooks.insert(tx, input);
    return {
      target: targetOf(row),
      state: { old: null, new: webhooks.audited(row) },
      result: { id: row.id, secret: secretOf(keys, row.id, row.secretVersion) },
    };
  },
});

/** A disabled webhook misses new events, and deliveries that are already queued wait for it. */
export const updateWebhook = action({
  name: 'webhook.update',
  label: 'Webhook changed',
  tone: 'info',
  undo: undoUpdate,
  permission: 'webhooks.manage',
  procedure: 'webhooks.update',
  route: ['PATCH /admin/webhooks/:webhookId', 'Change a webhook'],
  input: updateWebhookInput,
  output: webhook,
  async apply({ webhooks }, { tx, input }) {
    const row = await webhooks.find(tx, input.webhookId);
    const updated = await webhooks.update(tx, row, input);
    return {
      target: targetOf(row),
      state: { old: webhooks.audited(row), new: webhooks.audited(updated) },
      details: { urlChanged: updated.sealedUrl !== row.sealedUrl },
      result: () => webhooks.present(updated),
    };
  },
});

/** There may be many deliveries, so they are removed over the next minutes. */
export const deleteWebhook = action({
  name: 'webhook.delete',
  label: 'Webhook deleted',
  tone: 'warning',
  undo: 'The URL and the secret were not kept.',
  permission: 'webhooks.manage',
  procedure: 'webhooks.delete',
  route: ['DELETE /admin/webhooks/:webhookId', 'Delete a webhook'],
  input: webhookActionInput,
  async apply({ db, webhooks }, { tx, input: { webhookId } }) {
    const row = await webhooks.find(tx, webhookId);
    await tx.delete(db.tables.webhooks).where(eq(db.tables.webhooks.id, webhookId));
    return { target: targetOf(row), state: { old: webhooks.audited(row), new: null } };
  },
});

/** The old secret signs beside the new one for 24 hours. Rotate twice to retire it at once. */
export const rotateWebhookSecret = action({
  name: 'webhook.rotate_secret',
  label: 'Webhook secret rotated',
  tone: 'info',
  undo: 'The old secret may have leaked, so it is never used again.',
  permission: 'webhooks.manage',
  procedure: 'webhooks.rotateSecret',
  route: ['POST /admin/webhooks/:webhookId/rotate-secret', "Replace a webhook's secret"],
  input: webhookActionInput,
  output: webhookSecret,
  async apply({ db, clock, keys, webhooks }, { tx, input: { webhookId } }) {
    const row = await webhooks.find(tx, webhookId);
    const secretVersion = row.secretVersion + 1;
    await tx
      .update(db.tables.webhooks)
      .set({ secretVersion, rotatedAt: clock.now() })
      .where(eq(db.tables.webhooks.id, webhookId));
    return {
      target: targetOf(row),
      state: { old: { secretVersion: row.secretVersion }, new: { secretVersion } },
      result: { id: webhookId, secret: secretOf(keys, webhookId, secretVersion) },
    };
  },
});

/**
 * It makes one attempt, and returns the first KiB of the answer. That answer neither pauses nor
 * disables the webhook.
 */
export const testWebhook = action({
  name: 'webhook.test',
  label: 'Webhook tested',
  undo: ALREADY_SENT,
  permission: 'webhooks.manage',
  procedure: 'webhooks.test',
  route: ['POST /admin/webhooks/:webhookId/test', 'Send a test event'],
  input: webhookInput,
  output: webhookTestResult,
  async apply({ webhooks }, { tx, input }) {
    const row = await webhooks.find(tx, input.webhookId);
    return { target: targetOf(row), state: null, result: () => webhooks.test(row) };
  },
});

/** It is due at once, or when a pause ends, under the same id and with all its retries. */
export const resendDelivery = action({
  name: 'webhook.resend',
  label: 'Delivery re-sent',
  undo: ALREADY_SENT,
  permission: 'webhooks.manage',
  procedure: 'webhooks.resend',
  route: ['POST /admin/webhook-deliveries/:deliveryId/resend', 'Send a delivery again'],
  input: deliveryInput,
  async apply({ db, clock, webhooks, webhookSender }, { tx, input: { deliveryId } }) {
    const { webhookDeliveries: deliveries } = db.tables;
    const [delivery] = await tx
      .update(deliveries)
      .set({ status: 'pending', dueAt: clock.now(), failures: 0 })
      .where(eq(deliveries.id, deliveryId))
      .returning();
    if (!delivery) throw new AppError('NOT_FOUND', 'There is no delivery with this id.');
    const row = await webhooks.find(tx, delivery.webhookId);
    if (!row.enabled) throw new AppError('CONFLICT', 'This webhook is disabled. Enable it first.');
    tx.afterCommit(() => webhookSender.wake(row.id));
    return { target: targetOf(row), state: null, details: { deliveryId, event: delivery.event } };
  },
});
