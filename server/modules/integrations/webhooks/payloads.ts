import type { WebhookPayload } from '../../../../shared/schemas/webhooks.ts';
import { toIso } from '../../../../shared/time.ts';
import type { DeliveryEvent } from '../../../../shared/webhooks.ts';
import { newId } from '../../../base/ids.ts';
import type { Happening } from '../../../core/index.ts';
import type { Row } from '../../../db/schema.ts';

export type Delivery = Row<'webhookDeliveries'>;

/** Keeps apart what erasure must remove, so that one statement can remove it. */
export function contentOf(
  { userId, data, personal = {}, words }: Happening,
  user: Row<'users'> | undefined,
): Pick<Delivery, 'data' | 'personal' | 'userId' | 'text' | 'authorId'> {
  const blanks = Object.fromEntries(Object.keys(personal).map((name) => [name, null]));
  const player = user
    ? { id: user.id, username: user.username, externalId: user.externalId }
    : null;
  const nameless = player && { ...player, username: null, externalId: null };
  return {
    userId,
    data: { player: nameless, ...data, ...blanks },
    personal: user?.erasedAt ? null : { player, ...personal },
    text: words?.text ?? null,
    authorId: words?.authorId ?? null,
  };
}

export function newDelivery(webhookId: string, event: DeliveryEvent, now: number): Delivery {
  return {
    id: newId(),
    webhookId,
    event,
    createdAt: now,
    data: {},
    personal: null,
    userId: null,
    text: null,
    authorId: null,
    status: 'pending',
    dueAt: now,
    failures: 0,
    attempts: [],
  };
}

export function payloadOf({ event, createdAt, data, personal, text }: Delivery): WebhookPayload {
  return {
    type: event,
    timestamp: toIso(createdAt),
    data: { ...data, ...personal, ...(text !== null && { text }) },
  };
}
