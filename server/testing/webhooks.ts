import type { CreateWebhookInput } from '../../shared/schemas/webhooks.ts';
import { WEBHOOK_EVENTS } from '../../shared/webhooks.ts';
import type { Environment } from '../base/config.ts';
import { ALLOW_LOOPBACK, startReceiver } from './receiver.ts';
import { startServer } from './server.ts';

/** A node with one webhook for every event, its receiver, an admin and a player. */
export async function startWithWebhook(
  settings: Partial<CreateWebhookInput> = {},
  env: Environment = {},
) {
  const server = await startServer({ ...ALLOW_LOOPBACK, ...env });
  const receiver = await startReceiver();
  const admin = await server.admin();
  const player = await server.player('mallory');
  const { id: webhookId, secret } = await admin.api.webhooks.create.mutate({
    name: 'Backend',
    url: `${receiver.url}/url-token`,
    events: [...WEBHOOK_EVENTS],
    ...settings,
  });
  const idle = (): Promise<void> => server.services.webhookSender.idle();
  return {
    server,
    receiver,
    admin,
    player,
    webhookId,
    secret,
    idle,
    kick: (reason = 'Idle') => admin.api.users.kick.mutate({ userId: player.id, reason }),
    log: async () => (await admin.api.webhooks.deliveries.query()).items,
    /** Moves the clock, and waits for what that makes due. */
    async after(ms: number): Promise<void> {
      await idle();
      await server.clock.advance(ms);
      await idle();
    },
  };
}
