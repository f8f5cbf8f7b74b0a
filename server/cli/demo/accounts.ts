import { setRole } from '../../modules/identity/index.ts';
import type { Services } from '../../modules/index.ts';
import { type Cast, type Character, sourceOf } from './cast.ts';
import type { Chapter, Moment } from './chapter.ts';

export function signUp(
  services: Services,
  character: Character,
  inviteCode?: () => string,
): Moment {
  return {
    daysAgo: character.daysAgo,
    async happen(): Promise<void> {
      const input = { ...character, inviteCode: inviteCode?.() };
      const source = sourceOf(character, 'auth.register');
      character.id = (await services.registration.register(input, source)).user.id;
    },
  };
}

function staff(services: Services, cast: Cast): Moment[] {
  const { admin } = cast;
  const founding: Moment = {
    daysAgo: admin.daysAgo,
    async happen(): Promise<void> {
      admin.id = (await services.admins.create(admin)).id;
    },
  };
  const promotions = [cast.moderator, cast.nightModerator].flatMap((moderator) => [
    signUp(services, moderator),
    {
      daysAgo: moderator.daysAgo - 0.05,
      happen: () =>
        setRole.run(services, cast.actor(admin), {
          userId: moderator.id,
          role: 'moderator',
          reason: 'Joins the moderation team',
        }),
    },
  ]);
  return [founding, ...promotions];
}

/** They share one hash: making one for each would take most of the demo's start. */
function players({ db, hasher, users, logins }: Services, cast: Cast): Moment[] {
  const hashed = hasher.hash(cast.playerPassword);
  return cast.players.map((player) => ({
    daysAgo: player.daysAgo,
    async happen(): Promise<void> {
      const { username, email, address } = player;
      const passwordHash = await hashed;
      await db.write(async (tx) => {
        const user = await users.create(tx, { username, email, passwordHash, role: 'player' });
        await logins.open(tx, user, 'game', address);
        player.id = user.id;
      });
    },
  }));
}

export const accounts: Chapter = {
  past: (services, cast) => [...staff(services, cast), ...players(services, cast)],
};
