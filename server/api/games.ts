import { z } from 'zod';
import { nothing, pageOf } from '../../shared/schemas/common.ts';
import {
  createGameInput,
  endGameInput,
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
} from '../../shared/schemas/games.ts';
import { router, staffProcedure, userProcedure } from './trpc.ts';

export const gamesRouter = router({
  catalog: userProcedure
    .output(z.array(gameKind))
    .query(({ ctx }) => ctx.services.gameCatalog.list()),

  create: userProcedure
    .input(createGameInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.create(ctx.session.userId, input)),

  join: userProcedure
    .input(gameCodeInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.join(ctx.session.userId, input.code)),

  find: userProcedure
    .input(gameCodeInput)
    .output(gameRef)
    .query(({ ctx, input }) => ctx.services.matchList.find(input.code)),

  start: userProcedure
    .input(gameInput)
    .output(gameRef)
    .mutation(({ ctx, input }) => ctx.services.lobbies.begin(ctx.session.userId, input.gameId)),

  leave: userProcedure
    .input(gameInput)
    .output(nothing)
    .mutation(({ ctx, input }) => ctx.services.departures.leave(ctx.session.userId, input.gameId)),

  view: userProcedure
    .input(gameInput)
    .output(gameView)
    .query(({ ctx, input }) => ctx.services.matchUpdates.view(ctx.session.userId, input.gameId)),

  move: userProcedure
    .input(moveInput)
    .output(moved)
    .mutation(({ ctx, input }) => ctx.services.moves.byPlayer(ctx.session.userId, input)),

  mine: userProcedure
    .input(myGamesInput.prefault({}))
    .output(pageOf(gameSummary))
    .query(({ ctx, input }) =>
      ctx.services.matchList.list({ ...input, userId: ctx.session.userId }),
    ),

  list: staffProcedure('games.view')
    .input(listGamesInput.prefault({}))
    .output(pageOf(gameSummary))
    .query(({ ctx, input }) => ctx.services.matchList.list(input)),

  inspect: staffProcedure('games.view')
    .input(inspectGameInput)
    .output(gameInspection)
    .query(({ ctx, input }) => ctx.services.matchModeration.inspect(ctx.actor, input)),

  end: staffProcedure('games.end')
    .input(endGameInput)
    .output(gameSummary)
    .mutation(({ ctx, input }) => ctx.services.matchModeration.end(ctx.actor, input)),
});
