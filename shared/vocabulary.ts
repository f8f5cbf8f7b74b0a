/** Closed lists of names. They stand apart from the schemas so that pages can use them without zod. */

export const USER_STATUSES = ['active', 'banned', 'erased'] as const;
export const INVITE_STATUSES = ['active', 'used_up', 'expired', 'revoked'] as const;
export const REGISTRATION_MODES = ['open', 'invite', 'closed'] as const;
export const GAME_STATUSES = ['waiting', 'running', 'completed', 'abandoned'] as const;
export const ENDPOINT_MODES = ['json', 'direct', 'prefix'] as const;
export const STATS_RANGES = ['24h', '7d', '30d'] as const;
export const ACTOR_TYPES = ['user', 'api_key', 'cli', 'system'] as const;
export const AUDIT_TARGET_TYPES = [
  'user',
  'everyone',
  'api_key',
  'webhook',
  'mail',
  'invite',
  'settings',
  'game',
  'endpoint',
  'export',
  'address',
  'address_import',
] as const;

export const AUDIT_ACTIONS = [
  'user.ban',
  'user.unban',
  'user.amend_ban',
  'user.kick',
  'user.warn',
  'user.mute',
  'user.unmute',
  'user.rename',
  'user.add_note',
  'case.claim',
  'case.release',
  'case.decide',
  'appeal.decide',
  'announcement.send',
  'user.set_role',
  'user.force_reset',
  'user.unlock',
  'user.clear_attempts',
  'user.flag',
  'user.unflag',
  'user.reset_totp',
  'user.impersonate',
  'user.erase',
  'admin.create',
  'admin.reset',
  'address.ban',
  'address.unban',
  'address.import',
  'address.remove_import',
  'api_key.create',
  'api_key.revoke',
  'webhook.create',
  'webhook.update',
  'webhook.delete',
  'webhook.rotate_secret',
  'webhook.test',
  'webhook.resend',
  'mail.test',
  'invite.create',
  'invite.revoke',
  'settings.update',
  'game.view',
  'game.end',
  'endpoint.disable',
  'endpoint.enable',
  'user.notify',
  'limit.clear',
  'export.create',
] as const;

export type UserStatus = (typeof USER_STATUSES)[number];
export type InviteStatus = (typeof INVITE_STATUSES)[number];
export type StatsRange = (typeof STATS_RANGES)[number];
export type ActorType = (typeof ACTOR_TYPES)[number];
export type AuditTargetType = (typeof AUDIT_TARGET_TYPES)[number];
export type AuditAction = (typeof AUDIT_ACTIONS)[number];
export type GameStatus = (typeof GAME_STATUSES)[number];
export type EndpointMode = (typeof ENDPOINT_MODES)[number];
