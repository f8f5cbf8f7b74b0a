import { and, asc, eq, gt, inArray, lt } from 'drizzle-orm';
import type { Page } from '../../../../shared/schemas/common.ts';
import type { ListDeliveriesInput, WebhookDelivery } from '../../../../shared/schemas/webhooks.ts';
import { DAY, MINUTE, toIso } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { equalsIfGiven, mapPage, readPage } from '../../../db/paging.ts';
import { prune } from '../../../db/prune.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';
import { payloadOf } from './payloads.ts';

function obstacleAt(
  webhook: Row<'webhooks'> | undefined,
  paused: boolean,
): WebhookDelivery['heldUp'] {
  if (!webhook) return 'deleted';
  if (!webhook.enabled) return 'disabled';
  return paused ? 'paused' : null;
}

export class WebhookLog implements Lifecycle {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'settings'>) {}

  start(): void {
    this.deps.jobs.every('prune webhook deliveries', 5 * MINUTE, () => this.pruneOld());
  }

  async list(input: ListDeliveriesInput): Promise<Page<WebhookDelivery>> {
    const { scan, tables } = this.deps.db;
    const { webhooks, webhookDeliveries: deliveries } = tables;
    const known = new Map((await scan.select().from(webhooks)).map((row) => [row.id, row]));
    const page = await readPage(scan, input, {
      select: () => scan.select().from(deliveries).$dynamic(),
      countFrom: () => scan.select({ id: deliveries.id }).from(deliveries).$dynamic(),
      where: and(
        equalsIfGiven(deliveries.webhookId, input.webhookId),
        equalsIfGiven(deliveries.status, input.status),
      ),
      orderBy: [deliveries.id],
      keyOf: ({ id }) => [id],
    });
    return mapPage(page, (delivery) => {
      const webhook = known.get(delivery.webhookId);
      const due = delivery.status === 'pending' && webhook?.enabled;
      const pausedUntil = webhook?.leaseId === null ? webhook.busyUntil : 0;
      const paused = pausedUntil > this.deps.clock.now();
      return {
        ...delivery,
        heldUp: obstacleAt(webhook, paused),
        pausedUntil: paused ? toIso(pausedUntil) : null,
        webhookName: webhook?.name ?? 'Deleted webhook',
        createdAt: toIso(delivery.createdAt),
        nextAttemptAt: due ? toIso(Math.max(delivery.dueAt, pausedUntil)) : null,
        payload: payloadOf(delivery),
      };
    });
  }

  /** Steps through the index from one webhook's id to the next, which finds deleted ones too. */
  private async pruneOld(): Promise<void> {
    const { db, clock, settings } = this.deps;
    const { webhooks, webhookDeliveries: deliveries } = db.tables;
    const expired = and(
      inArray(deliveries.status, ['delivered', 'failed']),
      lt(deliveries.dueAt, clock.now() - settings.current.retentionDays * DAY),
    );
    for (let id = ''; ; ) {
      const [next] = await db.read
        .select({ id: deliveries.webhookId })
        .from(deliveries)
        .where(gt(deliveries.webhookId, id))
        .orderBy(asc(deliveries.webhookId))
        .limit(1);
      if (!next) return;
      id = next.id;
      const [kept] = await db.read.select().from(webhooks).where(eq(webhooks.id, id));
      await prune(db, deliveries.id, and(eq(deliveries.webhookId, id), kept && expired));
    }
  }
}
