/** Lowest rank first. */
export const ROLES = ['player', 'moderator', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** The lowest role that holds each staff permission. The server and the console both read this. */
export const PERMISSIONS = {
  /** Search and view players and bans. */
  'users.view': 'moderator',
  /** Close a player's sockets. */
  'users.kick': 'moderator',
  /** Ban and unban, and answer appeals. */
  'users.ban': 'moderator',
  /** Warn, mute and add notes. */
  'users.sanction': 'moderator',
  /** Rename a player. */
  'users.rename': 'moderator',
  /** Act on many players at once. */
  'users.bulk': 'moderator',
  /** Lift, amend or replace a sanction in which someone else has had a hand. */
  'sanctions.others': 'moderator',
  /** Answer an appeal against one's own ban or mute. */
  'appeals.own': 'moderator',
  /** Read, claim and decide cases. */
  'cases.work': 'moderator',
  /** Decide escalated cases. */
  'cases.escalated': 'moderator',
  /** Search and watch chat. */
  'chat.view': 'moderator',
  /** Remove chat. */
  'chat.remove': 'moderator',
  /** Raise and lower the shield. */
  'shield.manage': 'moderator',
  /** Read the rules and their hits. */
  'rules.view': 'moderator',
  /** List games, and see their hidden state. */
  'games.view': 'moderator',
  /** End a game. */
  'games.end': 'moderator',
  /** Read security events, address bans, and why someone is refused. */
  'security.view': 'moderator',
  /** Read the dashboard and the nodes. */
  'stats.view': 'moderator',

  /** See whole emails and addresses, and search by them. */
  'personalData.view': 'admin',
  /** Force a password reset, and remove TOTP. */
  'users.forceReset': 'admin',
  /** Change roles and profiles. */
  'users.setRole': 'admin',
  /** Publish into a player's own room. */
  'users.notify': 'admin',
  /** List, disable and enable relay endpoints. */
  'endpoints.manage': 'admin',
  /** See as a player. */
  'users.impersonate': 'admin',
  /** Erase an account. */
  'users.erase': 'admin',
  /** Read risk scores and sign-in history, and unlock and flag accounts. */
  'risk.manage': 'admin',
  /** Ban addresses, and clear limits. */
  'addresses.manage': 'admin',
  /** Send an announcement. */
  'announcements.send': 'admin',
  /** Make and revoke API keys. */
  'apiKeys.manage': 'admin',
  /** Manage webhooks and their deliveries. */
  'webhooks.manage': 'admin',
  /** Manage the issuers of your own sign-in. */
  'issuers.manage': 'admin',
  /** Import accounts and bans. */
  'imports.manage': 'admin',
  /** Read the mail log, and send a test. */
  'mail.manage': 'admin',
  /** Make and revoke invites. */
  'invites.manage': 'admin',
  /** Read the audit log. */
  'audit.view': 'admin',
  /** Undo others' actions, and one's own after a day. */
  'audit.undo': 'admin',
  /** See the team's figures. */
  'team.view': 'admin',
  /** Change the rules, the ladder and the automatic shield. */
  'rules.manage': 'admin',
  /** Change the settings. */
  'settings.manage': 'admin',
} as const satisfies Record<string, Role>;

export type Permission = keyof typeof PERMISSIONS;

/** What an API key may be given. */
export const SCOPES = ['check', 'tokens', 'publish', 'moderate', 'read', 'server'] as const;
export type Scope = (typeof SCOPES)[number];

export function outranks(role: Role, other: Role): boolean {
  return ROLES.indexOf(role) > ROLES.indexOf(other);
}

export function lowerRole(role: Role, other: Role): Role {
  return outranks(role, other) ? other : role;
}

export function isStaff(role: Role): boolean {
  return role !== 'player';
}

export function can(role: Role, permission: Permission): boolean {
  return !outranks(PERMISSIONS[permission], role);
}

/** What every moderator has, since the console's pages are made of it. */
const ALWAYS_GRANTED: Permission[] = ['users.view', 'games.view', 'security.view', 'stats.view'];

export interface Powers {
  role: Role;
  /** It counts only for a moderator. */
  profile?: { name: string; permissions: readonly Permission[] } | null;
}

export function holds({ role, profile }: Powers, permission: Permission): boolean {
  if (role !== 'moderator' || !profile) return can(role, permission);
  return ALWAYS_GRANTED.includes(permission) || profile.permissions.includes(permission);
}

export interface Ranked {
  id: string | null;
  role: Role;
}

/** Staff act on lower ranks only, never on themselves; but an admin may change an admin's role. */
export function canActOn(actor: Ranked & Powers, permission: Permission, target: Ranked): boolean {
  if (!holds(actor, permission) || actor.id === target.id) return false;
  return permission === 'users.setRole' || outranks(actor.role, target.role);
}
