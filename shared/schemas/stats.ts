import { z } from 'zod';
import { STATS_RANGES } from '../vocabulary.ts';
import { time, userRef } from './common.ts';

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

export const overviewInput = z.object({
  timeZone: z
    .string()
    .max(64)
    .refine(isTimeZone, 'must be an IANA time zone, such as Europe/Paris')
    .default('UTC'),
});
export type OverviewInput = z.infer<typeof overviewInput>;

export const topPlayer = userRef.extend({ gamesPlayed: z.number(), gamesWon: z.number() });
export type TopPlayer = z.infer<typeof topPlayer>;

export const overview = z.object({
  onlineNow: z.number(),
  onlineLastHour: z.number(),
  /** Running. */
  activeGames: z.number(),
  totalPlayers: z.number(),
  signUpsToday: z.number(),
  signUpsLast7Days: z.number(),
  /** Started today. */
  gamesToday: z.number(),
  gamesCompleted: z.number(),
  /** Moves, by players, bots and timeouts. */
  gameEventsLastHour: z.number(),
  topPlayers: z.array(topPlayer),
  /** When today began in the caller's time zone. */
  todayFrom: time,
});
export type Overview = z.infer<typeof overview>;

export const historyInput = z.object({ range: z.enum(STATS_RANGES) });

/** The step that begins at `at`: the peaks of the first two, and the sums of the others. */
export const historyPoint = z.object({
  at: time,
  online: z.number(),
  activeGames: z.number(),
  signUps: z.number(),
  gameEvents: z.number(),
});
export type HistoryPoint = z.infer<typeof historyPoint>;

export const history = z.object({
  from: time,
  to: time,
  stepSeconds: z.number(),
  /** Oldest first. A step in which no node ran has no point. */
  points: z.array(historyPoint),
});
export type History = z.infer<typeof history>;
