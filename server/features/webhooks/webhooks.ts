import { and, eq, isNull } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type { Page, PageInput } from '../../../shared/schemas/common.ts';
import type {
  CreateWebhookInput,
  UpdateWebhookInput,
  Webhook,
  WebhookActionInput,
  WebhookSecret,
  WebhookTestResult,
} from '../../../shared/schemas/webhooks.ts';
import { toIso } from '../../../shared/time.ts';
import {
  type DeliveryStatus,
  MAX_WEBHOOKS,
  TEST_EVENT,
  WEBHOOK_EVENTS,
  type WebhookEvent,
} from '../../../shared/webhooks.ts';
import { newId } from '../../base/ids.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Transaction } from '../../db/database.ts';
import { cappedCount, readPage } from '../../db/paging.ts';
import type { Row } from '../../db/schema.ts';
import type { Actor } from '../audit/actor.ts';
import type { Outcome } from '../audit/staff-actions.ts';
import type { Needs } from '../services.ts';
import { NOT_PUBLIC_ADVICE } from './destinations.ts';
import { DISCORD_PATH } from './discord-api.ts';
import { newDelivery } from './payloads.ts';
import { sealUrl, secretOf, urlOf } from './secrets.ts';

type WebhookRow = Row<'webhooks'>;

function inOrder(events: WebhookEvent[]): WebhookEvent[] {
  return WEBHOOK_EVENTS.filter((event) => events.includes(event));
}

