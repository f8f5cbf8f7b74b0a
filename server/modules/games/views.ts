import type { GameMove, GameSummary, GameView } from '../../../shared/schemas/games.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import type { Position } from './game-states.ts';
import type { MoveRow } from './game-store.ts';
import { isPlayedByHuman, isSetAside, type StoredGame } from './stored-game.ts';

export const STUCK_AFTER_MS = 10 * MINUTE;

type Facts = Omit<GameView, 'seat' | 'view' | 'legalMoves' | 'problem'>;

function resultOf({ result, seats }: StoredGame): Facts['result'] {
  if (result?.winner == null || !seats[result.winner]?.forfeited) return result;
  return { ...result, winner: null, winnerForfeited: true };
}

/** Named one by one: the row also holds the seed. */
function factsOf(game: StoredGame): Facts {
  const timed = game.turn !== null && isPlayedByHuman(game.seats[game.turn]);
  return {
    id: game.id,
    code: game.code,
    game: game.game,
    status: game.status,
    seq: game.moveCount,
    revision: game.revision,
    hostId: game.hostId,
    options: game.options,
    seats: game.seats,
    turn: game.turn,
    turnEndsAt: timed ? toIso(game.dueAt) : null,
    result: resultOf(game),
    endReason: game.endReason,
  };
}

/** For a game that has not started, or whose state cannot be had because of `problem`. */
export function viewWithoutState(
  game: StoredGame,
  seat: number | null,
  problem?: string,
): GameView {
  return { ...factsOf(game), seat, view: null, legalMoves: [], problem };
}

/** The one way in which state reaches a player or a spectator. */
export function viewOf(
  game: StoredGame,
  { rules, state }: Position,
  seat: number | null,
): GameView {
  const mayMove = seat !== null && seat === game.turn && isPlayedByHuman(game.seats[seat]);
  // Not a spread, which costs several times as much when fields are added to it.
  return Object.assign(factsOf(game), {
    seat,
    view: rules.view(state, seat),
    legalMoves: mayMove ? rules.legalMoves(state, seat) : [],
  });
}

export function summaryOf(game: StoredGame, now: number): GameSummary {
  return {
    ...factsOf(game),
    phase: game.phase,
    round: game.round,
    createdAt: toIso(game.createdAt),
    startedAt: toIso(game.startedAt),
    endedAt: toIso(game.endedAt),
    idleSince: toIso(game.idleSince),
    stuck: game.status === 'running' && now - game.idleSince >= STUCK_AFTER_MS,
    setAside: isSetAside(game),
  };
}

export function toGameMove({ position, seat, move, by, createdAt }: MoveRow): GameMove {
  return { seq: position, seat, move, by, createdAt: toIso(createdAt) };
}
