import { and, eq, gt, lte } from 'drizzle-orm';
import type { Ban, ListBansInput } from '../../../../shared/schemas/bans.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import { toIso } from '../../../../shared/time.ts';
import { type Actor, noteFor } from '../../../core/index.ts';
import { equalsIfGiven, mapPage, type PageRequest, readPage } from '../../../db/paging.ts';
import type { ActorRef } from '../../../db/tables/moderation.ts';
import { toBanSummary } from '../../identity/index.ts';
import type { Needs } from '../services.ts';

export class BanList {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'actorNames'>) {}

  async list(viewer: Actor, input: PageRequest<ListBansInput>): Promise<Page<Ban>> {
    const { db, clock, actorNames } = this.deps;
    const { bans, users } = db.tables;
    const author =
      input.createdBy === undefined ? undefined : await this.authorWith(input.createdBy);
    const now = clock.now();
    const page = await readPage(db.scan, input, {
      select: () =>
        db.scan
          .select({
            ban: bans,
            username: users.username,
            externalId: users.externalId,
            role: users.role,
          })
          .from(bans)
          .innerJoin(users, eq(users.id, bans.userId))
          .$dynamic(),
      countFrom: () => db.scan.select({ id: bans.id }).from(bans).$dynamic(),
      where: and(
        equalsIfGiven(bans.userId, input.userId),
        author && eq(bans.createdBy, author),
        input.active === undefined ? undefined : (input.active ? gt : lte)(bans.endsAt, now),
      ),
      orderBy: [bans.createdAt, bans.id],
      keyOf: ({ ban }) => [ban.createdAt, ban.id],
    });

    const named = await actorNames.lookUp(
      page.items.flatMap(({ ban }) => ban.history.map((step) => step.by)),
    );
    return mapPage(page, ({ ban, username, externalId, role }) => ({
      ...toBanSummary(ban),
      userId: ban.userId,
      username,
      externalId,
      role,
      note: noteFor(viewer, ban),
      active: ban.endsAt > now,
      createdBy: named(ban.createdBy),
      undone: ban.undoneAt !== null,
      liftedAt: toIso(ban.liftedAt),
      history: ban.history.map((step) => ({
        ...step,
        at: toIso(step.at),
        by: named(step.by),
        expiresAt: toIso(step.expiresAt),
      })),
    }));
  }

  /** A key or a user. Asking for either would sort all their bans, where the index has one's in order. */
  private async authorWith(id: string): Promise<ActorRef> {
    const { read, tables } = this.deps.db;
    const { bans } = tables;
    const key: ActorRef = { type: 'api_key', id };
    const [byKey] = await read
      .select({ id: bans.id })
      .from(bans)
      .where(eq(bans.createdBy, key))
      .limit(1);
    return byKey ? key : { type: 'user', id };
  }
}
