import {
  and,
  between,
  eq,
  gt,
  inArray,
  isNotNull,
  isNull,
  lte,
  max,
  min,
  not,
  or,
  type SQL,
  sql,
} from 'drizzle-orm';
import { validate as isUuid } from 'uuid';
import { can } from '../../../../shared/permissions.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import type { SearchUsersInput, User, UserFilter } from '../../../../shared/schemas/users.ts';
import { fold } from '../../../../shared/text.ts';
import type { UserStatus } from '../../../../shared/vocabulary.ts';
import { bucketOf } from '../../../base/addresses.ts';
import { Hook } from '../../../base/hook.ts';
import { type Actor, requirePermission } from '../../../core/index.ts';
import { contains, equalsIfGiven, inTimeRange, mapPage, rowsOf } from '../../../db/paging.ts';
import type { Needs } from '../services.ts';
import { banFacts } from './ban-state.ts';
import { emailKeyOf } from './email-keys.ts';
import { UserPages } from './user-pages.ts';
import type { UserRow } from './users.ts';

/** Whether a filter has an index that holds a small part of all users. */
function leavesFew({
  role = 'player',
  status = 'active',
  inviteId,
  externalId,
  username,
  muted = false,
}: SearchUsersInput): boolean {
  return (
    role !== 'player' ||
    status !== 'active' ||
    muted ||
    (inviteId ?? externalId ?? username) !== undefined
  );
}

export class UserSearch {
  /** Gives the test for the filters that a higher module knows. */
  readonly onFilter = new Hook<[actor: Actor, filter: UserFilter], SQL | undefined>();

  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'cluster' | 'addressRefs' | 'names' | 'users' | 'outsidePresence'
    >,
  ) {}

  /** A query that finds no name, email or id is tried as a whole external id. */
  async search(actor: Actor, input: SearchUsersInput): Promise<Page<User>> {
    const page = await this.find(actor, input);
    const { query, ...filters } = input;
    if (page.total > 0 || !query || filters.externalId !== undefined) return page;
    return this.find(actor, { ...filters, externalId: query });
  }

  /** Up to `limit` of those who match, oldest first. */
  async ids(actor: Actor, filter: UserFilter, limit: number): Promise<string[]> {
    const { scan, tables } = this.deps.db;
    const { id, seq } = tables.users;
    const { where } = await this.selecting(actor, filter);
    const rows = await scan
      .select({ id })
      .from(tables.users)
      .where(where)
      .orderBy(seq)
      .limit(limit);
    return rows.map((row) => row.id);
  }

  /** `term` is set if the search index may serve. */
  private async selecting(
    actor: Actor,
    input: UserFilter,
  ): Promise<{ where: SQL | undefined; term: string | null; includeEmail: boolean }> {
    const { db, clock } = this.deps;
    const { users } = db.tables;
    const now = clock.now();
    const typed = fold(input.query ?? '');
    const term = typed.includes('@') ? emailKeyOf(typed) : typed;
    // A match on an email would tell a moderator what the mask hides.
    if (term.includes('@')) requirePermission(actor, 'personalData.view');
    const includeEmail = can(actor.role, 'personalData.view');
    const filters = and(
      input.username === undefined
        ? undefined
        : await this.deps.names.named(fold(input.username), db.read),
      equalsIfGiven(users.role, input.role),
      equalsIfGiven(users.externalId, input.externalId),
      equalsIfGiven(users.inviteId, input.inviteId),
      this.withStatus(input.status, now),
      await this.joined(input),
      this.beingMuted(input.muted, now),
      this.usedFrom(actor, input.address),
      await this.beingOnline(input.online),
      ...(await Promise.all(this.onFilter.handlers.map((handler) => handler(actor, input)))),
    );
    const byText = term !== '' && !isUuid(term);
    const where = and(
      filters,
      byText
        ? or(
            contains(users.usernameKey, term),
            includeEmail ? contains(users.emailKey, term) : undefined,
          )
        : equalsIfGiven(users.id, term || undefined),
    );
    return { where, term: byText ? term : null, includeEmail };
  }

  private async find(actor: Actor, input: SearchUsersInput): Promise<Page<User>> {
    const { db, clock } = this.deps;
    const { bans } = db.tables;
    const { where, term, includeEmail } = await this.selecting(actor, input);
    const pages = new UserPages(db, input, where);
    let page: Page<UserRow>;
    if ((input.said ?? input.address) !== undefined) page = await pages.filteredOnce();
    else if (term === null || leavesFew(input)) page = await pages.filtered();
    else page = await pages.searched(term, includeEmail);

    const inForce = await db.read
      .select({ userId: bans.userId, ...banFacts(bans) })
      .from(bans)
      .where(
        and(
          inArray(
            bans.userId,
            page.items.map((user) => user.id),
          ),
          gt(bans.endsAt, clock.now()),
        ),
      );
    const banOf = new Map(inForce.map((ban) => [ban.userId, ban]));
    return mapPage(page, (user) =>
      this.deps.users.present({ user, ban: banOf.get(user.id) ?? null }),
    );
  }

  /** Lists go by `seq`, so its bounds are found first, or they would walk past all who joined at other times. */
  private async joined({ joinedFrom: from, joinedTo: to }: UserFilter): Promise<SQL | undefined> {
    const { scan, tables } = this.deps.db;
    const { users } = tables;
    const inSpan = inTimeRange(users.createdAt, { from, to });
    if (inSpan === undefined) return undefined;
    // The sum keeps the planner to the index of times.
    const seq = sql`${users.seq} + 0`;
    const [bounds] = await scan
      .select({ first: min(seq), last: max(seq) })
      .from(users)
      .where(inSpan);
    return and(inSpan, between(users.seq, Number(bounds?.first), Number(bounds?.last)));
  }

  private beingMuted(muted: boolean | undefined, now: number): SQL | undefined {
    const { mutedUntil } = this.deps.db.tables.users;
    if (muted === undefined) return undefined;
    return muted ? and(sql`${mutedUntil} > 0`, gt(mutedUntil, now)) : lte(mutedUntil, now);
  }

  private usedFrom(actor: Actor, address: string | undefined): SQL | undefined {
    if (address === undefined) return undefined;
    const { db, addressRefs } = this.deps;
    const { users, footprints } = db.tables;
    const resolved = addressRefs.resolve(actor, address);
    // A link's reference stands for a whole /64.
    const value = resolved.includes('/') ? resolved : bucketOf(resolved);
    const there = db.scan
      .select({ userId: footprints.userId })
      .from(footprints)
      .where(and(eq(footprints.kind, 'address'), eq(footprints.value, value)));
    return inArray(users.id, there);
  }

  private async beingOnline(online: boolean | undefined): Promise<SQL | undefined> {
    if (online === undefined) return undefined;
    const { db, cluster, outsidePresence } = this.deps;
    const here = rowsOf(db.dialect, await cluster.presence.playing());
    // With an `or` of two lists, PostgreSQL would read every player.
    const isOnline = sql`${db.tables.users.id} in (${here} union all ${outsidePresence.onlineIds()})`;
    return online ? isOnline : not(isOnline);
  }

  private withStatus(status: UserStatus | undefined, now: number): SQL | undefined {
    const { erasedAt, bannedUntil } = this.deps.db.tables.users;
    if (status === 'erased') return isNotNull(erasedAt);
    return and(
      isNull(erasedAt),
      // The literal shows that the partial index applies.
      status === 'banned' ? and(sql`${bannedUntil} > 0`, gt(bannedUntil, now)) : undefined,
      status === 'active' ? lte(bannedUntil, now) : undefined,
    );
  }
}
