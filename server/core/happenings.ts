import type { WebhookEvent } from '../../shared/webhooks.ts';
import { Hook } from '../base/hook.ts';
import type { Transaction } from '../db/database.ts';

/** Something that webhooks are told of. */
export interface Happening {
  event: WebhookEvent;
  userId: string | null;
  data?: Record<string, unknown>;
  /** Fields that become `null` when the player is erased. */
  personal?: Record<string, unknown>;
  /** A player's own words, sent as `text`. */
  words?: { text: string; authorId: string };
}

/** Run it in the transaction of what happened, so that no crash can keep one without the other. */
export class Happenings extends Hook<[tx: Transaction, happening: Happening]> {}
