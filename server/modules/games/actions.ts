import { z } from 'zod';
import { endGameInput, gameSummary } from '../../../shared/schemas/games.ts';
import type { AuditTarget } from '../../core/index.ts';
import { actionsOf, CHANGES_NOTHING, requireExpected } from '../../core/index.ts';
import { requireNotPlaying } from './inspector.ts';
import type { Services } from './services.ts';
import type { StoredGame } from './stored-game.ts';
import { abandoned, isOpen, wrongStatus } from './stored-game.ts';
import { summaryOf } from './views.ts';

const action = actionsOf<Services>();

function gameTarget({ id, code }: StoredGame): AuditTarget {
  return { type: 'game', id, name: code };
}

/**
 * It abandons a waiting or running game, whose players and spectators get the reason as
 * `endReason`. A finished game is `CONFLICT`. Staff with a seat in the running game get
 * `PERMISSION_DENIED`.
 */
export const endGame = action({
  name: 'game.end',
  label: 'Game ended',
  tone: 'warning',
  undo: 'The players have left the game, so it cannot go on.',
  permission: 'games.end',
  procedure: 'games.end',
  route: ['POST /admin/games/:gameId/end', 'End a game'],
  input: endGameInput,
  output: gameSummary,
  refreshes: ['stats'],
  async apply(
    { clock, gameStore, gameUpdates },
    { tx, actor, input: { gameId, reason, expected } },
  ) {
    const game = await gameStore.lock(tx, gameId);
    requireNotPlaying(game, actor);
    requireExpected(expected, game);
    if (!isOpen(game)) throw wrongStatus(game);
    const ended = await gameStore.save(tx, abandoned(game, reason, clock.now()));
    gameUpdates.sendAfterCommit(tx, ended);
    return {
      target: gameTarget(game),
      state: { old: { status: game.status }, new: { status: ended.status } },
      details: { game: game.game },
      result: summaryOf(ended, clock.now()),
    };
  },
});

export const viewGame = action({
  name: 'game.view',
  label: 'Game viewed',
  undo: CHANGES_NOTHING,
  permission: 'games.view',
  input: z.custom<StoredGame>(),
  async apply({ gameInspector }, { tx, actor, input: game }) {
    await gameInspector.requireFirstLook(tx, actor, game);
    const details = { game: game.game, status: game.status, seq: game.moveCount };
    return { target: gameTarget(game), state: null, details };
  },
});
