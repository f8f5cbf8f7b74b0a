import type { WebhookPayload } from '../../../shared/schemas/webhooks.ts';
import { toIso } from '../../../shared/time.ts';
import type { DeliveryEvent, WebhookEvent } from '../../../shared/webhooks.ts';
import { newId } from '../../base/ids.ts';
import type { Row } from '../../db/schema.ts';
import type { ActorRef } from '../../db/tables/moderation.ts';
import type { NewEntry } from '../audit/chain.ts';

export type Delivery = Row<'webhookDeliveries'>;
type Fields = Record<string, unknown>;

/** Something that webhooks are told of. */
export interface Happening {
  event: WebhookEvent;
  userId: string | null;
  data: Fields;
  /** Fields that become `null` when the player is erased. */
  personal?: Fields;
  /** A player's own words, sent as `text`. */
  words?: { text: string; authorId: string };
}

type Terms = Omit<Happening, 'userId'>;

/** Fields are picked one by one, because an entry's details hold staff notes too. */
function termsOf({ action, reason = null, details = {} }: NewEntry): Terms | null {
  const { banId, caseId, appealId, answer } = details;
  const { expiresAt, decision, status } = (details.new ?? {}) as Fields;
  const personal = { reason };
  switch (action) {
    case 'user.ban':
      return { event: 'user.banned', data: { banId, expiresAt }, personal };
    case 'user.amend_ban':
      return { event: 'user.ban_amended', data: { banId, expiresAt }, personal };
    case 'user.unban':
      return { event: 'user.unbanned', data: { banId }, personal };
    case 'user.kick':
      return { event: 'user.kicked', data: {}, personal };
    case 'user.warn':
      return { event: 'user.warned', data: {}, personal };
    case 'user.mute':
      return { event: 'user.muted', data: { expiresAt }, personal };
    case 'user.unmute':
      return { event: 'user.unmuted', data: {}, personal };
    case 'user.rename': {
      const previousUsername = (details.old as Fields).username;
      return { event: 'user.renamed', data: {}, personal: { reason, previousUsername } };
    }
    case 'case.decide':
      return { event: 'case.decided', data: { caseId, decision } };
    case 'appeal.decide':
      return { event: 'appeal.decided', data: { appealId, banId, status }, personal: { answer } };
    default:
      return null;
  }
}

/** What a staff action means to webhooks, if anything. */
export function happeningOf({ type, id }: ActorRef, entry: NewEntry): Happening | null {
  const terms = termsOf(entry);
  return (
    terms && { ...terms, userId: entry.target.id, data: { ...terms.data, actor: { type, id } } }
  );
}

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
