import { AppError } from '../../../shared/errors.ts';
import { SECOND } from '../../../shared/time.ts';
import type { Source } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { type Character, cycle, sourceOf } from './cast.ts';
import type { Chapter, Moment, Stop } from './chapter.ts';

const MINUTES_A_DAY = 24 * 60;

function stranger(serial: number, route: string): Source {
  return { address: `198.51.100.${252 + (serial % 3)}`, userAgent: 'python-requests/2.32', route };
}

async function guess({ signIn }: Services, { username }: Character, from: Source): Promise<void> {
  await signIn
    .withPassword({ username, password: 'a wrong guess' }, 'game', from)
    .catch((error) => {
      if (!(error instanceof AppError)) throw error;
    });
}

/** One account ends up locked, one suspicious and one watched. `player` counts from the oldest. */
const GUESSING = [
  { player: 5, guesses: 12, addresses: 1, minutesAgo: 3 },
  { player: 33, guesses: 4, addresses: 3, minutesAgo: 140 },
  { player: 58, guesses: 2, addresses: 2, minutesAgo: 600 },
];

const REFUSALS: [route: string, error: AppError][] = [
  ['/ws', new AppError('AUTH_FAILED', 'The token has expired.')],
  ['/ws', new AppError('RATE_LIMIT_EXCEEDED', 'Too many connections from this address.')],
  ['users.ban', new AppError('PERMISSION_DENIED', 'This needs the moderator role.')],
  ['/ws', new AppError('CONCURRENT_LIMIT_EXCEEDED', 'A newer connection took this place.')],
  ['auth.logout', new AppError('CSRF_BLOCKED', 'This request came from another site.')],
];

/** A week of refusals, guessed passwords, and players who mistype theirs now and then. */
export const securityEvents: Chapter = {
  past(services, cast): Moment[] {
    const refusals = Array.from({ length: 90 }, (_, index) => ({
      daysAgo: 7 * ((index + 1) / 90) ** 2,
      async happen(): Promise<void> {
        const player = cycle(cast.players, 60 + index);
        const [route, error] = cycle(REFUSALS, index);
        services.events.refused(error, sourceOf(player, route), player.id);
      },
    }));
    const guessing = GUESSING.flatMap(({ player, guesses, addresses, minutesAgo }) =>
      Array.from({ length: guesses }, (_, index) => ({
        daysAgo: (minutesAgo - index / 10) / MINUTES_A_DAY,
        happen: () =>
          guess(services, cycle(cast.players, player), stranger(index % addresses, 'auth.login')),
      })),
    );
    return [...refusals, ...guessing];
  },

  async live({ services }, cast): Promise<Stop> {
    let turn = 0;
    // Slow enough that the warnings do not bury the sign-ins printed in the terminal.
    return services.clock.every(45 * SECOND, () =>
      services.jobs.run('mistype a password', () => {
        const player = cycle(cast.players, 100 + turn++);
        return guess(services, player, sourceOf(player, 'auth.login'));
      }),
    );
  },
};
