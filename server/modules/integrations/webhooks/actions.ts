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

/** There may be many deliveries, so the log's pruning removes them afterwards. */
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

/** Makes it due now, under the same id and with all its retries. */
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
