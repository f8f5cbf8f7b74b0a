import { nothing, pageInput, pageOf } from '../../shared/schemas/common.ts';
import {
  createWebhookInput,
  deliveryInput,
  listDeliveriesInput,
  updateWebhookInput,
  webhook,
  webhookActionInput,
  webhookDelivery,
  webhookInput,
  webhookSecret,
  webhookTestResult,
} from '../../shared/schemas/webhooks.ts';
import { router, staffProcedure } from './trpc.ts';

const manage = staffProcedure('webhooks.manage');

export const webhooksRouter = router({
  list: manage
    .input(pageInput.prefault({}))
    .output(pageOf(webhook))
    .query(({ ctx, input }) => ctx.services.webhooks.list(input)),

  create: manage
    .input(createWebhookInput)
    .output(webhookSecret)
    .mutation(({ ctx, input }) => ctx.services.webhooks.create(ctx.actor, input)),

  update: manage
    .input(updateWebhookInput)
    .output(webhook)
    .mutation(({ ctx, input }) => ctx.services.webhooks.update(ctx.actor, input)),

  delete: manage
    .input(webhookActionInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.webhooks.delete(ctx.actor, input)),

  rotateSecret: manage
    .input(webhookActionInput)
    .output(webhookSecret)
    .mutation(({ ctx, input }) => ctx.services.webhooks.rotateSecret(ctx.actor, input)),

  test: manage
    .input(webhookInput)
    .output(webhookTestResult)
    .mutation(({ ctx, input }) => ctx.services.webhooks.test(ctx.actor, input.webhookId)),

  deliveries: manage
    .input(listDeliveriesInput.prefault({}))
    .output(pageOf(webhookDelivery))
    .query(({ ctx, input }) => ctx.services.webhookLog.list(input)),

  resend: manage
    .input(deliveryInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.webhookLog.resend(ctx.actor, input.deliveryId)),
});
