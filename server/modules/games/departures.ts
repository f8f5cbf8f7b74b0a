import { AppError } from '../../../shared/errors.ts';
import { gameRoom } from '../../../shared/protocol.ts';
import type { Change } from '../../core/index.ts';
import type { Transaction } from '../../db/database.ts';
import { seating } from './lobbies.ts';
import type { Needs } from './services.ts';
import {
  abandoned,
  isOpen,
  isPlayedByHuman,
  isSetAside,
  type StoredGame,
  seatOf,
  wrongStatus,
} from './stored-game.ts';

function withoutSeat(lobby: StoredGame, userId: string, now: number): StoredGame {
  const others = lobby.seats.filter((seat) => seat.userId !== userId);
  const heir = lobby.hostId === userId ? others.find(isPlayedByHuman) : undefined;
  return { ...lobby, ...seating(others, now), hostId: heir?.userId ?? lobby.hostId };
}

function withForfeit(game: StoredGame, userId: string, now: number): StoredGame {
  return {
    ...game,
    seats: game.seats.map((seat) => (seat.userId === userId ? { ...seat, forfeited: true } : seat)),
    dueAt: seatOf(game, userId)?.seat === game.turn && !isSetAside(game) ? now : game.dueAt,
  };
}

/** Takes players out of games. It runs no rules, so a broken module cannot hold up a ban. */
export class Departures {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'changes' | 'personalData' | 'gameStore' | 'gameUpdates'
    >,
  ) {
    deps.personalData.onErase.add(async (tx, { id }, changes) =>
      changes.push(...(await this.leaveAll(tx, id))),
    );
  }

  leave(userId: string, gameId: string): Promise<void> {
    const { db, changes, gameStore } = this.deps;
    return db.write(async (tx) => {
      const game = await gameStore.lock(tx, gameId);
      if (!isOpen(game)) throw wrongStatus(game);
      if (!isPlayedByHuman(seatOf(game, userId)))
        throw new AppError('CONFLICT', 'You are not playing in this game.');
      await changes.record(tx, ...(await this.remove(tx, game, userId)));
    });
  }

  /** The caller holds the user's lock, and records the changes that this returns. */
  async leaveAll(tx: Transaction, userId: string): Promise<Change[]> {
    const { gameStore } = this.deps;
    const changes: Change[] = [];
    for (const gameId of await gameStore.openIdsOf(tx, userId)) {
      const game = await gameStore.lock(tx, gameId);
      if (isOpen(game)) changes.push(...(await this.remove(tx, game, userId)));
    }
    return changes;
  }

  private async remove(tx: Transaction, game: StoredGame, userId: string): Promise<Change[]> {
    const { clock, gameStore, gameUpdates } = this.deps;
    const now = clock.now();
    const rest = (game.status === 'waiting' ? withoutSeat : withForfeit)(game, userId, now);
    const next = rest.seats.some(isPlayedByHuman)
      ? rest
      : abandoned(rest, 'No players are left.', now);
    gameUpdates.sendAfterCommit(tx, await gameStore.save(tx, next));
    const affected = next.hostId === game.hostId ? [userId] : [userId, next.hostId];
    return affected.map((id) => ({ type: 'room', room: gameRoom(game.id), userId: id }));
  }
}
