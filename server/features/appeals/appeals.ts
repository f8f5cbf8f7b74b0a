import { and, eq, gt, isNull } from 'drizzle-orm';
import { AppError } from '../../../shared/errors.ts';
import type {
  Appeal,
  AppealView,
  CreateAppealInput,
  DecideAppealInput,
  ListAppealsInput,
} from '../../../shared/schemas/appeals.ts';
import type { Page } from '../../../shared/schemas/common.ts';
import { DAY, expiryOf, toIso } from '../../../shared/time.ts';
import { newId } from '../../base/ids.ts';
import { invalidInput } from '../../base/invalid-input.ts';
import type { Reader } from '../../db/database.ts';
import { equalsIfGiven, readPage } from '../../db/paging.ts';
import type { Row } from '../../db/schema.ts';
import { requireNotErased } from '../accounts/users.ts';
import { type Actor, noteFor, refOf } from '../audit/actor.ts';
import type { UserWork } from '../audit/staff-actions.ts';
import { toBanSummary } from '../bans/ban-state.ts';
import type { Needs } from '../services.ts';
import { banIdOf } from './appeal-tokens.ts';

interface Joined {
  appeal: Row<'appeals'>;
  ban: Row<'bans'>;
  username: string;
}

const TOKEN_OUTLASTS_BAN_MS = 30 * DAY;
const STATUS_OF = { uphold: 'upheld', shorten: 'shortened', lift: 'lifted' } as const;

function ownView(appeal: Row<'appeals'>): NonNullable<AppealView['appeal']> {
  return { ...appeal, createdAt: toIso(appeal.createdAt), decidedAt: toIso(appeal.decidedAt) };
}

export class Appeals {
  constructor(
    private readonly deps: Needs<
      | 'db'
      | 'clock'
      | 'keys'
      | 'staff'
      | 'users'
      | 'bans'
      | 'actorNames'
      | 'consoleUpdates'
      | 'personalData'
      | 'webhookQueue'
    >,
  ) {
    const { appeals } = deps.db.tables;
    deps.personalData.onErase((tx, { id }) => tx.delete(appeals).where(eq(appeals.userId, id)));
  }

  async view(appealToken: string): Promise<AppealView> {
    const { ban, username, appeal } = await this.byToken(appealToken);
    return {
      username,
      ban: { ...toBanSummary(ban), active: ban.endsAt > this.deps.clock.now() },
      appeal: appeal && ownView(appeal),
    };
  }

  async create({ appealToken, text }: CreateAppealInput): Promise<{ id: string }> {
    const { db, clock, users, consoleUpdates, webhookQueue } = this.deps;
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
      await webhookQueue.add(tx, {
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

  async decide(actor: Actor, input: DecideAppealInput): Promise<Appeal> {
    const { db, clock, staff } = this.deps;
    const { appeals } = db.tables;
    const { appealId, answer } = input;
    const { userId } = (await this.find(db.read, appealId)).appeal;
    await staff.onUser(actor, 'users.ban', userId, async (tx) => {
      const { appeal, ban } = await this.find(tx, appealId);
      if (appeal.status !== 'open')
        throw new AppError('CONFLICT', 'This appeal has already been answered.');
      const status = STATUS_OF[input.decision];
      const relief = this.relief(actor, ban, input);
      await tx
        .update(appeals)
        .set({ status, answer, decidedAt: clock.now(), decidedBy: refOf(actor) })
        .where(eq(appeals.id, appealId));
      return {
        action: 'appeal.decide',
        details: {
          appealId,
          banId: ban.id,
          answer,
          ownBan: ban.createdBy.id === actor.id,
          old: { status: 'open' },
          new: { status },
        },
        steps: relief ? [await staff.stepOnUser(tx, actor, 'users.ban', userId, relief)] : [],
        result: undefined,
      };
    });
    return (await this.toAppeals(actor, [await this.find(db.read, appealId)]))[0] as Appeal;
  }

  /** What the decision does to the ban, if anything. */
  private relief(
    actor: Actor,
    ban: Row<'bans'>,
    { decision, durationSeconds = null }: DecideAppealInput,
  ): UserWork<unknown> | null {
    const { bans, clock } = this.deps;
    const now = clock.now();
    if (decision === 'uphold') return null;
    if (decision === 'lift')
      return ban.endsAt > now ? bans.lifting(actor, 'Lifted on appeal') : null;
    if ((expiryOf(durationSeconds, now) ?? Infinity) >= ban.endsAt)
      throw invalidInput('durationSeconds', 'must end the ban sooner than it ends now');
    return bans.amending(actor, { banId: ban.id, reason: ban.reason, durationSeconds });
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

  private async find(from: Reader, appealId: string): Promise<Joined> {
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
