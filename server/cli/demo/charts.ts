import { DAY, HOUR } from '../../../shared/time.ts';
import type { NewRow } from '../../db/schema.ts';
import type { Services } from '../../modules/index.ts';
import { roundDown, SNAPSHOT_PERIOD_MS } from '../../modules/insight/index.ts';
import type { Cast } from './cast.ts';
import type { Chapter } from './chapter.ts';

const DAYS = 30;
const PEAK_HOUR = 20;

/** The share of all players who are online: most in the evening, and never quite regular. */
function busyness(time: number): number {
  const date = new Date(time);
  const hour = date.getHours() + date.getMinutes() / 60;
  const evening = (1 + Math.cos(((hour - PEAK_HOUR) / 24) * 2 * Math.PI)) / 2;
  const weekend = [0, 6].includes(date.getDay()) ? 1.3 : 1;
  const wobble = 1 + 0.08 * Math.sin(time / (0.37 * HOUR)) + 0.1 * Math.sin(time / (5.3 * HOUR));
  return (0.04 + 0.12 * evening) * weekend * wobble;
}

/** The sign-ups are the cast's own. Nobody was connected in the past, so the rest is invented. */
async function writeSnapshots({ db, clock }: Services, cast: Cast): Promise<void> {
  const now = clock.now();
  const joined = cast.players.map(({ daysAgo }) => now - daysAgo * DAY);
  const end = roundDown(now, SNAPSHOT_PERIOD_MS);
  const rows: NewRow<'statsSnapshots'>[] = [];
  let earlier = 0;
  for (let at = end - DAYS * DAY; at < end; at += SNAPSHOT_PERIOD_MS) {
    const players = joined.filter((time) => time < at + SNAPSHOT_PERIOD_MS).length;
    const online = Math.round(players * busyness(at));
    const activeGames = Math.round(online / 5);
    rows.push({ at, online, activeGames, signUps: players - earlier, gameEvents: online * 3 });
    earlier = players;
  }
  await db.write((tx) => tx.insertMany(db.tables.statsSnapshots, rows));
}

export const charts: Chapter = {
  past: (services, cast) => [{ daysAgo: 0, happen: () => writeSnapshots(services, cast) }],
};
