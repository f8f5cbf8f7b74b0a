import { AppError } from '../../../shared/errors.ts';
import { DAY, SECOND } from '../../../shared/time.ts';
import { banAddress } from '../../modules/admission/index.ts';
import type { Services } from '../../modules/index.ts';
import { signUp } from './accounts.ts';
import { type Cast, sourceOf } from './cast.ts';
import type { Chapter, Moment } from './chapter.ts';

/** From the range kept for benchmarks, where only `SHUT_OUT` lives. */
const HOSTING_LIST = Array.from({ length: 12 }, (_, index) => `198.19.${index * 16}.0/22`);

const BANS = [
  { daysAgo: 16, range: '198.18.7.21', reason: 'Guessing passwords', days: 7 },
  { daysAgo: 6, range: '2001:db8:bad::/48', reason: 'Sign-up bots', days: null },
  { daysAgo: 1, range: '198.18.40.0/24', reason: 'Chat spam from fresh accounts', days: 30 },
];

/** Has done nothing wrong, and lives in a range that was banned for others' spam. */
export const SHUT_OUT = 'sandpiper';

function shutOut(services: Services, cast: Cast): Moment[] {
  const player = { ...cast.character(SHUT_OUT, 9), address: '198.18.40.17' };
  const refusal = new AppError('CONNECTION_REJECTED', 'This address is banned.');
  const attempts = [0.9, 0.3, 0.02].map((daysAgo) => ({
    daysAgo,
    happen: async () => services.events.refused(refusal, sourceOf(player, '/ws'), null),
  }));
  return [signUp(services, player), ...attempts];
}

export const addressBans: Chapter = {
  past: (services, cast) => [
    ...shutOut(services, cast),
    {
      daysAgo: 21,
      happen: () =>
        services.addressImports.import(cast.actor(cast.admin), {
          text: HOSTING_LIST.join('\n'),
          reason: 'Hosting providers',
          dryRun: false,
        }),
    },
    ...BANS.map(({ daysAgo, range, reason, days }) => ({
      daysAgo,
      happen: () =>
        banAddress.run(services, cast.actor(cast.admin), {
          range,
          reason,
          durationSeconds: days && (days * DAY) / SECOND,
        }),
    })),
  ],
};
