export const SEVERITIES = ['low', 'medium', 'high', 'critical'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Each type of security event, with its severity and the kind of threat that it may point to. */
export const SECURITY_EVENTS = {
  /** A socket is admitted. */
  auth_success: { severity: 'low', threat: 'none' },
  /**
   * A token is missing, invalid or revoked. `auth.me` without a token does not count, and the calls
   * of a console whose login has ended are not recorded.
   */
  auth_failed: { severity: 'medium', threat: 'unauthorized_access' },
  /** A sign-in with a password fails. */
  login_failed: { severity: 'medium', threat: 'password_guessing' },
  /** A TOTP code is wrong. */
  mfa_failed: { severity: 'high', threat: 'account_takeover' },
  /** The console's cookie comes from another site's page. */
  csrf_blocked: { severity: 'high', threat: 'request_forgery' },
  /** A socket enters a room. */
  room_joined: { severity: 'low', threat: 'none' },
  /** A socket leaves a room. */
  room_left: { severity: 'low', threat: 'none' },
  /** A procedure or a room is denied. */
  permission_denied: { severity: 'medium', threat: 'privilege_escalation' },
  /** A limit refuses a connection, a call or a frame. */
  rate_limit_exceeded: { severity: 'medium', threat: 'flooding' },
  /** A ban, an endpoint or a protocol error bars a client. */
  connection_rejected: { severity: 'medium', threat: 'blocked_source' },
  /** A socket loses its place to a newer one. */
  concurrent_limit_exceeded: { severity: 'medium', threat: 'account_sharing' },
  /**
   * `details.detector` is `auth_failures` for 10 failed tokens, passwords or codes from one address
   * in an hour, `denials` for 20 denials of one account in an hour, or `reconnects` for 5
   * connections in a minute by one account, from one address, to one route, console tabs aside.
   * Windows count across nodes, and no other event is raised until a whole window has passed under
   * the threshold. It blocks nobody.
   */
  suspicious_activity: { severity: 'critical', threat: 'sustained_abuse' },
  /** A game module hangs. The event names the function. */
  game_hung: { severity: 'critical', threat: 'denial_of_service' },
  /**
   * One member of staff, one key or, outside a raid, one rule gives 30 warnings, mutes, renames,
   * kicks or bans within 10 minutes. Each node raises it at most once in 10 minutes. It links to
   * the shift from an hour before.
   */
  sanction_burst: { severity: 'critical', threat: 'misconduct' },
  /** The shield goes up. */
  shield_raised: { severity: 'critical', threat: 'raid' },
  /** Staff ban a player. */
  user_banned: { severity: 'high', threat: 'misconduct' },
  /** Staff lift a ban. */
  user_unbanned: { severity: 'low', threat: 'none' },
  /** Staff kick a player. */
  user_kicked: { severity: 'medium', threat: 'misconduct' },
} as const satisfies Record<string, { severity: Severity; threat: string }>;

export type SecurityEventType = keyof typeof SECURITY_EVENTS;

export const SECURITY_EVENT_TYPES = Object.keys(SECURITY_EVENTS) as SecurityEventType[];

export const AUTH_FAILURE_TYPES: SecurityEventType[] = [
  'auth_failed',
  'login_failed',
  'mfa_failed',
];

/** What open consoles are told has changed. Not `security`, whose other lists need no refresh. */
export const EVENTS_TOPIC = 'securityEvents';
