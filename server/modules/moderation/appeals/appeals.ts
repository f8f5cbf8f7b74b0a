import { and, eq, gt, isNull } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type {
  Appeal,
  AppealView,
  CreateAppealInput,
  ListAppealsInput,
} from '../../../../shared/schemas/appeals.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import { DAY, toIso } from '../../../../shared/time.ts';
import { newId } from '../../../base/ids.ts';
import { type Actor, noteFor } from '../../../core/index.ts';
import type { Reader } from '../../../db/database.ts';
import { equalsIfGiven, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import { banIdOf, requireNotErased, toBanSummary } from '../../identity/index.ts';
import type { Services } from '../services.ts';

interface Joined {
  appeal: Row<'appeals'>;
  ban: Row<'bans'>;
  username: string;
}

const TOKEN_OUTLASTS_BAN_MS = 30 * DAY;

function ownView(appeal: Row<'appeals'>): NonNullable<AppealView['appeal']> {
  return { ...appeal, createdAt: toIso(appeal.createdAt), decidedAt: toIso(appeal.decidedAt) };
}

export class Appeals {
  constructor(private readonly deps: Services) {
    const { appeals } = deps.db.tables;
    deps.personalData.onErase.add((tx, { id }) => tx.delete(appeals).where(eq(appeals.userId, id)));
  }

  async view(appealToken: string): Promise<AppealView> {
    const { ban, username, appeal } = await this.byToken(appealToken);
    return {
      username,
      ban: { ...toBanSummary(ban), active: ban.endsAt > this.deps.clock.now() },
      banned: Boolean((await this.deps.users.byId(ban.userId))?.ban),
      appeal: appeal && ownView(appeal),
    };
  }

  async create({ appealToken, text }: CreateAppealInput): Promise<{ id: string }> {
    const { db, clock, users, consoleUpdates, happenings } = this.deps;
    const { ban } = await this.byToken(appealToken);
    if (ban.endsAt <= clock.now())
      throw new AppError('NOT_BANNED', 'This ban has ended. You can sign in again.');
    const appeal = {
      id: newId(),
      banId: ban.id,
      userId: ban.userId,
      text,
      createdAt: clock.now(),
      status: 'open',
    } as const;
    await db.write(async (tx) => {
      requireNotErased(await users.lock(tx, ban.userId));
      const made = await tx
        .insert(db.tables.appeals)
        .values(appeal)
        .onConflictDoNothing()
        .returning();
      if (made.length === 0)
        throw new AppError('CONFLICT', 'You have already appealed against this ban.');
      await happenings.run(tx, {
        event: 'appeal.created',
        userId: ban.userId,
        data: { appealId: appeal.id, banId: ban.id },
        personal: { text },
      });
    });
    consoleUpdates.trickle('appeals', 'users');
    return { id: appeal.id };
  }

  async list(viewer: Actor, input: ListAppealsInput): Promise<Page<Appeal>> {
    const { scan, tables } = this.deps.db;
    const { appeals } = tables;
    const page = await readPage(scan, input, {
      select: () => this.selectJoined(scan),
      countFrom: () => scan.select({ id: appeals.id }).from(appeals).$dynamic(),
      where: and(
        equalsIfGiven(appeals.status, input.status),
        equalsIfGiven(appeals.userId, input.userId),
      ),
      orderBy: [appeals.createdAt, appeals.id],
      keyOf: ({ appeal }) => [appeal.createdAt, appeal.id],
      direction: input.sortOrder,
    });
    return { ...page, items: await this.toAppeals(viewer, page.items) };
  }

  async get(viewer: Actor, appealId: string): Promise<Appeal> {
    const found = await this.find(this.deps.db.read, appealId);
    return (await this.toAppeals(viewer, [found]))[0] as Appeal;
  }

  private async byToken(
    token: string,
  ): Promise<Omit<Joined, 'appeal'> & { appeal: Row<'appeals'> | null }> {
    const { db, clock, keys } = this.deps;
    const { bans, users, appeals } = db.tables;
    const banId = banIdOf(keys, token);
    const [found] =
      banId === null
        ? []
        : await db.read
            .select({ ban: bans, username: users.username, appeal: appeals })
            .from(bans)
            .innerJoin(users, eq(users.id, bans.userId))
            .leftJoin(appeals, eq(appeals.banId, bans.id))
            .where(
              and(
                eq(bans.id, banId),
                gt(bans.endsAt, clock.now() - TOKEN_OUTLASTS_BAN_MS),
                isNull(users.erasedAt),
              ),
            );
    if (!found)
      throw new AppError('AUTH_FAILED', 'This appeal link has expired, or is incomplete.');
    return found;
  }

  async find(from: Reader, appealId: string): Promise<Joined> {
    const [found] = await this.selectJoined(from).where(
      eq(this.deps.db.tables.appeals.id, appealId),
    );
    if (!found) throw new AppError('NOT_FOUND', 'There is no appeal with this id.');
    return found;
  }

  private selectJoined(from: Reader) {
    const { appeals, bans, users } = this.deps.db.tables;
    return from
      .select({ appeal: appeals, ban: bans, username: users.username })
      .from(appeals)
      .innerJoin(bans, eq(bans.id, appeals.banId))
      .innerJoin(users, eq(users.id, appeals.userId))
      .$dynamic();
  }

  private async toAppeals(viewer: Actor, rows: Joined[]): Promise<Appeal[]> {
    const { actorNames, clock } = this.deps;
    const named = await actorNames.lookUp(
      rows.flatMap(({ appeal, ban }) => [ban.createdBy, appeal.decidedBy ?? []].flat()),
    );
    return rows.map(({ appeal, ban, username }) => ({
      ...ownView(appeal),
      player: { id: appeal.userId, username },
      ban: {
        ...toBanSummary(ban),
        active: ban.endsAt > clock.now(),
        createdBy: named(ban.createdBy),
        note: noteFor(viewer, ban),
      },
      ownBan: ban.createdBy.id === viewer.id,
      decidedBy: appeal.decidedBy && named(appeal.decidedBy),
    }));
  }
}
