import { and, eq, isNull } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { Page, PageInput } from '../../../../shared/schemas/common.ts';
import type {
  CreateWebhookInput,
  UpdateWebhookInput,
  Webhook,
  WebhookTestResult,
} from '../../../../shared/schemas/webhooks.ts';
import { toIso } from '../../../../shared/time.ts';
import {
  type DeliveryStatus,
  MAX_WEBHOOKS,
  TEST_EVENT,
  WEBHOOK_EVENTS,
  type WebhookEvent,
} from '../../../../shared/webhooks.ts';
import { newId } from '../../../base/ids.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import { requireExpected } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { cappedCount, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';
import { NOT_PUBLIC_ADVICE } from './destinations.ts';
import { DISCORD_PATH } from './discord-api.ts';
import { newDelivery } from './payloads.ts';
import { sealUrl, urlOf } from './secrets.ts';

type WebhookRow = Row<'webhooks'>;

function inOrder(events: WebhookEvent[]): WebhookEvent[] {
  return WEBHOOK_EVENTS.filter((event) => events.includes(event));
}

/** Stores webhooks, and tests them. */
export class Webhooks {
  constructor(
    private readonly deps: Needs<'db' | 'clock' | 'keys' | 'webhookSender' | 'consoleUpdates'>,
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

  async insert(
    tx: Transaction,
    { name, url, format, events }: CreateWebhookInput,
  ): Promise<WebhookRow> {
    const { db, clock } = this.deps;
    const { webhooks } = db.tables;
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
    return row;
  }

  async update(tx: Transaction, row: WebhookRow, input: UpdateWebhookInput): Promise<WebhookRow> {
    const { webhooks } = this.deps.db.tables;
    requireExpected(input.expected, { ...row, url: this.shownUrl(row) });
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
    return { ...row, ...changes };
  }

  /** Goes past the queue and is tried once, also when the webhook is disabled. */
  async test(row: WebhookRow): Promise<WebhookTestResult> {
    const { db, clock, webhookSender, consoleUpdates } = this.deps;
    const { webhooks, webhookDeliveries } = db.tables;
    const delivery = newDelivery(row.id, TEST_EVENT, clock.now());
    const { attempt, answer } = await webhookSender.send(row, delivery);
    const status = attempt.error === null ? 'delivered' : 'failed';
    await db.write(async (tx) => {
      await tx.update(webhooks).set({ lastAttempt: attempt }).where(eq(webhooks.id, row.id));
      await tx.insert(webhookDeliveries).values({ ...delivery, status, attempts: [attempt] });
    });
    consoleUpdates.changed('webhooks');
    return { ...attempt, response: answer.response };
  }

  async find(tx: Transaction, webhookId: string): Promise<WebhookRow> {
    const { webhooks } = this.deps.db.tables;
    const [row] = await tx.select().from(webhooks).where(eq(webhooks.id, webhookId));
    if (!row) throw new AppError('NOT_FOUND', 'There is no webhook with this id.');
    return row;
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
  audited(row: WebhookRow): Record<string, unknown> {
    const { name, format, events, enabled } = row;
    return { name, origin: urlOf(this.deps.keys, row).origin, format, events, enabled };
  }

  async present(row: WebhookRow): Promise<Webhook> {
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
