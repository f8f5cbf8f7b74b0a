import type { CreateWebhookInput } from '../../../shared/schemas/webhooks.ts';
import type { ProcedureRows, Scene } from '../procedure-table.ts';

/** Aimed at the node's own port, by a name, so that it is stored and then refused when sent to. */
function settings({ server }: Scene): CreateWebhookInput {
  const url = `http://localhost:${new URL(server.url).port}/healthz`;
  return { name: 'Backend', url, format: 'standard', events: ['appeal.decided'] };
}

async function existing(scene: Scene): Promise<{ webhookId: string }> {
  const { webhooks } = scene.admin.api;
  const [first] = (await webhooks.list.query()).items;
  return { webhookId: (first ?? (await webhooks.create.mutate(settings(scene)))).id };
}

export const rows: ProcedureRows = {
  'webhooks.list': { lowest: 'admin' },
  'webhooks.create': { lowest: 'admin', input: settings, audits: 'webhook.create' },
  'webhooks.update': { lowest: 'admin', input: existing, audits: 'webhook.update' },
  'webhooks.delete': { lowest: 'admin', input: existing, audits: 'webhook.delete' },
  'webhooks.rotateSecret': { lowest: 'admin', input: existing, audits: 'webhook.rotate_secret' },
  'webhooks.test': { lowest: 'admin', input: existing, audits: 'webhook.test' },
  'webhooks.deliveries': { lowest: 'admin' },
  'webhooks.resend': {
    lowest: 'admin',
    async input(scene: Scene): Promise<unknown> {
      const { webhooks } = scene.admin.api;
      const input = await existing(scene);
      await webhooks.test.mutate(input);
      return { deliveryId: (await webhooks.deliveries.query(input)).items[0]?.id };
    },
    audits: 'webhook.resend',
  },
};
