import { AppError } from '../../../shared/errors.ts';
import { gameRoom } from '../../../shared/protocol.ts';
import type { CreateGameInput, GameRef, GameSeat } from '../../../shared/schemas/games.ts';
import { MINUTE } from '../../../shared/time.ts';
import { randomCode } from '../../base/codes.ts';
import { newId, randomToken } from '../../base/ids.ts';
import type { Transaction } from '../../db/database.ts';
import { bannedError } from '../bans/ban-state.ts';
import type { Needs } from '../services.ts';
import { botName, type Match, seatOf, toGameRef, wrongStatus } from './match.ts';
import { arriveAt } from './moves.ts';
import { checkOptions } from './options.ts';

const CODE_LENGTH = 6;
const MAX_OPEN_GAMES = 20;
export const LOBBY_IDLE_MINUTES = 30;

type Sitter = Pick<GameSeat, 'userId' | 'username'>;

const BOT: Sitter = { userId: null, username: '' };

/** A lobby's seats, numbered without gaps, and its idle time begun again. */
export function seating(
  sitters: Sitter[],
  now: number,
): Pick<Match, 'seats' | 'idleSince' | 'dueAt'> {
  const seats = sitters.map(({ userId, username }, seat) => ({
    seat,
    userId,
    username: userId === null ? botName(seat) : username,
    forfeited: false,
  }));
  return { seats, idleSince: now, dueAt: now + LOBBY_IDLE_MINUTES * MINUTE };
}

/** A game from its creation to its start. */
export class Lobbies {
  constructor(
    private readonly deps: Needs<
      | 'db'
      | 'clock'
      | 'keys'
      | 'changes'
      | 'users'
      | 'userLimits'
      | 'gameCatalog'
      | 'matchStore'
      | 'matchUpdates'
    >,
  ) {}

  async create(userId: string, input: CreateGameInput): Promise<GameRef> {
    const { db, clock, gameCatalog, matchStore, matchUpdates } = this.deps;
    const game = gameCatalog.named(input.game);
    const options = checkOptions(game, input.options);
    await this.deps.userLimits.spend('lobby', userId);
    return db.write(async (tx) => {
      const host = await this.lockSitter(tx, userId);
      await this.requireRoomForAnother(tx, userId);
      const now = clock.now();
      const match: Match = {
        id: newId(),
        code: randomCode(CODE_LENGTH),
        game: game.name,
        rulesVersion: game.version,
        options,
        hostId: userId,
        status: 'waiting',
        seed: null,
        moveCount: 0,
        revision: 0,
        failures: 0,
        turn: null,
        phase: null,
        round: null,
        result: null,
        endReason: null,
        createdAt: now,
        startedAt: null,
        endedAt: null,
        ...seating([host, ...Array<Sitter>(options.bots).fill(BOT)], now),
      };
      while (!(await matchStore.insert(tx, match))) match.code = randomCode(CODE_LENGTH);
      matchUpdates.sendAfterCommit(tx, match);
      return toGameRef(match);
    });
  }

  async join(userId: string, code: string): Promise<GameRef> {
    const { db, clock, changes, gameCatalog, matchStore, matchUpdates } = this.deps;
    const { id } = await matchStore.byCode(code);
    return db.write(async (tx) => {
      const sitter = await this.lockSitter(tx, userId);
      const match = await matchStore.lock(tx, id);
      if (seatOf(match, userId)) return toGameRef(match);
      if (match.status !== 'waiting') throw wrongStatus(match);
      const { max } = gameCatalog.rulesOf(match).game.players;
      if (match.seats.length >= max)
        throw new AppError('CONFLICT', `This game is full: it has ${max} seats.`);
      await this.requireRoomForAnother(tx, userId);
      const joined = { ...match, ...seating([...match.seats, sitter], clock.now()) };
      matchUpdates.sendAfterCommit(tx, await matchStore.save(tx, joined));
      await changes.record(tx, { type: 'room', room: gameRoom(id), userId });
      return toGameRef(match);
    });
  }

  /** Not `start`, which is the name of a service's own hook. */
  begin(userId: string, gameId: string): Promise<GameRef> {
    const { db, clock, gameCatalog, matchStore, matchUpdates } = this.deps;
    return db.write(async (tx) => {
      const match = await matchStore.lock(tx, gameId);
      if (match.hostId !== userId)
        throw new AppError('PERMISSION_DENIED', 'Only the host can start this game.');
      if (match.status !== 'waiting') throw wrongStatus(match);
      const now = clock.now();
      const started: Match = {
        ...match,
        status: 'running',
        seed: randomToken(),
        startedAt: now,
        idleSince: now,
      };
      const rules = gameCatalog.rulesOf(started);
      const { min } = rules.game.players;
      if (match.seats.length < min)
        throw new AppError('CONFLICT', `This game needs at least ${min} players.`);
      const dealt = arriveAt(started, { rules, state: rules.setup() }, now);
      matchUpdates.sendAfterCommit(tx, await matchStore.save(tx, dealt));
      return toGameRef(match);
    });
  }

  /** A ban takes the same lock, so it either finds the new seat or is found here. */
  private async lockSitter(tx: Transaction, userId: string): Promise<Sitter> {
    const { users, clock } = this.deps;
    const { username } = await users.lock(tx, userId);
    const ban = (await users.byId(userId, tx))?.ban;
    if (ban) throw bannedError(ban, clock.now(), this.deps.keys);
    return { userId, username };
  }

  private async requireRoomForAnother(tx: Transaction, userId: string): Promise<void> {
    if ((await this.deps.matchStore.openIdsOf(tx, userId)).length < MAX_OPEN_GAMES) return;
    const message = `You are in ${MAX_OPEN_GAMES} unfinished games. Finish or leave one first.`;
    throw new AppError('CONFLICT', message, { max: MAX_OPEN_GAMES });
  }
}
