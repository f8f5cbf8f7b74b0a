import { and, asc, eq, gt, inArray, lte, type SQL, sql } from 'drizzle-orm';
import type { GameSeat } from '../../../shared/schemas/games.ts';
import { normalizeCode } from '../../base/codes.ts';
import type { Reader, Transaction } from '../../db/database.ts';
import { prepared, rowsChanged } from '../../db/prepared.ts';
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

/** Those of every move, and of every ban. */
function hotQueries(tables: Tables) {
  const { games, gameMoves, gameSeats } = tables;
  const hasId = eq(games.id, sql.placeholder('id'));
  const fields = MOVE_FIELDS.map((field) => [field, sql`${sql.placeholder(field)}`]);
  return {
    byId: prepared('game_by_id', (from: Reader) => selectSeated(from, tables, hasId)),
    log: prepared('game_log', (from: Reader) =>
      from
        .select()
        .from(gameMoves)
        .where(
          and(
            eq(gameMoves.gameId, sql.placeholder('gameId')),
            gt(gameMoves.position, sql.placeholder('after')),
            lte(gameMoves.position, sql.placeholder('upTo')),
          ),
        )
        .orderBy(asc(gameMoves.position)),
    ),
    advance: prepared('game_advance', (tx: Transaction) =>
      tx
        .update(games)
        .set(Object.fromEntries(fields))
        .where(and(hasId, eq(games.revision, sql`${sql.placeholder('revision')} - 1`))),
    ),
    activeSeats: prepared('active_seats', (from: Reader) =>
      from
        .select({ gameId: gameSeats.gameId })
        .from(gameSeats)
        .where(and(eq(gameSeats.userId, sql.placeholder('userId')), eq(gameSeats.active, true))),
    ),
  };
}

/** Reads and writes games, their seats and their logs. Every change raises the game's `revision`. */
export class GameStore {
  private readonly queries: ReturnType<typeof hotQueries>;

  constructor(private readonly deps: Needs<'db'>) {
    this.queries = hotQueries(deps.db.tables);
  }

  async get(id: string): Promise<StoredGame> {
    return onlyGame(await this.queries.byId(this.deps.db.read, { id }), 'id');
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
    return this.queries.log(this.deps.db.read, { gameId, after, upTo });
  }

  /** The waiting and running games in which a user still plays. */
  async openIdsOf(tx: Transaction, userId: string): Promise<string[]> {
    const seats = await this.queries.activeSeats(tx, { userId });
    return seats.map(({ gameId }) => gameId).sort();
  }

  /** Holds the game until the transaction ends. Lock users before games, as a ban does. */
  async lock(tx: Transaction, id: string): Promise<StoredGame> {
    const { games } = this.deps.db.tables;
    await tx.update(games).set({ revision: games.revision }).where(eq(games.id, id));
    return onlyGame(await this.queries.byId(tx, { id }), 'id');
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

  /** Stores a move, unless the game has changed in any way since the revision before `next`'s. */
  async append(tx: Transaction, next: StoredGame, move: NewMove): Promise<boolean> {
    if (rowsChanged(await this.queries.advance(tx, next)) === 0) return false;
    await tx.insertMany(this.deps.db.tables.gameMoves, [move]);
    if (!isOpen(next)) await this.save(tx, { ...next, revision: next.revision - 1 });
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
