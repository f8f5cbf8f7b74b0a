import { DAY, SECOND } from '../../../shared/time.ts';
import type { Chapter } from './chapter.ts';

/** From the range kept for benchmarks, where no simulated player lives. */
const HOSTING_LIST = Array.from({ length: 12 }, (_, index) => `198.19.${index * 16}.0/22`);

const BANS = [
  { daysAgo: 16, range: '198.18.7.21', reason: 'Guessing passwords', days: 7 },
  { daysAgo: 6, range: '2001:db8:bad::/48', reason: 'Sign-up bots', days: null },
  { daysAgo: 1, range: '198.18.40.0/24', reason: 'Chat spam from fresh accounts', days: 30 },
];

export const addressBans: Chapter = {
  past: ({ addressModeration, addressImports }, cast) => [
    {
      daysAgo: 21,
      happen: () =>
        addressImports.import(cast.actor(cast.admin), {
          text: HOSTING_LIST.join('\n'),
          reason: 'Hosting providers',
          dryRun: false,
        }),
    },
    ...BANS.map(({ daysAgo, range, reason, days }) => ({
      daysAgo,
      happen: () =>
        addressModeration.ban(cast.actor(cast.admin), {
          range,
          reason,
          durationSeconds: days && (days * DAY) / SECOND,
        }),
    })),
  ],
};
