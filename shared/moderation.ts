/** What `/play` offers. A game may send any category of its own. */
export const REPORT_CATEGORIES = [
  'harassment',
  'hate',
  'cheating',
  'spam',
  'offensive_name',
  'other',
] as const;

/** Of the reports that Gatehouse itself files. */
export const EVASION_CATEGORIES = { ban: 'ban_evasion', mute: 'mute_evasion' } as const;
export const RAID_CATEGORY = 'raid';

export const SANCTIONS = ['warn', 'mute', 'rename', 'ban'] as const;
export type SanctionName = (typeof SANCTIONS)[number];

/** `uphold` closes a case as justified without a sanction, as when the player is banned already. */
export const CASE_DECISIONS = ['dismiss', 'uphold', ...SANCTIONS] as const;
export type CaseDecision = (typeof CASE_DECISIONS)[number];

export const APPEAL_STATUSES = ['open', 'upheld', 'shortened', 'lifted'] as const;
export type AppealStatus = (typeof APPEAL_STATUSES)[number];

export const MAX_REPORT_TEXT = 1000;
export const MAX_APPEAL_TEXT = 2000;
export const MAX_NOTE_TEXT = 2000;

/** What the server tells players, by event name. All but the last come in the player's own room. */
export interface ModerationEvents {
  /** It comes on every connection until `notices.acknowledge` gets its `id`, so show it once. */
  'moderation:warned': { id: string; reason: string; createdAt: string };
  /** It is acknowledged like a warning. */
  'moderation:renamed': { id: string; reason: string; createdAt: string; username: string };
  /** It comes only when the mute is imposed. `notices.mine` tells of one that is in force. */
  'moderation:muted': { reason: string; expiresAt: string | null };
  /** Staff have lifted the mute. */
  'moderation:unmuted': null;
  /** It comes once: at once, or when the reporter next connects. */
  'report:resolved': { reportId: string; outcome: 'upheld' | 'dismissed' };
  /** It comes once: at once, or when the player next connects. */
  'moderation:appeal_answered': { appealId: string; status: AppealStatus; answer: string };
  /** Staff have taken back what `action` names. `text` says so in English. */
  'moderation:undone': { action: UndoneAction; text: string };
  /** It comes in the room `server:all`. */
  'server:announcement': { text: string };
}

/** Every gateway socket hears it without subscribing. */
export const ANNOUNCEMENT_ROOM = 'server:all';

export type UndoneAction =
  'ban' | 'unban' | 'amend_ban' | 'mute' | 'unmute' | 'warn' | 'rename' | 'appeal';
