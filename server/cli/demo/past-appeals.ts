import { appealTokenFor } from '../../modules/identity/index.ts';
import { decideAppeal } from '../../modules/moderation/index.ts';
import { cycle } from './cast.ts';
import type { Chapter, Moment } from './chapter.ts';

/** Against bans in `moderation.ts`. The demo's moderator imposed that of player 188. */
const APPEALS = [
  {
    daysAgo: 5.8,
    player: 8,
    text: 'It was only a few messages.',
    refusal: 'This is your third ban for the same thing.',
  },
  { daysAgo: 3, player: 15, text: 'I gave the account to my cousin. No money changed hands.' },
  { daysAgo: 1.5, player: 188, text: '我没有使用外挂。That program only records my screen.' },
  { daysAgo: 0.6, player: 214, text: 'I lost those matches because my connection kept dropping.' },
];

export const pastAppeals: Chapter = {
  past: (services, cast) =>
    APPEALS.flatMap(({ daysAgo, player, text, refusal }): Moment[] => {
      let appealId = '';
      async function appeal(): Promise<void> {
        const { ban } = await services.users.get(cycle(cast.players, player).id);
        const appealToken = appealTokenFor(services.keys, ban?.id ?? '');
        appealId = (await services.appeals.create({ appealToken, text })).id;
      }
      const uphold =
        (answer: string): Moment['happen'] =>
        () =>
          decideAppeal.run(services, cast.actor(cast.admin), {
            appealId,
            decision: 'uphold',
            answer,
          });
      return [
        { daysAgo, happen: appeal },
        ...(refusal ? [{ daysAgo: daysAgo - 0.2, happen: uphold(refusal) }] : []),
      ];
    }),
};