/** What admins do to webhooks. */
export class Webhooks {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'keys' | 'staff' | 'webhookSender' | 'consoleUpdates'
    >,
  ) {}

  async list(input: PageInput): Promise<Page<Webhook>> {
    const { scan, tables } = this.deps.db;
    const page = await readPage(scan, input, {
      select: () => scan.select().from(tables.webhooks).$dynamic(),
      where: undefined,
      orderBy: [tables.webhooks.id],
      keyOf: ({ id }) => [id],
    });
    return { ...page, items: await Promise.all(page.items.map((row) => this.present(row))) };
  }

  create(actor: Actor, { name, url, format, events }: CreateWebhookInput): Promise<WebhookSecret> {
    const { db, clock, keys, staff } = this.deps;
    const { webhooks } = db.tables;
    return staff.run(actor, 'webhooks.manage', async (tx) => {
      if ((await tx.select({ id: webhooks.id }).from(webhooks)).length >= MAX_WEBHOOKS)
        throw new AppError('CONFLICT', `There are ${MAX_WEBHOOKS} webhooks. Delete one first.`);
      const row: WebhookRow = {
        id: newId(),
        name,
        sealedUrl: this.seal(url),
        format,
        events: inOrder(events),
        enabled: true,
        createdAt: clock.now(),
        secretVersion: 1,
        rotatedAt: null,
        busyUntil: 0,
        leaseId: null,
        lastAttempt: null,
        disabled: null,
      };
      await tx.insert(webhooks).values(row);
      return {
        action: 'webhook.create',
        target: { type: 'webhook', id: row.id, name },
        details: { old: null, new: this.audited(row) },
        result: { id: row.id, secret: secretOf(keys, row.id, row.secretVersion) },
      };
    });
  }

  async update(actor: Actor, input: UpdateWebhookInput): Promise<Webhook> {
    const { webhooks } = this.deps.db.tables;
    const updated = await this.act(actor, input.webhookId, async (tx, row) => {
      const { name = row.name, events = row.events, enabled = row.enabled, url } = input;
      // A program that reads a webhook and writes it back would store the cut URL.
      const moved = url !== undefined && url !== this.shownUrl(row);
      const sealedUrl = moved ? this.seal(url) : row.sealedUrl;
      const at = toIso(this.deps.clock.now());
      const byAdmin = { at, automatic: false, reason: input.reason ?? null };
      const disabled = enabled ? null : row.enabled ? byAdmin : row.disabled;
      const changes = { name, events: inOrder(events), enabled, disabled, sealedUrl };
      const itself = eq(webhooks.id, row.id);
      await tx.update(webhooks).set(changes).where(itself);
      // A pause is the wish of the old receiver. With a lease, `busyUntil` is that lease's end.
      if (moved)
        await tx
          .update(webhooks)
          .set({ busyUntil: 0 })
          .where(and(itself, isNull(webhooks.leaseId)));
      const result = { ...row, ...changes };
      return {
        action: 'webhook.update',
        reason: input.reason,
        details: { urlChanged: moved, old: this.audited(row), new: this.audited(result) },
        result,
      };
    });
    return this.present(updated);
  }

  /** There may be many deliveries, so the log's pruning removes them afterwards. */
  delete(actor: Actor, { webhookId, reason }: WebhookActionInput): Promise<void> {
    const { webhooks } = this.deps.db.tables;
    return this.act(actor, webhookId, async (tx, row) => {
      await tx.delete(webhooks).where(eq(webhooks.id, webhookId));
      const details = { old: this.audited(row), new: null };
      return { action: 'webhook.delete', reason, details, result: undefined };
    });
  }

  rotateSecret(actor: Actor, { webhookId, reason }: WebhookActionInput): Promise<WebhookSecret> {
    const { db, clock, keys } = this.deps;
    const { webhooks } = db.tables;
    return this.act(actor, webhookId, async (tx, row) => {
      const secretVersion = row.secretVersion + 1;
      await tx
        .update(webhooks)
        .set({ secretVersion, rotatedAt: clock.now() })
        .where(eq(webhooks.id, webhookId));
      const secret = secretOf(keys, webhookId, secretVersion);
      return { action: 'webhook.rotate_secret', reason, result: { id: webhookId, secret } };
    });
  }

  /** Goes past the queue and is tried once, also when the webhook is disabled. */
  async test(actor: Actor, webhookId: string): Promise<WebhookTestResult> {
    const { db, clock, webhookSender, consoleUpdates } = this.deps;
    const { webhooks, webhookDeliveries } = db.tables;
    const row = await this.act(actor, webhookId, async (_tx, result) => ({
      action: 'webhook.test',
      result,
    }));
    const delivery = newDelivery(webhookId, TEST_EVENT, clock.now());
    const { attempt, answer } = await webhookSender.send(row, delivery);
    const status = attempt.error === null ? 'delivered' : 'failed';
    await db.write(async (tx) => {
      await tx.update(webhooks).set({ lastAttempt: attempt }).where(eq(webhooks.id, webhookId));
      await tx.insert(webhookDeliveries).values({ ...delivery, status, attempts: [attempt] });
    });
    consoleUpdates.changed('webhooks');
    return { ...attempt, response: answer.response };
  }

  /** A staff action on one webhook. */
  act<Result>(
    actor: Actor,
    webhookId: string,
    work: (tx: Transaction, row: WebhookRow) => Promise<Omit<Outcome<Result>, 'target'>>,
  ): Promise<Result> {
    const { db, staff } = this.deps;
    const { webhooks } = db.tables;
    return staff.run(actor, 'webhooks.manage', async (tx) => {
      const [row] = await tx.select().from(webhooks).where(eq(webhooks.id, webhookId));
      if (!row) throw new AppError('NOT_FOUND', 'There is no webhook with this id.');
      return { ...(await work(tx, row)), target: { type: 'webhook', id: row.id, name: row.name } };
    });
  }

  private seal(text: string): string {
    const url = new URL(text);
    if (this.deps.webhookSender.destinations.refusesLiteral(url))
      throw invalidInput('url', NOT_PUBLIC_ADVICE);
    return sealUrl(this.deps.keys, url.href);
  }

  private shownUrl(row: WebhookRow): string {
    const url = urlOf(this.deps.keys, row);
    const secret = row.format === 'discord' || DISCORD_PATH.test(url.pathname);
    return secret ? `${url.origin}/…` : url.href;
  }

  /** Any URL may hold a token, and the audit log is for ever. */
  private audited(row: WebhookRow): Record<string, unknown> {
    const { name, format, events, enabled } = row;
    return { name, origin: urlOf(this.deps.keys, row).origin, format, events, enabled };
  }

  private async present(row: WebhookRow): Promise<Webhook> {
    const { scan, tables } = this.deps.db;
    const { webhookDeliveries: deliveries } = tables;
    const counted = (status: DeliveryStatus): Promise<number> =>
      cappedCount(
        scan,
        scan
          .select({ id: deliveries.id })
          .from(deliveries)
          .where(and(eq(deliveries.webhookId, row.id), eq(deliveries.status, status))),
      );
    return {
      ...row,
      url: this.shownUrl(row),
      createdAt: toIso(row.createdAt),
      pending: await counted('pending'),
      failed: await counted('failed'),
    };
  }
}
