import type { GameMove, GameSummary, GameView } from '../../../shared/schemas/games.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import { isPlayedByHuman, type Match } from './match.ts';
import type { Position } from './match-states.ts';
import type { MoveRow } from './match-store.ts';

export const STUCK_AFTER_MS = 10 * MINUTE;

type Facts = Omit<GameView, 'seat' | 'view' | 'legalMoves' | 'problem'>;

/** Named one by one: the row also holds the seed. */
function factsOf(match: Match): Facts {
  const timed = match.turn !== null && isPlayedByHuman(match.seats[match.turn]);
  return {
    id: match.id,
    code: match.code,
    game: match.game,
    status: match.status,
    seq: match.moveCount,
    revision: match.revision,
    hostId: match.hostId,
    options: match.options,
    seats: match.seats,
    turn: match.turn,
    turnEndsAt: timed ? toIso(match.dueAt) : null,
    result: match.result,
    endReason: match.endReason,
  };
}

/** For a game that has not started, or whose state cannot be had because of `problem`. */
export function viewWithoutState(match: Match, seat: number | null, problem?: string): GameView {
  return { ...factsOf(match), seat, view: null, legalMoves: [], problem };
}

/** The one way in which state reaches a player or a spectator. */
export function viewOf(match: Match, { rules, state }: Position, seat: number | null): GameView {
  const mayMove = seat !== null && seat === match.turn && isPlayedByHuman(match.seats[seat]);
  return {
    ...factsOf(match),
    seat,
    view: rules.view(state, seat),
    legalMoves: mayMove ? rules.legalMoves(state, seat) : [],
  };
}

export function summaryOf(match: Match, now: number): GameSummary {
  return {
    ...factsOf(match),
    phase: match.phase,
    round: match.round,
    createdAt: toIso(match.createdAt),
    startedAt: toIso(match.startedAt),
    endedAt: toIso(match.endedAt),
    idleSince: toIso(match.idleSince),
    stuck: match.status === 'running' && now - match.idleSince >= STUCK_AFTER_MS,
  };
}

export function toGameMove({ position, seat, move, by, createdAt }: MoveRow): GameMove {
  return { seq: position, seat, move, by, createdAt: toIso(createdAt) };
}
