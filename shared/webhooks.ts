/** Receivers are written against these names, so they never change. */
export const WEBHOOK_EVENTS = [
  'user.banned',
  'user.unbanned',
  'user.ban_amended',
  'user.kicked',
  'user.warned',
  'user.muted',
  'user.unmuted',
  'user.renamed',
  'report.created',
  'case.decided',
  'appeal.created',
  'appeal.decided',
  'security.critical',
] as const;
export const TEST_EVENT = 'webhook.test';
export const WEBHOOK_FORMATS = ['standard', 'discord'] as const;
export const DELIVERY_STATUSES = ['pending', 'delivered', 'failed'] as const;
export const MAX_WEBHOOKS = 20;

export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number];
export type DeliveryEvent = WebhookEvent | typeof TEST_EVENT;
export type WebhookFormat = (typeof WEBHOOK_FORMATS)[number];
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

export const WEBHOOK_EVENT_LABELS = {
  /** It has `actor`, `banId`, `reason` and `expiresAt`. */
  'user.banned': 'Player banned',
  /** It has `actor`, `banId` and `reason`. */
  'user.unbanned': 'Player unbanned',
  /** It has `actor`, `banId`, `reason` and `expiresAt`. */
  'user.ban_amended': 'Ban amended',
  /** It has `actor` and `reason`. */
  'user.kicked': 'Player kicked',
  /** It has `actor` and `reason`. */
  'user.warned': 'Player warned',
  /** It has `actor`, `reason` and `expiresAt`. */
  'user.muted': 'Player muted',
  /** It has `actor` and `reason`. */
  'user.unmuted': 'Player unmuted',
  /** It has `actor`, `reason` and `previousUsername`. */
  'user.renamed': 'Player renamed',
  /** It has `reportId`, `caseId`, `category` and `text`, which is `null` when Gatehouse reports. */
  'report.created': 'Report made',
  /** It has `actor`, `caseId` and `decision`. The event of its sanction comes first. */
  'case.decided': 'Case decided',
  /**
   * It has `appealId`, `banId` and `text`. Against a mute, `banId` is `null` and there is a
   * `muteId`.
   */
  'appeal.created': 'Appeal made',
  /**
   * It has `actor`, `appealId`, `banId`, `answer` and a `status` of `upheld`, `shortened` or
   * `lifted`. The event of a changed sanction comes first.
   */
  'appeal.decided': 'Appeal decided',
  /**
   * It has `securityEvent`, `detector`, `message` and `address`, and `player` may be `null`. Each
   * node queues at most 30 a minute.
   */
  'security.critical': 'Critical security event',
  /** It has nothing, not even `player`. */
  'webhook.test': 'Test from Gatehouse',
} satisfies Record<DeliveryEvent, string>;
