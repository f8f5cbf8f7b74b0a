import { z } from 'zod';
import { endGameInput, gameSummary } from '../../../shared/schemas/games.ts';
import { actionsOf } from '../audit/action.ts';
import type { AuditTarget } from '../audit/chain.ts';
import type { Services } from '../services.ts';
import { requireNotPlaying } from './inspector.ts';
import type { Match } from './match.ts';
import { abandoned, isOpen, wrongStatus } from './match.ts';
import { summaryOf } from './views.ts';

const action = actionsOf<Services>();

function gameTarget({ id, code }: Match): AuditTarget {
  return { type: 'game', id, name: code };
}

export const endGame = action({
  name: 'game.end',
  label: 'Game ended',
  tone: 'warning',
  permission: 'games.end',
  procedure: 'games.end',
  route: ['POST /admin/games/:gameId/end', 'End a game'],
  input: endGameInput,
  output: gameSummary,
  refreshes: ['stats'],
  async apply({ clock, matchStore, matchUpdates }, { tx, actor, input: { gameId, reason } }) {
    const match = await matchStore.lock(tx, gameId);
    requireNotPlaying(match, actor);
    if (!isOpen(match)) throw wrongStatus(match);
    const ended = await matchStore.save(tx, abandoned(match, reason, clock.now()));
    matchUpdates.sendAfterCommit(tx, ended);
    return {
      target: gameTarget(match),
      state: { old: { status: match.status }, new: { status: ended.status } },
      details: { game: match.game },
      result: summaryOf(ended, clock.now()),
    };
  },
});

export const viewGame = action({
  name: 'game.view',
  label: 'Game viewed',
  permission: 'games.view',
  input: z.custom<Match>(),
  async apply({ gameInspector }, { tx, actor, input: match }) {
    await gameInspector.requireFirstLook(tx, actor, match);
    const details = { game: match.game, status: match.status, seq: match.moveCount };
    return { target: gameTarget(match), state: null, details };
  },
});
