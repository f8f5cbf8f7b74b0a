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

  'games.create': door.user
    .meta({ route: ['POST /games', 'Create a game'] })
    .input(createGameInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.create(ctx.session.userId, input)),

  'games.join': door.user
    .meta({ route: ['POST /games/join', 'Join a game by its code'] })
    .input(gameCodeInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.join(ctx.session.userId, input.code)),

  'games.find': door.user
    .meta({ route: ['GET /games/find', 'Find a game by its code'] })
    .input(gameCodeInput)
    .output(gameRef)
    .query(({ ctx, input }) => ctx.services.gameList.find(input.code)),

  'games.start': door.user
    .meta({ route: ['POST /games/:gameId/start', 'Start a game'] })
    .input(gameInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.begin(ctx.session.userId, input.gameId)),

  'games.leave': door.user
    .meta({ route: ['POST /games/:gameId/leave', 'Leave a game'] })
    .input(gameInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.departures.leave(ctx.session.userId, input.gameId)),

  'games.view': door.user
    .meta({ route: ['GET /games/:gameId', 'Read your view of a game'] })
    .input(gameInput)
    .output(gameView)
    .query(({ ctx, input }) => ctx.services.gameUpdates.view(ctx.session.userId, input.gameId)),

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

  'games.list': door
    .staff('games.view')
    .meta({ route: ['GET /admin/games', 'List games'] })
    .input(listGamesInput.prefault({}))
    .output(pageOf(gameSummary))
    .query(({ ctx, input }) => ctx.services.gameList.list(input)),

  'games.inspect': door
    .staff('games.view')
    .meta({ route: ['GET /admin/games/:gameId', 'Inspect a game'] })
    .input(inspectGameInput)
    .output(gameInspection)
    .query(({ ctx, input }) => ctx.services.gameInspector.inspect(ctx.actor, input)),
};
