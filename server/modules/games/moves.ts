import { eq, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { AppError } from '../../../shared/errors.ts';
import type { GameMove, MoveInput } from '../../../shared/schemas/games.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import { jsonBytes } from '../../base/json.ts';
import type { Transaction } from '../../db/database.ts';
import type { Position } from './game-states.ts';
import { updatesOf } from './game-updates.ts';
import { asStored, freezeJson } from './plain-json.ts';
import type { Needs } from './services.ts';
import {
  abandoned,
  isPlayedByHuman,
  type StoredGame,
  seatOf,
  turnDueAt,
  wrongStatus,
} from './stored-game.ts';
import { viewOf } from './views.ts';

const MAX_MOVE_BYTES = 4096;
/** Bounds a replay, and stops a game that bots and timeouts would play for ever. */
const MAX_MOVES = 10_000;
const GAMES_REMEMBERED = 5000;

/** Rolls back a move whose game has changed since it was read. */
class Overtaken extends Error {}

/** The game as it stands once its state is `state`: whose turn and until when, or the result. */
export function arriveAt(game: StoredGame, { rules, state }: Position, now: number): StoredGame {
  const { phase, round } = rules.progress(state);
  const next: StoredGame = { ...game, phase, round, failures: 0 };
  const result = rules.result(state);
  if (result)
    return { ...next, status: 'completed', result, endedAt: now, turn: null, dueAt: null };
  if (game.moveCount >= MAX_MOVES)
    return abandoned(next, `The game did not end within ${MAX_MOVES} moves.`, now);
  next.turn = rules.turn(state);
  next.dueAt = turnDueAt(game, next.turn, now);
  return next;
}

function requireTurn(game: StoredGame, userId: string, seq: number): number {
  const seat = seatOf(game, userId);
  if (!isPlayedByHuman(seat))
    throw new AppError('PERMISSION_DENIED', 'You are not playing in this game.');
  if (seq !== game.moveCount) {
    const message = `This move answers seq ${seq}, but the game is at ${game.moveCount}.`;
    throw new AppError('STALE_MOVE', message, { seq: game.moveCount });
  }
  if (game.status !== 'running') throw wrongStatus(game);
  if (seat.seat !== game.turn) throw new AppError('ILLEGAL_MOVE', 'It is not your turn.');
  return seat.seat;
}

/** Checks moves and stores them. The rules run before the transaction, which only appends. */
export class Moves {
  /** Games as this node's last move left them. One that is out of date fails its write, and is read again. */
  private readonly justMoved = new LRUCache<string, StoredGame>({ max: GAMES_REMEMBERED });
  private accountChanges = 0;

  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'changes' | 'gameStore' | 'gameStates' | 'gameUpdates'
    >,
  ) {
    // Seats hold names, which change without a new revision.
    for (const type of ['account', 'missed'] as const)
      deps.changes.on(type, () => {
        this.accountChanges += 1;
        if (this.justMoved.size > 0) this.justMoved.clear();
      });
  }

  async byPlayer(userId: string, { gameId, seq, move: sent }: MoveInput): Promise<{ seq: number }> {
    const { gameStore, gameStates } = this.deps;
    if (jsonBytes(sent) > MAX_MOVE_BYTES)
      throw invalidInput('move', `must be at most ${MAX_MOVE_BYTES} bytes of JSON`);
    const move = freezeJson(asStored(sent));
    const { accountChanges } = this;
    let known = this.justMoved.get(gameId);
    this.justMoved.delete(gameId);
    // Overtaken by another move, the next pass refuses this one; by a forfeit, it may still stand.
    for (; ; known = undefined) {
      if (known && !(known.moveCount === seq && seatOf(known, userId)?.seat === known.turn))
        continue;
      const game = known ?? (await gameStore.get(gameId));
      const seat = requireTurn(game, userId, seq);
      const position = await gameStates.replay(game);
      if (!position.rules.isLegal(position.state, seat, move)) {
        // Only the stored game can say why a move is refused.
        if (known) continue;
        throw new AppError('ILLEGAL_MOVE', 'The rules do not allow this move now.');
      }
      const next = await this.make(game, position, { seat, move, by: 'player' });
      if (next === null) continue;
      if (accountChanges === this.accountChanges) this.remember(next);
      return { seq: seq + 1 };
    }
  }

  /** For a bot, a forfeited seat, or a player who is out of time. */
  async byServer(game: StoredGame, seat: number): Promise<void> {
    const position = await this.deps.gameStates.replay(game);
    const { rules, state } = position;
    const by = game.seats[seat]?.userId === null ? 'bot' : 'timeout';
    const move = rules[by === 'bot' ? 'botMove' : 'timeoutMove'](state, game.moveCount + 1, seat);
    await this.make(game, position, { seat, move, by });
  }

  /** Not where there can be other nodes: one of them may set the game aside, and its rules must not run again. */
  private remember(game: StoredGame): void {
    if (this.deps.db.dialect === 'sqlite' && isPlayedByHuman(game.seats[game.turn ?? -1]))
      this.justMoved.set(game.id, game);
  }

  /** The game after the move, or `null` if it has changed since it was read. */
  private async make(
    game: StoredGame,
    { rules, state: before }: Position,
    { seat, move, by }: Pick<GameMove, 'seat' | 'move' | 'by'>,
  ): Promise<StoredGame | null> {
    const { db, clock, gameStore, gameStates, gameUpdates } = this.deps;
    const now = clock.now();
    const moveCount = game.moveCount + 1;
    const idleSince = by === 'player' ? now : game.idleSince;
    const moved = { ...game, moveCount, revision: game.revision + 1, idleSince };
    const { after, next, updates } = rules.together(() => {
      const after = { rules, state: rules.apply(before, moveCount, seat, move) };
      const next = arriveAt(moved, after, now);
      // Made first, so that a state which cannot be shown is never stored.
      return { after, next, updates: updatesOf(next, (viewer) => viewOf(next, after, viewer)) };
    });
    const entry = { gameId: game.id, position: moveCount, seat, move, by, createdAt: now };
    try {
      await db.write(async (tx) => {
        if (next.status === 'completed') await this.credit(tx, next);
        if (!(await gameStore.append(tx, next, entry))) throw new Overtaken();
      });
    } catch (error) {
      if (error instanceof Overtaken) return null;
      throw error;
    }
    gameStates.remember(game.id, moveCount, after.state);
    gameUpdates.send(next, updates);
    return next;
  }

  /** In order of id, so that two games which end together cannot deadlock. */
  private async credit(tx: Transaction, game: StoredGame): Promise<void> {
    const { users } = this.deps.db.tables;
    const players = game.seats
      .filter(isPlayedByHuman)
      .sort((a, b) => a.userId.localeCompare(b.userId));
    for (const { userId, seat } of players) {
      await tx
        .update(users)
        .set({
          gamesPlayed: sql`${users.gamesPlayed} + 1`,
          gamesWon: sql`${users.gamesWon} + ${Number(seat === game.result?.winner)}`,
        })
        .where(eq(users.id, userId));
    }
  }
}
