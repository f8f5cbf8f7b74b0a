import { DAY } from '../../../shared/time.ts';
import { openInstallation } from '../../app.ts';
import { type Clock, systemClock } from '../../base/clock.ts';
import type { Config } from '../../base/config.ts';
import { createLogger } from '../../base/logger.ts';
import type { Lifecycle } from '../../core/index.ts';
import type { Cast } from './cast.ts';
import type { Chapter } from './chapter.ts';

/** Plays the chapters' past through the real features, on a clock that is set back. */
export async function writeHistory(config: Config, chapters: Chapter[], cast: Cast): Promise<void> {
  let offsetMs = 0;
  const clock: Clock = { ...systemClock, now: () => systemClock.now() - offsetMs };
  // The warnings of an invented past would bury the sign-ins.
  const installation = await openInstallation(config, { clock, log: createLogger('error') });
  const { services } = installation;
  try {
    const moments = chapters.flatMap((chapter) => chapter.past?.(services, cast) ?? []);
    for (const moment of moments.toSorted((a, b) => b.daysAgo - a.daysAgo)) {
      offsetMs = Math.round(moment.daysAgo * DAY);
      await moment.happen();
    }
    // Batched writers hold their rows until they are stopped.
    const features: Lifecycle[] = Object.values(services);
    for (const feature of features.toReversed()) await feature.stop?.();
  } finally {
    await installation.close();
  }
}
