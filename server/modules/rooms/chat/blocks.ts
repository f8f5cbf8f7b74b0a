import { and, count, eq, or, type SQL, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import { AppError } from '../../../../shared/errors.ts';
import type { BlockedPlayer } from '../../../../shared/schemas/chat.ts';
import type { Page, PageInput } from '../../../../shared/schemas/common.ts';
import { toIso } from '../../../../shared/time.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Reader } from '../../../db/database.ts';
import { mapPage, readPage } from '../../../db/paging.ts';
import { type Prepared, prepared } from '../../../db/prepared.ts';
import { noSuchUser } from '../../identity/index.ts';
import type { Needs } from '../services.ts';

const MAX_BLOCKS = 1000;
const SENDERS_REMEMBERED = 20_000;

/** Whom a player will not hear. Nothing here tells the one who is blocked. */
export class Blocks {
  /** By sender, so that a line costs no read, and chat outlasts an outage. */
  private readonly blockers = new LRUCache<string, Promise<string[] | undefined>>({
    maxSize: SENDERS_REMEMBERED,
    sizeCalculation: () => 1,
  });
  private readonly blockersQuery: Prepared<Reader, { userId: string }[]>;

  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'changes' | 'users' | 'userLimits' | 'personalData'
    >,
  ) {
    const { blocks } = deps.db.tables;
    this.blockersQuery = prepared('blockers', (from) =>
      from
        .select({ userId: blocks.userId })
        .from(blocks)
        .where(eq(blocks.blockedId, sql.placeholder('blockedId'))),
    );
    deps.changes.on('blocks', ({ userId }) => void this.blockers.delete(userId));
    deps.changes.on('missed', () => this.blockers.clear());
    deps.personalData.onErase.add((tx, { id }) =>
      tx.delete(blocks).where(or(eq(blocks.userId, id), eq(blocks.blockedId, id))),
    );
  }

  async add(userId: string, blockedId: string): Promise<void> {
    const { db, clock, users, userLimits } = this.deps;
    const { blocks } = db.tables;
    if (blockedId === userId) throw invalidInput('userId', 'must be another player');
    await userLimits.spend('block', userId);
    await db.write(async (tx) => {
      await users.lock(tx, userId);
      if ((await users.byId(blockedId, tx))?.user.erasedAt !== null) throw noSuchUser();
      await tx
        .insert(blocks)
        .values({ userId, blockedId, createdAt: clock.now() })
        .onConflictDoNothing();
      const [own] = await tx
        .select({ total: count() })
        .from(blocks)
        .where(eq(blocks.userId, userId));
      if ((own?.total ?? 0) > MAX_BLOCKS)
        throw new AppError(
          'CONFLICT',
          `You have blocked ${MAX_BLOCKS} players, which is the limit. Unblock one first.`,
        );
      await this.deps.changes.record(tx, { type: 'blocks', userId: blockedId });
    });
  }

  async remove(userId: string, blockedId: string): Promise<void> {
    const { db, changes } = this.deps;
    await db.write(async (tx) => {
      const gone = await tx
        .delete(db.tables.blocks)
        .where(this.pair(userId, blockedId))
        .returning();
      if (gone.length > 0) await changes.record(tx, { type: 'blocks', userId: blockedId });
    });
  }

  async list(userId: string, input: PageInput): Promise<Page<BlockedPlayer>> {
    const { read, tables } = this.deps.db;
    const { blocks, users } = tables;
    const page = await readPage(read, input, {
      select: () =>
        read
          .select({ id: users.id, username: users.username, at: blocks.createdAt })
          .from(blocks)
          .innerJoin(users, eq(users.id, blocks.blockedId))
          .$dynamic(),
      where: eq(blocks.userId, userId),
      orderBy: [blocks.createdAt, blocks.blockedId],
      keyOf: ({ at, id }) => [at, id],
    });
    return mapPage(page, ({ at, ...one }) => ({ ...one, userId: one.id, blockedAt: toIso(at) }));
  }

  async has(from: Reader, userId: string, blockedId: string): Promise<boolean> {
    const { blocks } = this.deps.db.tables;
    return (await from.select().from(blocks).where(this.pair(userId, blockedId))).length > 0;
  }

  /** `undefined` if there are none, or if the database is away and they are not known. */
  blockersOf(blockedId: string): Promise<string[] | undefined> {
    const known = this.blockers.get(blockedId);
    if (known) return known;
    const reading = this.blockersQuery(this.deps.db.read, { blockedId }).then(
      (rows) => (rows.length === 0 ? undefined : rows.map(({ userId }) => userId)),
      () => void this.blockers.delete(blockedId),
    );
    this.blockers.set(blockedId, reading);
    return reading;
  }

  private pair(userId: string, blockedId: string): SQL | undefined {
    const { blocks } = this.deps.db.tables;
    return and(eq(blocks.userId, userId), eq(blocks.blockedId, blockedId));
  }
}
