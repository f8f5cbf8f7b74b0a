import { setMaxListeners } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { and, asc, eq, exists, lte, type SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { WebhookAttempt } from '../../../../shared/schemas/webhooks.ts';
import { SECOND, toIso } from '../../../../shared/time.ts';
import { MAX_WEBHOOKS } from '../../../../shared/webhooks.ts';
import { newId } from '../../../base/ids.ts';
import { VERSION } from '../../../base/paths.ts';
import type { Lifecycle } from '../../../core/index.ts';
import { SYSTEM_ACTOR } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';
import { Destinations } from './destinations.ts';
import { discordMessage } from './discord.ts';
import { postToDiscord } from './discord-api.ts';
import { type Delivery, payloadOf } from './payloads.ts';
import { type Answer, post, TIMEOUT_MS } from './post.ts';
import { afterAttempt, pauseAfter } from './retries.ts';
import { signedHeaders, urlOf } from './secrets.ts';

const LEASE_MS = 3 * TIMEOUT_MS;

interface Claim {
  webhook: Row<'webhooks'>;
  delivery: Delivery;
  leaseId: string;
}

interface Sent {
  answer: Answer;
  attempt: WebhookAttempt;
}

/**
 * Sends what is due. The lease is on the webhook, so across all nodes a receiver gets one delivery
 * at a time, oldest first, and holds up no other receiver.
 */
export class WebhookSender implements Lifecycle {
  readonly destinations: Destinations;
  /** By webhook. `again` says that more was queued since it last looked. */
  private readonly lanes = new Map<string, { again: boolean; done: Promise<void> }>();
  private readonly stopping = new AbortController();
  private serving = false;

  constructor(
    private readonly deps: Needs<
      'config' | 'auditChain' | 'db' | 'clock' | 'jobs' | 'log' | 'keys' | 'site' | 'consoleUpdates'
    >,
  ) {
    this.destinations = new Destinations(deps.config.webhookAllowedRanges);
    setMaxListeners(2 * MAX_WEBHOOKS, this.stopping.signal);
  }

  start(): void {
    const { db, jobs } = this.deps;
    const { webhooks, webhookDeliveries } = db.tables;
    this.serving = true;
    jobs.every('find due webhook deliveries', SECOND, async () => {
      const due = db.read
        .select({ id: webhookDeliveries.id })
        .from(webhookDeliveries)
        .where(this.dueFor(webhooks.id));
      const ready = await db.read
        .select({ id: webhooks.id })
        .from(webhooks)
        .where(and(this.free(), exists(due)));
      for (const { id } of ready) this.wake(id);
    });
  }

  async stop(): Promise<void> {
    this.serving = false;
    this.stopping.abort();
    await this.idle();
  }

  /** Resolves once this node is sending nothing. */
  async idle(): Promise<void> {
    await Promise.all([...this.lanes.values()].map(({ done }) => done));
  }

  /** Returns at once. */
  wake(webhookId: string): void {
    if (!this.serving) return;
    const lane = this.lanes.get(webhookId);
    if (lane) lane.again = true;
    else this.lanes.set(webhookId, { again: false, done: this.drain(webhookId) });
  }

  /** One attempt, of which nothing is stored. */
  async send(webhook: Row<'webhooks'>, delivery: Delivery): Promise<Sent> {
    const { clock, keys, site } = this.deps;
    const payload = payloadOf(delivery);
    const discord = webhook.format === 'discord';
    const body = JSON.stringify(discord ? discordMessage(payload, site.url) : payload);
    const at = clock.now();
    const headers = {
      'content-type': 'application/json',
      // Discord asks for this form, and may block any other.
      'user-agent': discord ? `DiscordBot (${site.url}, ${VERSION})` : `Gatehouse/${VERSION}`,
      ...signedHeaders(keys, webhook, { id: delivery.id, body, at }),
    };
    const postTo = (url: URL): Promise<Answer> =>
      post(this.destinations, clock, { url, headers, body, signal: this.stopping.signal });
    const url = urlOf(keys, webhook);
    const answer = await (discord ? postToDiscord(url, postTo) : postTo(url));
    const { status, error } = answer;
    return { answer, attempt: { at: toIso(at), durationMs: clock.now() - at, status, error } };
  }

  private async drain(webhookId: string): Promise<void> {
    try {
      // Also lets the action that woke this answer its caller first.
      await nextTurn();
      const lane = this.lanes.get(webhookId);
      while (lane && this.serving) {
        lane.again = false;
        const claim = await this.claim(webhookId);
        if (claim) await this.settle(claim, await this.send(claim.webhook, claim.delivery));
        else if (!lane.again) break;
      }
    } catch (err) {
      this.deps.log.error({ err, webhookId }, 'Sending to a webhook failed; it will be retried');
    } finally {
      this.lanes.delete(webhookId);
    }
  }

  private claim(webhookId: string): Promise<Claim | null> {
    const { db, clock } = this.deps;
    const { webhooks, webhookDeliveries: deliveries } = db.tables;
    const leaseId = newId();
    const itself = eq(webhooks.id, webhookId);
    return db.write(async (tx) => {
      const [webhook] = await tx
        .update(webhooks)
        .set({ leaseId, busyUntil: clock.now() + LEASE_MS })
        .where(and(itself, this.free()))
        .returning();
      if (!webhook) return null;
      const [delivery] = await tx
        .select()
        .from(deliveries)
        .where(this.dueFor(webhookId))
        .orderBy(asc(deliveries.dueAt), asc(deliveries.id))
        .limit(1);
      if (delivery) return { webhook, delivery, leaseId };
      await tx.update(webhooks).set({ leaseId: null, busyUntil: 0 }).where(itself);
      return null;
    });
  }

  private async settle(
    { webhook, delivery, leaseId }: Claim,
    { attempt, answer }: Sent,
  ): Promise<void> {
    const { db, clock, log, auditChain, consoleUpdates } = this.deps;
    const { webhooks, webhookDeliveries: deliveries } = db.tables;
    const now = clock.now();
    const pause = pauseAfter(answer);
    // This node's own stop is no fault of the receiver's.
    const counts = this.serving || attempt.status !== null;
    const outcome = afterAttempt(delivery, attempt, answer, now);
    const recorded = await db.write(async (tx) => {
      // Before the webhook's row, which is the order in which staff actions take them.
      if (answer.gone) await auditChain.lock(tx);
      const itself = eq(webhooks.id, webhook.id);
      const [held] = await tx
        .update(webhooks)
        .set({ leaseId: null, busyUntil: 0, lastAttempt: counts ? attempt : undefined })
        .where(and(itself, eq(webhooks.leaseId, leaseId)))
        .returning();
      if (!held || !counts) return false;
      // The wishes of a receiver that was replaced meanwhile do not bind the new one.
      if (held.sealedUrl === webhook.sealedUrl) {
        if (pause > 0)
          await tx
            .update(webhooks)
            .set({ busyUntil: now + pause })
            .where(itself);
        if (answer.gone && held.enabled) await this.disable(tx, held, attempt);
      }
      await tx.update(deliveries).set(outcome).where(eq(deliveries.id, delivery.id));
      return true;
    });
    if (recorded && outcome.status === 'failed')
      log.warn(
        { webhookId: webhook.id, deliveryId: delivery.id, cause: attempt.error },
        'A webhook delivery failed its last retry',
      );
    consoleUpdates.trickle('webhooks');
  }

  private async disable(
    tx: Transaction,
    { id, name }: Row<'webhooks'>,
    { at, error: reason }: WebhookAttempt,
  ): Promise<void> {
    const { db, log, auditChain, consoleUpdates } = this.deps;
    const { webhooks } = db.tables;
    await tx
      .update(webhooks)
      .set({ enabled: false, disabled: { at, automatic: true, reason } })
      .where(eq(webhooks.id, id));
    await auditChain.append(tx, SYSTEM_ACTOR, {
      action: 'webhook.update',
      target: { type: 'webhook', id, name },
      reason,
      details: { urlChanged: false, old: { enabled: true }, new: { enabled: false } },
    });
    tx.afterCommit(() => {
      log.warn({ webhookId: id, cause: reason }, 'A webhook was disabled by its answer');
      consoleUpdates.changed('audit');
    });
  }

  private free(): SQL | undefined {
    const { webhooks } = this.deps.db.tables;
    return and(eq(webhooks.enabled, true), lte(webhooks.busyUntil, this.deps.clock.now()));
  }

  private dueFor(webhookId: string | PgColumn): SQL | undefined {
    const { webhookDeliveries: deliveries } = this.deps.db.tables;
    return and(
      eq(deliveries.webhookId, webhookId),
      eq(deliveries.status, 'pending'),
      lte(deliveries.dueAt, this.deps.clock.now()),
    );
  }
}
