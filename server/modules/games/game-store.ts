import { and, asc, eq, gt, inArray, lte, type SQL, sql } from 'drizzle-orm';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { normalizeCode } from '../../base/codes.ts';
import type { Database, Reader, Transaction } from '../../db/database.ts';
import type { NewRow, Row, Tables } from '../../db/schema.ts';
import type { Needs } from './services.ts';
import {
  botName,
  type GameRow,
  isOpen,
  isPlayedByHuman,
  noSuchGame,
  type StoredGame,
} from './stored-game.ts';

export type MoveRow = Row<'gameMoves'>;
export type NewMove = NewRow<'gameMoves'>;

interface SeatedRow {
  game: GameRow;
  seat: number | null;
  userId: string | null;
  username: string | null;
  forfeited: boolean | null;
}

interface Prepared<Result> {
  execute(values: Record<string, unknown>): Promise<Result[]>;
}

/** All that an ordinary move changes in its game's row. */
const MOVE_FIELDS = [
  'moveCount',
  'revision',
  'turn',
  'dueAt',
  'failures',
  'phase',
  'round',
  'idleSince',
] as const;

/** One statement, so the row and its seats are of one moment. */
function selectSeated(from: Reader, { games, gameSeats, users }: Tables, where: SQL) {
  const { seat, userId, forfeited } = gameSeats;
  return from
    .select({ game: games, seat, userId, username: users.username, forfeited })
    .from(games)
    .leftJoin(gameSeats, eq(gameSeats.gameId, games.id))
    .leftJoin(users, eq(users.id, userId))
    .where(where);
}

function toGames(rows: SeatedRow[]): Map<string, StoredGame> {
  const stored = new Map<string, StoredGame>();
  for (const { game: row, seat, userId, username, forfeited } of rows) {
    const game = stored.get(row.id) ?? { ...row, seats: [] };
    stored.set(game.id, game);
    if (seat === null) continue;
    game.seats[seat] = {
      seat,
      userId,
      username: username ?? botName(seat),
      forfeited: forfeited === true,
    };
  }
  return stored;
}

function onlyGame(rows: SeatedRow[], by: 'id' | 'code'): StoredGame {
  const [game] = toGames(rows).values();
  if (!game) throw noSuchGame(by);
  return game;
}

function prepareLog({ read, tables: { gameMoves } }: Database): Prepared<MoveRow> {
  return read
    .select()
    .from(gameMoves)
    .where(
      and(
        eq(gameMoves.gameId, sql.placeholder('gameId')),
        gt(gameMoves.position, sql.placeholder('after')),
        lte(gameMoves.position, sql.placeholder('upTo')),
      ),
    )
    .orderBy(asc(gameMoves.position))
    .prepare('game_log');
}

function prepareAdvance(tx: Transaction, { games }: Tables): Prepared<{ id: string }> {
  const fields = MOVE_FIELDS.map((field) => [field, sql`${sql.placeholder(field)}`]);
  return tx
    .update(games)
    .set(Object.fromEntries(fields))
    .where(and(eq(games.id, sql.placeholder('id')), eq(games.revision, sql.placeholder('read'))))
    .returning({ id: games.id })
    .prepare('game_advance');
}

/** Reads and writes games, their seats and their logs. Every change raises the game's `revision`. */
export class GameStore {
  private readonly byId: Prepared<SeatedRow>;
  private readonly logPart: Prepared<MoveRow>;
  /** For each connection, which its `update` stands for. */
  private readonly advances = new WeakMap<object, Prepared<{ id: string }>>();

  constructor(private readonly deps: Needs<'db'>) {
    const { read, tables } = deps.db;
    const hasId = eq(tables.games.id, sql.placeholder('id'));
    this.byId = selectSeated(read, tables, hasId).prepare('game_by_id');
    this.logPart = prepareLog(deps.db);
  }

  async get(id: string): Promise<StoredGame> {
    return onlyGame(await this.byId.execute({ id }), 'id');
  }

  async byCode(typed: string): Promise<StoredGame> {
    const { read, tables } = this.deps.db;
    const hasCode = eq(tables.games.code, normalizeCode(typed));
    return onlyGame(await selectSeated(read, tables, hasCode), 'code');
  }

  /** In the order of `ids`. */
  async many(ids: string[]): Promise<StoredGame[]> {
    if (ids.length === 0) return [];
    const { read, tables } = this.deps.db;
    const stored = toGames(await selectSeated(read, tables, inArray(tables.games.id, ids)));
    return ids.flatMap((id) => stored.get(id) ?? []);
  }

  log(gameId: string, after: number, upTo: number): Promise<MoveRow[]> {
    return this.logPart.execute({ gameId, after, upTo });
  }

  /** The waiting and running games in which a user still plays. */
  async openIdsOf(tx: Transaction, userId: string): Promise<string[]> {
    const { gameSeats } = this.deps.db.tables;
    const seats = await tx
      .select({ gameId: gameSeats.gameId })
      .from(gameSeats)
      .where(and(eq(gameSeats.userId, userId), eq(gameSeats.active, true)));
    return seats.map(({ gameId }) => gameId).sort();
  }

  /** Holds the game until the transaction ends. Lock users before games, as a ban does. */
  async lock(tx: Transaction, id: string): Promise<StoredGame> {
    const { tables } = this.deps.db;
    const { games } = tables;
    await tx.update(games).set({ revision: games.revision }).where(eq(games.id, id));
    return onlyGame(await selectSeated(tx, tables, eq(games.id, id)), 'id');
  }

  /** `false` if another game has the code. */
  async insert(tx: Transaction, game: StoredGame): Promise<boolean> {
    const { games } = this.deps.db.tables;
    const { seats: _seats, ...row } = game;
    const inserted = await tx
      .insert(games)
      .values(row)
      .onConflictDoNothing()
      .returning({ id: games.id });
    if (inserted.length > 0) await this.insertSeats(tx, game);
    return inserted.length > 0;
  }

  /** Stores a changed copy of a locked game, and returns it with its new revision. */
  async save(tx: Transaction, changed: StoredGame): Promise<StoredGame> {
    const { games, gameSeats } = this.deps.db.tables;
    const game = { ...changed, revision: changed.revision + 1 };
    const { id, code: _code, seats: _seats, ...fields } = game;
    await tx.update(games).set(fields).where(eq(games.id, id));
    await tx.delete(gameSeats).where(eq(gameSeats.gameId, id));
    await this.insertSeats(tx, game);
    return game;
  }

  /** Stores a move, unless the game has changed in any way since `read`. */
  async append(
    tx: Transaction,
    read: StoredGame,
    next: StoredGame,
    move: NewMove,
  ): Promise<boolean> {
    const { tables } = this.deps.db;
    const advance = this.advances.get(tx.update) ?? prepareAdvance(tx, tables);
    this.advances.set(tx.update, advance);
    const advanced = await advance.execute({ ...next, read: read.revision });
    if (advanced.length === 0) return false;
    await tx.insertMany(tables.gameMoves, [move]);
    if (!isOpen(next)) await this.save(tx, { ...next, revision: read.revision });
    return true;
  }

  private async insertSeats(tx: Transaction, game: StoredGame): Promise<void> {
    const toRow = (seat: GameSeat): NewRow<'gameSeats'> => ({
      gameId: game.id,
      seat: seat.seat,
      userId: seat.userId,
      forfeited: seat.forfeited,
      active: isOpen(game) && isPlayedByHuman(seat),
    });
    await tx.insertMany(this.deps.db.tables.gameSeats, game.seats.map(toRow));
  }
}
