import {
  and,
  eq,
  gte,
  inArray,
  isNotNull,
  isNull,
  notInArray,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { can } from '../../../../shared/permissions.ts';
import type { KeptLine, ListChatInput } from '../../../../shared/schemas/chat.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import { fold } from '../../../../shared/text.ts';
import { MINUTE, toIso } from '../../../../shared/time.ts';
import type { Actor } from '../../../core/index.ts';
import { personOf, requirePermission, requireScope } from '../../../core/index.ts';
import { contains, equalsIfGiven, inTimeRange, mapPage, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import { studioNameOf, studioRoom } from '../room-names.ts';
import type { Services } from '../services.ts';
import { type Reading, readChat } from './actions.ts';
import { SERVER_SENDER } from './chat-log.ts';

/** Paging through one search, or watching one room, makes an audit entry this often. */
const AUDITED_EVERY_MS = 10 * MINUTE;

function toLine(row: Row<'chatMessages'>): KeptLine {
  return {
    ...row,
    id: row.id ?? String(row.seq),
    room: studioNameOf(row.room) ?? row.room,
    studio: studioNameOf(row.room) !== null,
    sentAt: toIso(row.sentAt),
    state: row.withheld ?? (row.removalId === null ? 'delivered' : 'removed'),
    byKey: row.userId === SERVER_SENDER,
  };
}

/** Staff's way into the kept chat. Nothing is shown before the reading is in the audit log. */
export class ChatSearch {
  private readonly audited = new Map<string, { at: number; done: Promise<unknown> }>();

  constructor(private readonly deps: Services) {
    const { scan, tables } = deps.db;
    const { users, chatMessages: chat } = tables;
    deps.userSearch.onFilter.add(async (actor, { said }) => {
      if (said === undefined) return undefined;
      const where = await this.readable(actor, { query: said });
      return inArray(users.id, scan.select({ userId: chat.userId }).from(chat).where(where));
    });
  }

  /** Newest first. */
  async list(actor: Actor, input: ListChatInput): Promise<Page<KeptLine>> {
    const { scan, tables } = this.deps.db;
    const { chatMessages: chat } = tables;
    const { userId, room, query, from, to } = input;
    const page = await readPage(scan, input, {
      select: () => scan.select().from(chat).$dynamic(),
      countFrom: () => scan.select({ seq: chat.seq }).from(chat).$dynamic(),
      where: and(
        await this.readable(actor, { userId, room, query, from, to }),
        input.all ? undefined : and(isNull(chat.withheld), isNull(chat.removalId)),
      ),
      orderBy: [chat.seq],
      keyOf: ({ seq }) => [seq],
    });
    return mapPage(page, toLine);
  }

  /** Checks and audits a reading, and selects its lines. */
  async readable(actor: Actor, reading: Reading): Promise<SQL | undefined> {
    const { db, chatLog } = this.deps;
    const { chatMessages: chat } = db.tables;
    const query = reading.query === undefined ? undefined : fold(reading.query);
    requirePermission(actor, 'chat.view');
    // A key that only reads may be a metrics scraper's.
    if (actor.scopes) requireScope(actor, 'moderate');
    await this.audit(actor, reading);
    await chatLog.flush();
    return and(
      // The sum keeps the planner to the order of `seq`, or to a narrower index.
      gte(sql`${chat.sentAt} + 0`, chatLog.keptFrom),
      equalsIfGiven(chat.userId, reading.userId),
      reading.room === undefined
        ? undefined
        : inArray(chat.room, [reading.room, `room:${reading.room}`, studioRoom(reading.room)]),
      inTimeRange(chat.sentAt, reading),
      query ? this.saying(query, can(actor.role, 'personalData.view')) : undefined,
      or(eq(chat.audience, 'everyone'), notInArray(chat.room, this.runningGamesOf(actor))),
    );
  }

  /** A line with a `textKey` may hold masked words, which only `unmasked` matches. */
  private saying(query: string, unmasked: boolean): SQL | undefined {
    const { dialect, tables } = this.deps.db;
    const { text, textKey } = tables.chatMessages;
    // SQLite's `like` ignores the case of ASCII as it is.
    const typed = dialect === 'sqlite' ? text : sql`lower(${text})`;
    return or(
      contains(sql`coalesce(${textKey}, ${typed})`, query),
      unmasked ? and(isNotNull(textKey), contains(typed, query)) : undefined,
    );
  }

  /** Staff must not read what is whispered in a game that they are playing. */
  private runningGamesOf(actor: Actor): SQL {
    const { scan, tables } = this.deps.db;
    const { games, gameSeats } = tables;
    const rooms = scan
      .select({ room: sql`'game:' || ${games.id}` })
      .from(gameSeats)
      .innerJoin(games, eq(games.id, gameSeats.gameId))
      .where(and(eq(gameSeats.userId, personOf(actor)), eq(games.status, 'running')));
    return sql`(${rooms.getSQL()})`;
  }

  private async audit(actor: Actor, reading: Reading): Promise<void> {
    const now = this.deps.clock.now();
    for (const [key, { at }] of this.audited) {
      if (at > now - AUDITED_EVERY_MS) break;
      this.audited.delete(key);
    }
    const key = `${actor.id} ${JSON.stringify(reading)}`;
    const entry = this.audited.get(key) ?? {
      at: now,
      done: readChat.run(this.deps, actor, reading),
    };
    this.audited.set(key, entry);
    await entry.done.catch((error) => {
      this.audited.delete(key);
      throw error;
    });
  }
}
