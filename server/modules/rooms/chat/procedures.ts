import { blockedPlayer, keptLine, listChatInput } from '../../../../shared/schemas/chat.ts';
import { nothing, pageInput, pageOf } from '../../../../shared/schemas/common.ts';
import { userInput } from '../../../../shared/schemas/users.ts';
import { doorsTo } from '../../../core/index.ts';
import type { Services } from '../services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /**
   * `all` adds the blocked, held and removed lines. It covers private rooms, so a search is an
   * audit entry, and repeating it makes another every 10 minutes. An API key needs `read` and also
   * `moderate`. Only an admin's search matches an email or an address. Nobody can read the whispers
   * of a running game in which they are seated.
   */
  'chat.list': door
    .staff('chat.view')
    .meta({ route: ['GET /admin/chat', 'Search the kept chat'] })
    .input(listChatInput.prefault({}))
    .output(pageOf(keptLine))
    .query(({ ctx, input }) => ctx.services.chatSearch.list(ctx.actor, input)),

  /**
   * A player can block 1,000 others. No chat of a blocked player reaches them, and that player
   * cannot add them to a room. The blocked player's calls succeed as usual, though they can see
   * that the other is missing from their room. While the database is away, a node honours the
   * blocks of the senders whom it has heard lately.
   */
  'blocks.add': door.user
    .meta({ route: ['PUT /blocks/:userId', 'Block a player'] })
    .input(userInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.blocks.add(ctx.session.userId, input.userId)),

  'blocks.remove': door.user
    .meta({ route: ['DELETE /blocks/:userId', 'Unblock a player'] })
    .input(userInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.blocks.remove(ctx.session.userId, input.userId)),

  'blocks.list': door.user
    .meta({ route: ['GET /blocks', 'List the players whom you have blocked'] })
    .input(pageInput.prefault({}))
    .output(pageOf(blockedPlayer))
    .query(({ ctx: { services, session }, input }) => services.blocks.list(session.userId, input)),
};
