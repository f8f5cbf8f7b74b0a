import { AppError } from '../../../shared/errors.ts';
import { gameRoom } from '../../../shared/protocol.ts';
import type { CreateGameInput, GameRef, GameSeat } from '../../../shared/schemas/games.ts';
import { MINUTE } from '../../../shared/time.ts';
import { randomCode } from '../../base/codes.ts';
import { newId, randomToken } from '../../base/ids.ts';
import type { Transaction } from '../../db/database.ts';
import { bannedError } from '../identity/index.ts';
import { arriveAt } from './moves.ts';
import { checkOptions } from './options.ts';
import type { Services } from './services.ts';
import { botName, type StoredGame, seatOf, toGameRef, wrongStatus } from './stored-game.ts';

const CODE_LENGTH = 6;
const MAX_OPEN_GAMES = 20;
export const LOBBY_IDLE_MINUTES = 30;

type Sitter = Pick<GameSeat, 'userId' | 'username'>;

const BOT: Sitter = { userId: null, username: '' };

/** A lobby's seats, numbered without gaps, and its idle time begun again. */
export function seating(
  sitters: Sitter[],
  now: number,
): Pick<StoredGame, 'seats' | 'idleSince' | 'dueAt'> {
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
  constructor(private readonly deps: Services) {}

  async create(userId: string, input: CreateGameInput): Promise<GameRef> {
    const { db, clock, gameCatalog, gameStore, gameUpdates } = this.deps;
    const kind = gameCatalog.named(input.game);
    const options = checkOptions(kind, input.options, (call) =>
      this.deps.hangGuard.run(kind, 'options', { hostId: userId }, call),
    );
    await this.deps.userLimits.spend('lobby', userId);
    return db.write(async (tx) => {
      const host = await this.lockSitter(tx, userId);
      await this.requireRoomForAnother(tx, userId);
      const now = clock.now();
      const game: StoredGame = {
        id: newId(),
        code: randomCode(CODE_LENGTH),
        game: kind.name,
        rulesVersion: kind.version,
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
      while (!(await gameStore.insert(tx, game))) game.code = randomCode(CODE_LENGTH);
      gameUpdates.sendAfterCommit(tx, game);
      return toGameRef(game);
    });
  }

  async join(userId: string, code: string): Promise<GameRef> {
    const { db, clock, changes, gameCatalog, gameStore, gameUpdates } = this.deps;
    const { id } = await gameStore.byCode(code);
    return db.write(async (tx) => {
      const sitter = await this.lockSitter(tx, userId);
      const game = await gameStore.lock(tx, id);
      if (seatOf(game, userId)) return toGameRef(game);
      if (game.status !== 'waiting') throw wrongStatus(game);
      const { max } = gameCatalog.rulesOf(game).kind.players;
      if (game.seats.length >= max)
        throw new AppError('CONFLICT', `This game is full: it has ${max} seats.`);
      await this.requireRoomForAnother(tx, userId);
      const joined = { ...game, ...seating([...game.seats, sitter], clock.now()) };
      gameUpdates.sendAfterCommit(tx, await gameStore.save(tx, joined));
      await changes.record(tx, { type: 'room', room: gameRoom(id), userId });
      return toGameRef(game);
    });
  }

  /** Not `start`, which is the name of a service's own hook. */
  begin(userId: string, gameId: string): Promise<GameRef> {
    const { db, clock, gameCatalog, gameStore, gameUpdates } = this.deps;
    return db.write(async (tx) => {
      const game = await gameStore.lock(tx, gameId);
      if (game.hostId !== userId)
        throw new AppError('PERMISSION_DENIED', 'Only the host can start this game.');
      if (game.status !== 'waiting') throw wrongStatus(game);
      const now = clock.now();
      const started: StoredGame = {
        ...game,
        status: 'running',
        seed: randomToken(),
        startedAt: now,
        idleSince: now,
      };
      const rules = gameCatalog.rulesOf(started);
      const { min } = rules.kind.players;
      if (game.seats.length < min)
        throw new AppError('CONFLICT', `This game needs at least ${min} players.`);
      const dealt = arriveAt(started, { rules, state: rules.setup() }, now);
      gameUpdates.sendAfterCommit(tx, await gameStore.save(tx, dealt));
      return toGameRef(game);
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
    if ((await this.deps.gameStore.openIdsOf(tx, userId)).length < MAX_OPEN_GAMES) return;
    const message = `You are in ${MAX_OPEN_GAMES} unfinished games. Finish or leave one first.`;
    throw new AppError('CONFLICT', message, { max: MAX_OPEN_GAMES });
  }
}
