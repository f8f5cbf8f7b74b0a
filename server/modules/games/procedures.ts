import { z } from 'zod';
import { nothing, pageOf } from '../../../shared/schemas/common.ts';
import {
  createGameInput,
  gameCodeInput,
  gameInput,
  gameInspection,
  gameKind,
  gameRef,
  gameSummary,
  gameView,
  inspectGameInput,
  listGamesInput,
  moved,
  moveInput,
  myGamesInput,
} from '../../../shared/schemas/games.ts';
import { doorsTo } from '../../core/index.ts';
import type { Services } from './services.ts';

const door = doorsTo<Services>();

export const procedures = {
  'games.catalog': door.user
    .meta({ route: ['GET /games/catalog', 'List the kinds of game'] })
    .output(z.array(gameKind))
    .query(({ ctx }) => ctx.services.gameCatalog.list()),

  /**
   * It opens a lobby with the caller as host. Beside the game's own, `options` takes `turnSeconds`,
   * from 1 second to 30 days or `null` for no limit, 60 by default, and `bots`, the number of seats
   * that bots take after the host's. A user can be in 20 unfinished games, and make 60 a minute.
   * Options may have 4,096 bytes of JSON.
   */
  'games.create': door.user
    .meta({ route: ['POST /games', 'Create a game'] })
    .input(createGameInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.create(ctx.session.userId, input)),

  /** It takes a seat in a lobby, or keeps the one held. Codes ignore case, spaces and dashes. */
  'games.join': door.user
    .meta({ route: ['POST /games/join', 'Join a game by its code'] })
    .input(gameCodeInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.join(ctx.session.userId, input.code)),

  /** It takes no seat. */
  'games.find': door.user
    .meta({ route: ['GET /games/find', 'Find a game by its code'] })
    .input(gameCodeInput)
    .output(gameRef)
    .query(({ ctx, input }) => ctx.services.gameList.find(input.code)),

  /** Only the host may start a game. */
  'games.start': door.user
    .meta({ route: ['POST /games/:gameId/start', 'Start a game'] })
    .input(gameInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.begin(ctx.session.userId, input.gameId)),

  /**
   * In a lobby it frees the seat, and the next player becomes host if need be. In a running game it
   * forfeits.
   */
  'games.leave': door.user
    .meta({ route: ['POST /games/:gameId/leave', 'Leave a game'] })
    .input(gameInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.departures.leave(ctx.session.userId, input.gameId)),

  /**
   * A caller without a seat gets a spectator's view. `seq` counts the moves, and `revision` rises
   * with every change. `legalMoves` is empty unless the caller has the turn. A bot's seat has no
   * `userId`. `endReason` says why a game was abandoned, and `problem` why it has no `view`.
   */
  'games.view': door.user
    .meta({ route: ['GET /games/:gameId', 'Read your view of a game'] })
    .input(gameInput)
    .output(gameView)
    .query(({ ctx, input }) => ctx.services.gameUpdates.view(ctx.session.userId, input.gameId)),

  /**
   * A move answers the view with that `seq`, and the new `seq` comes once it is stored. Of two
   * moves with one `seq`, on any nodes, one wins and the other gets `STALE_MOVE`. A move out of
   * turn or against the rules gets `ILLEGAL_MOVE`, a caller with no seat or a forfeited one
   * `PERMISSION_DENIED`, and a game that is not running `CONFLICT`. A move may have 4,096 bytes of
   * JSON.
   */
  'games.move': door.user
    .meta({ route: ['POST /games/:gameId/moves', 'Make a move'] })
    .input(moveInput)
    .output(moved)
    .mutation(({ ctx, input }) => ctx.services.moves.byPlayer(ctx.session.userId, input)),

  'games.mine': door.user
    .meta({ route: ['GET /games', 'List your games'] })
    .input(myGamesInput.prefault({}))
    .output(pageOf(gameSummary))
    .query(({ ctx, input }) =>
      ctx.services.gameList.list({ ...input, userId: ctx.session.userId }),
    ),

  /**
   * A running game is `stuck` after 10 minutes with no human move, and `setAside` once its rules
   * have hung.
   */
  'games.list': door
    .staff('games.view')
    .meta({ route: ['GET /admin/games', 'List games'] })
    .input(listGamesInput.prefault({}))
    .output(pageOf(gameSummary))
    .query(({ ctx, input }) => ctx.services.gameList.list(input)),

  /**
   * It gives the seed, all moves, and the whole state after `at` moves, or after all. It is audited
   * as `game.view`, once for each member of staff and game in 15 minutes. Staff with a seat in the
   * running game, even a forfeited one, get `PERMISSION_DENIED`.
   */
  'games.inspect': door
    .staff('games.view')
    .meta({ route: ['GET /admin/games/:gameId', 'Inspect a game'] })
    .input(inspectGameInput)
    .output(gameInspection)
    .query(({ ctx, input }) => ctx.services.gameInspector.inspect(ctx.actor, input)),
};
