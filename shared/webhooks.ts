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

export const WEBHOOK_EVENT_LABELS: Record<DeliveryEvent, string> = {
  'user.banned': 'Player banned',
  'user.unbanned': 'Player unbanned',
  'user.ban_amended': 'Ban amended',
  'user.kicked': 'Player kicked',
  'user.warned': 'Player warned',
  'user.muted': 'Player muted',
  'user.unmuted': 'Player unmuted',
  'user.renamed': 'Player renamed',
  'report.created': 'Report made',
  'case.decided': 'Case decided',
  'appeal.created': 'Appeal made',
  'appeal.decided': 'Appeal decided',
  'security.critical': 'Critical security event',
  'webhook.test': 'Test from Gatehouse',
};
