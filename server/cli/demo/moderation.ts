import { DAY, HOUR, SECOND } from '../../../shared/time.ts';
import type { Actor } from '../../core/index.ts';
import { forceReset } from '../../modules/identity/index.ts';
import type { Services } from '../../modules/index.ts';
import { amendBan, banUser, kickUser, unbanUser } from '../../modules/moderation/index.ts';
import { cycle } from './cast.ts';
import type { Chapter } from './chapter.ts';

type Action = (services: Services, actor: Actor, userId: string) => Promise<unknown>;

function seconds(ms: number | null): number | null {
  return ms === null ? null : ms / SECOND;
}

function ban(reason: string, lastsMs: number | null): Action {
  return (services, actor, userId) =>
    banUser.run(services, actor, { userId, reason, durationSeconds: seconds(lastsMs) });
}

function amend(reason: string, lastsMs: number | null): Action {
  return async (services, actor, userId) => {
    const banId = (await services.users.get(userId)).ban?.id ?? '';
    return amendBan.run(services, actor, { banId, reason, durationSeconds: seconds(lastsMs) });
  };
}

function unban(reason: string): Action {
  return (services, actor, userId) => unbanUser.run(services, actor, { userId, reason });
}

function kick(reason: string): Action {
  return (services, actor, userId) => kickUser.run(services, actor, { userId, reason });
}

function reset(reason: string): Action {
  return (services, actor, userId) => forceReset.run(services, actor, { userId, reason });
}

/** `player` counts from the first to sign up, and must have done so by then. */
const CASES: [daysAgo: number, player: number, by: 'admin' | 'moderator', action: Action][] = [
  [26, 3, 'moderator', kick('Idle in a ranked match')],
  [24, 8, 'moderator', ban('Spamming the lobby', DAY)],
  [21, 15, 'admin', ban('Selling accounts', null)],
  [18, 40, 'moderator', ban('Suspected aim assistance', 30 * DAY)],
  [17, 40, 'admin', unban('The replay shows fair play')],
  [15, 8, 'moderator', ban('Spamming the lobby again', 7 * DAY)],
  [13, 71, 'moderator', ban('Оскорбления в чате', 3 * DAY)],
  [11, 96, 'moderator', ban('Duplicating items', null)],
  [10, 96, 'admin', amend('Duplicating items; reported the bug themselves', 30 * DAY)],
  [8, 120, 'moderator', kick('Blocking the spawn point')],
  [6, 8, 'moderator', ban('Spamming the lobby for the third time', null)],
  [5, 150, 'admin', reset('The owner says that someone else signed in')],
  [4, 188, 'moderator', ban('使用外挂程序', 30 * DAY)],
  [2, 214, 'moderator', ban('Throwing matches to boost a friend', 7 * DAY)],
  [1.2, 251, 'moderator', kick('Shouting in voice chat')],
  [0.4, 251, 'moderator', ban('Harassing another player', DAY)],
  [0.01, 270, 'moderator', ban('Leaving five matches in a row', HOUR)],
];

export const moderation: Chapter = {
  past: (services, cast) =>
    CASES.map(([daysAgo, player, by, action], index) => {
      const staff =
        by === 'admin' ? cast.admin : cycle([cast.moderator, cast.nightModerator], index);
      return {
        daysAgo,
        happen: () => action(services, cast.actor(staff), cycle(cast.players, player).id),
      };
    }),
};
