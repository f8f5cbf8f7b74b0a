import { and, count, eq, isNotNull, or } from 'drizzle-orm';
import { SECURITY_EVENTS } from '../../../../shared/security-events.ts';
import { MINUTE } from '../../../../shared/time.ts';
import type { Happening, NewEvent } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Services } from '../services.ts';
import { contentOf, newDelivery } from './payloads.ts';

/** So that an attack from many addresses cannot bury bans in the queue. */
const CRITICAL_PER_MINUTE = 30;

/** Writes deliveries in the transaction of whatever caused them. It never touches the network. */
export class WebhookQueue {
  private critical = { since: 0, count: 0 };

  constructor(private readonly deps: Services) {
    const { webhookDeliveries: deliveries } = deps.db.tables;
    deps.happenings.add((tx, happening) => this.add(tx, happening));
    deps.events.onEvent.add((event) => this.addIfCritical(event));
    deps.personalData.onErase.add(async (tx, { id }) => {
      await tx.update(deliveries).set({ personal: null }).where(eq(deliveries.userId, id));
      const involved = or(eq(deliveries.userId, id), eq(deliveries.authorId, id));
      await tx
        .update(deliveries)
        .set({ text: null, authorId: null })
        .where(and(involved, isNotNull(deliveries.text)));
    });
  }

  private async add(tx: Transaction, happening: Happening): Promise<void> {
    const { db, clock, webhookSender, consoleUpdates } = this.deps;
    const { webhooks, webhookDeliveries, users } = db.tables;
    const { event, userId } = happening;
    const enabled = await tx
      .select({ id: webhooks.id, events: webhooks.events })
      .from(webhooks)
      .where(eq(webhooks.enabled, true));
    const wanting = enabled.filter(({ events }) => events.includes(event));
    if (wanting.length === 0) return;

    const [user] = userId === null ? [] : await tx.select().from(users).where(eq(users.id, userId));
    // Staff may not see reports about themselves, and could read them in a channel or in the log.
    if (happening.data?.caseId !== undefined && user?.role !== 'player') return;
    const content = contentOf(happening, user);
    await tx.insertMany(
      webhookDeliveries,
      wanting.map(({ id }) => ({ ...newDelivery(id, event, clock.now()), ...content })),
    );
    tx.afterCommit(() => {
      for (const { id } of wanting) webhookSender.wake(id);
      consoleUpdates.trickle('webhooks');
    });
  }

  /** How many deliveries wait for enabled webhooks, on all nodes together. */
  async depth(): Promise<number> {
    const { scan, tables } = this.deps.db;
    const { webhooks, webhookDeliveries: deliveries } = tables;
    const [waiting] = await scan
      .select({ total: count() })
      .from(deliveries)
      .innerJoin(webhooks, eq(webhooks.id, deliveries.webhookId))
      .where(and(eq(deliveries.status, 'pending'), eq(webhooks.enabled, true)));
    return waiting?.total ?? 0;
  }

  private addIfCritical({ type, message, userId = null, source, details }: NewEvent): void {
    if (SECURITY_EVENTS[type].severity !== 'critical') return;
    const { db, clock, jobs } = this.deps;
    if (clock.now() >= this.critical.since + MINUTE)
      this.critical = { since: clock.now(), count: 0 };
    if (++this.critical.count > CRITICAL_PER_MINUTE) return;
    void jobs.run('queue a security event for webhooks', () =>
      db.write((tx) =>
        this.add(tx, {
          event: 'security.critical',
          userId,
          data: { securityEvent: type, detector: details?.detector ?? null, message },
          personal: { address: source?.address ?? null },
        }),
      ),
    );
  }
}
