import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { WEBHOOK_EVENTS } from '../../../../shared/webhooks.ts';
import { impossible, inversesOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const inverse = inversesOf<Services>();
const supersededBy = ['webhook.update', 'webhook.delete'];

export const undoCreate = inverse({
  needs: z.unknown(),
  supersededBy,
  plan: async ({ db: { tables } }, { targetId }) => ({
    lost: 'What the webhook has sent cannot be called back.',
    async apply({ tx }) {
      await tx.delete(tables.webhooks).where(eq(tables.webhooks.id, targetId));
      return {};
    },
  }),
});

export const undoUpdate = inverse({
  needs: z.object({
    urlChanged: z.boolean(),
    old: z
      .object({ name: z.string(), events: z.array(z.enum(WEBHOOK_EVENTS)), enabled: z.boolean() })
      .partial(),
  }),
  supersededBy,
  async plan({ webhooks }, { targetId: webhookId, details: { urlChanged, old } }) {
    if (urlChanged) return impossible('The old URL was not kept, since it may hold a secret.');
    return {
      async apply({ tx, reason }) {
        await webhooks.update(tx, await webhooks.find(tx, webhookId), {
          ...old,
          webhookId,
          reason,
        });
        return {};
      },
    };
  },
});
