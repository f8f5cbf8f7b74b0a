import { AppError } from '../../../shared/errors.ts';
import { gameRoom } from '../../../shared/protocol.ts';
import type { Transaction } from '../../db/database.ts';
import type { Needs } from '../services.ts';
import type { Change } from '../sync/change-feed.ts';
import { seating } from './lobbies.ts';
import { abandoned, isOpen, isPlayedByHuman, type Match, seatOf, wrongStatus } from './match.ts';

function withoutSeat(lobby: Match, userId: string, now: number): Match {
  const others = lobby.seats.filter((seat) => seat.userId !== userId);
  const heir = lobby.hostId === userId ? others.find(isPlayedByHuman) : undefined;
  return { ...lobby, ...seating(others, now), hostId: heir?.userId ?? lobby.hostId };
}

function withForfeit(match: Match, userId: string, now: number): Match {
  return {
    ...match,
    seats: match.seats.map((seat) =>
      seat.userId === userId ? { ...seat, forfeited: true } : seat,
    ),
    dueAt: seatOf(match, userId)?.seat === match.turn ? now : match.dueAt,
  };
}

/** Takes players out of games. It runs no rules, so a broken module cannot hold up a ban. */
export class Departures {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'changes' | 'personalData' | 'matchStore' | 'matchUpdates'
    >,
  ) {
    deps.personalData.onErase.add(async (tx, { id }, changes) =>
      changes.push(...(await this.leaveAll(tx, id))),
    );
  }

  leave(userId: string, gameId: string): Promise<void> {
    const { db, changes, matchStore } = this.deps;
    return db.write(async (tx) => {
      const match = await matchStore.lock(tx, gameId);
      if (!isOpen(match)) throw wrongStatus(match);
      if (!isPlayedByHuman(seatOf(match, userId)))
        throw new AppError('CONFLICT', 'You are not playing in this game.');
      await changes.record(tx, ...(await this.remove(tx, match, userId)));
    });
  }

  /** The caller holds the user's lock, and records the changes that this returns. */
  async leaveAll(tx: Transaction, userId: string): Promise<Change[]> {
    const { matchStore } = this.deps;
    const changes: Change[] = [];
    for (const gameId of await matchStore.openIdsOf(tx, userId)) {
      const match = await matchStore.lock(tx, gameId);
      if (isOpen(match)) changes.push(...(await this.remove(tx, match, userId)));
    }
    return changes;
  }

  private async remove(tx: Transaction, match: Match, userId: string): Promise<Change[]> {
    const { clock, matchStore, matchUpdates } = this.deps;
    const now = clock.now();
    const rest = (match.status === 'waiting' ? withoutSeat : withForfeit)(match, userId, now);
    const next = rest.seats.some(isPlayedByHuman)
      ? rest
      : abandoned(rest, 'No players are left.', now);
    matchUpdates.sendAfterCommit(tx, await matchStore.save(tx, next));
    const affected = next.hostId === match.hostId ? [userId] : [userId, next.hostId];
    return affected.map((id) => ({ type: 'room', room: gameRoom(match.id), userId: id }));
  }
}
