import type { Actor } from '../../core/index.ts';
import { appealTokenFor } from '../../modules/identity/index.ts';
import { banUser, decideAppeal, unbanUser } from '../../modules/moderation/index.ts';
import { cycle } from './cast.ts';
import type { Chapter } from './chapter.ts';

const BANNED = { from: 152, count: 32 };
/** Banned for good in `moderation.ts`. */
const SELLER = 15;

/** A moderator has a bad night. It raises the alert, and is left for the visitor to undo. */
export const badShift: Chapter = {
  past(services, cast) {
    const actor = (): Actor => cast.actor(cast.nightModerator);
    const terms = { reason: 'Annoying', durationSeconds: null };
    const bans = cast.players
      .slice(BANNED.from, BANNED.from + BANNED.count)
      .map((player, index) => ({
        daysAgo: 0.1 - index / 20_000,
        async happen(): Promise<void> {
          if ((await services.users.get(player.id)).ban === null)
            await banUser.run(services, actor(), { ...terms, userId: player.id });
        },
      }));
    const lifting = (): Promise<unknown> =>
      unbanUser.run(services, actor(), {
        userId: cycle(cast.players, SELLER).id,
        reason: 'A friend',
      });
    async function rejection(): Promise<void> {
      const { ban } = await services.users.get(cycle(cast.players, BANNED.from).id);
      const appealToken = appealTokenFor(services.keys, ban?.id ?? '');
      const { id: appealId } = await services.appeals.create({
        appealToken,
        text: 'What did I do?',
      });
      await decideAppeal.run(services, actor(), { appealId, decision: 'uphold', answer: 'No.' });
    }
    return [{ daysAgo: 0.101, happen: lifting }, ...bans, { daysAgo: 0.09, happen: rejection }];
  },
};
