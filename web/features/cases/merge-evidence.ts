import type { Evidence } from '../../../shared/schemas/reports.ts';

export type ChatLine = Evidence['chat'][number] & { key: string };

type Game = Omit<NonNullable<Evidence['game']>, 'moves'> & { moves?: unknown[] | null };

interface Reported {
  room: string | null;
  evidence: Omit<Evidence, 'game'> & { game: Game | null };
}

/** What all the reports from one room hold. */
export interface Scene {
  key: string;
  room: string | null;
  chat: ChatLine[];
  /** The most that any one report lost. */
  erasedMessages: number;
  intact: boolean;
  /** As far as the latest report. */
  game: Game | null;
}

/** The same words twice in one millisecond are still two messages. */
function keyed(chat: Evidence['chat']): ChatLine[] {
  const seen = new Map<string, number>();
  return chat.map((line) => {
    const content = JSON.stringify([line.userId, line.sentAt, line.text]);
    const repeat = seen.get(content) ?? 0;
    seen.set(content, repeat + 1);
    return { ...line, key: `${content}${repeat}` };
  });
}

/** One scene for each room, in which a message that several reports hold appears once. */
export function mergeEvidence(reports: Reported[]): Scene[] {
  const scenes = new Map<string, Scene>();
  for (const { room, evidence } of reports) {
    const { chat, erasedMessages, intact, game } = evidence;
    if (room === null && game === null && chat.length + erasedMessages === 0) continue;
    const key = game?.gameId ?? room ?? '';
    const before = scenes.get(key);
    const lines = new Map(
      [...(before?.chat ?? []), ...keyed(chat)].map((line) => [line.key, line]),
    );
    scenes.set(key, {
      key,
      room: before?.room ?? room,
      chat: [...lines.values()].sort((a, b) => Date.parse(a.sentAt) - Date.parse(b.sentAt)),
      erasedMessages: Math.max(before?.erasedMessages ?? 0, erasedMessages),
      intact: intact && (before?.intact ?? true),
      game: before?.game && before.game.seq >= (game?.seq ?? 0) ? before.game : game,
    });
  }
  return [...scenes.values()];
}
